import type { Identity, Model, Snapshot } from "@claimgate/core";
import { ChangeLog, type Loaded as LoadedItems, withMemberships } from "@claimgate/gate";
import { LRUCache } from "lru-cache";
import type { Session } from "../database/tables.ts";
import { MembershipReader, type StoredMembership } from "../model/memberships.ts";

/**
 * Runs a query for a caller who is waiting. A failure is an `AuthenticationError` that gives 503.
 */
export type Read = <Result>(work: (session: Session) => Promise<Result>) => Promise<Result>;

interface Loaded extends LoadedItems<StoredMembership> {
  /** When the first of the memberships ends. */
  readonly expiresAt: number | undefined;
}

/** An identity with its memberships, and what it was made from. */
interface Resolved {
  readonly identity: Identity;
  readonly snapshot: Snapshot;
  readonly loaded: Loaded;
}

/** Gives identities their stored memberships, from a cache that changes empty. */
export class MemberCache {
  readonly log: ChangeLog;
  readonly reader: MembershipReader;
  readonly #read: Read;
  readonly #subjects: LRUCache<string, Loaded>;
  readonly #loading = new Map<
    string,
    { readonly tick: number; readonly loaded: Promise<Loaded> }
  >();
  readonly #resolved = new WeakMap<Identity, Resolved>();
  readonly #origins = new WeakMap<Identity, Identity>();

  constructor(read: Read, max: number, functions: Model["functions"]) {
    this.log = new ChangeLog(max);
    this.reader = new MembershipReader(functions);
    this.#read = read;
    this.#subjects = new LRUCache({ max });
  }

  /** Synchronous for a subject that was seen before, if nothing of its has changed since. */
  resolve(original: Identity, snapshot: Snapshot): Identity | Promise<Identity> {
    const known = this.#resolved.get(original);
    if (known?.snapshot === snapshot && this.#isCurrent(known.loaded)) {
      return known.identity;
    }
    const loaded = this.#subjects.get(original.subject);
    if (loaded !== undefined && this.#isCurrent(loaded)) {
      return this.#join(original, snapshot, loaded);
    }
    return this.#load(original.subject).then((fresh) => this.#join(original, snapshot, fresh));
  }

  /** An identity as its credential gave it, if this cache added its stored memberships. */
  findOriginal(identity: Identity): Identity | undefined {
    return this.#origins.get(identity);
  }

  /** Notes what an identity was made from, for `findOriginal`. */
  remember(identity: Identity, original: Identity): Identity {
    this.#origins.set(identity, original);
    return identity;
  }

  #isCurrent(loaded: Loaded): boolean {
    return (
      this.log.isCurrent(loaded) &&
      (loaded.expiresAt === undefined || Date.now() < loaded.expiresAt)
    );
  }

  #join(original: Identity, snapshot: Snapshot, loaded: Loaded): Identity {
    // An identity that comes round again must not pass its stored memberships off as its own.
    const source = this.findOriginal(original) ?? original;
    const identity = this.remember(
      withMemberships(source, loaded.memberships, snapshot.model),
      source,
    );
    this.#resolved.set(original, { identity, snapshot, loaded });
    return identity;
  }

  /** Callers share a query that is under way, unless something has changed since it was sent. */
  #load(subject: string): Promise<Loaded> {
    const { tick } = this.log;
    const underWay = this.#loading.get(subject);
    if (underWay?.tick === tick) {
      return underWay.loaded;
    }
    const loaded = this.#read((session) => this.reader.read(session, subject))
      .then((memberships) => {
        const end = memberships.reduce(
          (first, { expiresAt = Infinity }) => Math.min(first, expiresAt),
          Infinity,
        );
        const fresh = {
          subject,
          memberships,
          currentAt: tick,
          expiresAt: end === Infinity ? undefined : end,
        };
        this.#subjects.set(subject, fresh);
        return fresh;
      })
      .finally(() => this.#loading.get(subject)?.tick === tick && this.#loading.delete(subject));
    this.#loading.set(subject, { tick, loaded });
    return loaded;
  }
}
