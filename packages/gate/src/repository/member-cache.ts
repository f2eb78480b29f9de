import { createHash } from "node:crypto";
import type { Identity } from "@claimgate/core";
import { LRUCache } from "lru-cache";
import { ChangeLog, type Loaded } from "./change-log.ts";
import type { RepositorySettings } from "./options.ts";
import type { RepositoryReader } from "./reader.ts";
import { WorkspaceRoles } from "./workspace-roles.ts";

/** A caller in thousands of workspaces must not take the app's whole connection pool. */
const MAX_PARALLEL_READS = 10;

/** A caller's memberships, as the repository gave them. */
export interface CachedMember
  extends Loaded<{
    readonly workspace: string;
    readonly names: readonly string[];
    readonly roles: WorkspaceRoles | undefined;
  }> {
  /** The log's `tick` when the read began. */
  readonly readAt: number;
  /** When the oldest of its parts runs out. */
  readonly expiresAt: number;
}

interface CachedRoles {
  readonly expiresAt: number;
  readonly roles: Promise<WorkspaceRoles>;
}

/** Caches a repository's memberships and its workspaces' roles. */
export class MemberCache {
  readonly #reader: RepositoryReader;
  readonly #settings: RepositorySettings & { readonly hasRoles: boolean };
  readonly #warn: (problem: string) => void;
  readonly #log: ChangeLog;
  readonly #members: LRUCache<string, CachedMember>;
  readonly #roles: LRUCache<string, CachedRoles>;
  readonly #reading = new Map<string, { tick: number; member: Promise<CachedMember> }>();
  /** Anyone may have joined a workspace that changed, so no memberships from before are kept. */
  #workspaceChangedAt = 0;

  constructor(
    reader: RepositoryReader,
    settings: RepositorySettings & { readonly hasRoles: boolean },
    warn: (problem: string) => void,
  ) {
    this.#reader = reader;
    this.#settings = settings;
    this.#warn = warn;
    this.#log = new ChangeLog(settings.cacheSize);
    this.#members = new LRUCache({ max: settings.cacheSize });
    this.#roles = new LRUCache({ max: settings.cacheSize });
  }

  invalidate(subject: string | undefined, workspace: string | undefined): void {
    if (subject !== undefined) {
      this.#log.note("subject", subject);
    }
    if (workspace !== undefined) {
      this.#log.note("workspace", workspace);
      this.#workspaceChangedAt = this.#log.tick;
      this.#roles.delete(workspace);
    }
    if (subject === undefined && workspace === undefined) {
      this.#log.noteEverything();
      this.#roles.clear();
    }
  }

  /** Whether a change to the subject, or to one of its workspaces, came after the read began. */
  isOvertaken(member: CachedMember): boolean {
    return !this.#log.isCurrent(member);
  }

  /** Whether a new request may use it. */
  isFresh(member: CachedMember): boolean {
    return (
      member.readAt >= this.#workspaceChangedAt &&
      !this.isOvertaken(member) &&
      performance.now() < member.expiresAt
    );
  }

  find(key: string): CachedMember | undefined {
    const member = this.#members.get(key);
    return member !== undefined && this.isFresh(member) ? member : undefined;
  }

  /** Callers share a read that is under way, unless something has changed since it began. */
  load(key: string, identity: Identity): Promise<CachedMember> {
    const { tick } = this.#log;
    const underWay = this.#reading.get(key);
    if (underWay?.tick === tick) {
      return underWay.member;
    }
    const member = this.#read(key, identity).finally(() => {
      if (this.#reading.get(key)?.tick === tick) {
        this.#reading.delete(key);
      }
    });
    this.#reading.set(key, { tick, member });
    return member;
  }

  loadRoles(workspace: string): CachedRoles {
    const known = this.#roles.get(workspace);
    if (known !== undefined && performance.now() < known.expiresAt) {
      return known;
    }
    const cached = {
      expiresAt: performance.now() + this.#settings.ttlMs,
      roles: this.#reader
        .readRoles(workspace)
        .then((roles) => new WorkspaceRoles(roles, this.#warn)),
    };
    this.#roles.set(workspace, cached);
    cached.roles.catch(
      () => this.#roles.peek(workspace) === cached && this.#roles.delete(workspace),
    );
    return cached;
  }

  async #read(key: string, identity: Identity): Promise<CachedMember> {
    const { tick } = this.#log;
    let expiresAt = performance.now() + this.#settings.ttlMs;
    const held = [...(await this.#reader.readMemberships(identity))];
    const memberships = [];
    for (let start = 0; start < held.length; start += MAX_PARALLEL_READS) {
      const batch = held
        .slice(start, start + MAX_PARALLEL_READS)
        .map(async ([workspace, names]) => {
          const cached = this.#settings.hasRoles ? this.loadRoles(workspace) : undefined;
          expiresAt = Math.min(expiresAt, cached?.expiresAt ?? Infinity);
          return { workspace, names, roles: await cached?.roles };
        });
      memberships.push(...(await Promise.all(batch)));
    }
    const member = {
      subject: identity.subject,
      memberships,
      readAt: tick,
      currentAt: tick,
      expiresAt,
    };
    if (this.isFresh(member)) {
      this.#members.set(key, member);
    }
    return member;
  }
}

/**
 * A repository may answer by any part of an identity, such as its issuer or a claim. So credentials
 * share an answer only if they differ in nothing but their times and their id.
 */
export function toCacheKey(identity: Identity): string {
  const claims = { ...identity.claims, iat: 0, nbf: 0, exp: 0, jti: 0 };
  const text = JSON.stringify({ ...identity, expiresAt: 0, claims }, (_, value) =>
    typeof value === "bigint" ? `${value}n` : value,
  );
  return createHash("sha256").update(text).digest("base64");
}
