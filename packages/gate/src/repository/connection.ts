import {
  ConfigError,
  type Identity,
  type Model,
  type Snapshot,
  type TenantGrants,
} from "@claimgate/core";
import { AuthenticationError, type MaybePromise } from "@claimgate/identity";
import { redactSecrets } from "../secrets/redact.ts";
import { type StoreConnection, type StoreHost, withoutStoredMemberships } from "../store.ts";
import { DefinitionCache } from "./definition-cache.ts";
import { type CachedMember, MemberCache, toCacheKey } from "./member-cache.ts";
import { withMemberships } from "./memberships.ts";
import { type Repository, settingsSchema } from "./options.ts";
import { applyDefinitions, describeOrphans } from "./overlay.ts";
import { RepositoryReader } from "./reader.ts";
import { knowsRole } from "./tenant-roles.ts";

/** How often a request reads, while changes keep overtaking its reads, before it gets 503. */
const MAX_READS = 5;
const MAX_WARNINGS = 100;
const MIN_REFRESH_MS = 1000;
const NO_MEMBERSHIPS = Object.freeze({});
const NO_CAPABILITIES: ReadonlySet<string> = new Set();

/**
 * Connects a gate to the app's own tables. Rejects if the rules, personas or entities cannot be
 * read.
 */
export async function connectRepository(
  repository: Repository,
  host: StoreHost,
): Promise<StoreConnection> {
  const connection = new RepositoryConnection(repository, host);
  await connection.start();
  return connection;
}

class RepositoryConnection implements StoreConnection {
  readonly #host: StoreHost;
  readonly #ttlMs: number;
  readonly #members: MemberCache;
  readonly #definitions: DefinitionCache | undefined;
  readonly #joined = new WeakMap<
    Identity,
    { identity: Identity; snapshot: Snapshot; member: CachedMember }
  >();
  readonly #warnings = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(repository: Repository, host: StoreHost) {
    const { roles, rules, personas, entities, ...settings } = settingsSchema.parse(repository);
    const reader = new RepositoryReader(repository, settings.timeoutMs, host.logger);
    this.#host = host;
    this.#ttlMs = settings.ttlMs;
    this.#members = new MemberCache(
      reader,
      { ...settings, hasRoles: roles !== undefined },
      this.#warn,
    );
    if (rules || personas || entities) {
      this.#definitions = new DefinitionCache(reader, settings.ttlMs, () => host.refreshPolicy());
    }
  }

  async start(): Promise<void> {
    const definitions = this.#definitions;
    if (definitions === undefined) {
      return;
    }
    await definitions.refresh().catch(({ cause }: { cause: Error }) => {
      const hint = "The gate cannot start without it, as it may hold a deny.";
      throw new ConfigError("invalid_options", [{ path: [], message: cause.message, hint }]);
    });
    // `gate.can` is synchronous, and cannot ask for a read itself. The reader logs a failure.
    this.#timer = setInterval(
      () => definitions.refresh().catch(() => {}),
      Math.max(this.#ttlMs, MIN_REFRESH_MS),
    );
    // Outside Node a timer may be a number.
    this.#timer.unref?.();
  }

  authenticateKey(): undefined {
    return undefined;
  }

  addMemberships(bare: Identity): MaybePromise<Identity> {
    if (this.#definitions?.isFresh === false) {
      return this.#read(bare, toCacheKey(bare));
    }
    const joined = this.#joined.get(bare);
    if (joined?.snapshot === this.#host.getSnapshot() && this.#members.isFresh(joined.member)) {
      return joined.identity;
    }
    const key = toCacheKey(bare);
    const member = this.#members.find(key);
    return member === undefined ? this.#read(bare, key) : this.#join(bare, member);
  }

  async refreshIdentity(identity: Identity): Promise<Identity> {
    return this.addMemberships(Object.freeze({ ...withoutStoredMemberships(identity) }));
  }

  extendPolicy(policy: Snapshot): Snapshot {
    const overlay = applyDefinitions(policy, this.#definitions?.rows ?? []);
    describeOrphans(overlay).forEach(this.#warn);
    return overlay.snapshot;
  }

  async loadTenantRoles(workspace: string): Promise<TenantGrants> {
    const roles = await this.#members.loadRoles(workspace).roles;
    return { roles: roles.list(this.#host.getSnapshot().model), capabilities: NO_CAPABILITIES };
  }

  async invalidate({
    subject,
    workspace,
  }: {
    subject?: string;
    workspace?: string;
  }): Promise<void> {
    this.#members.invalidate(subject, workspace);
    if (subject === undefined && workspace === undefined) {
      this.#definitions?.invalidate();
      // A failure is logged, and leaves only the denies in force.
      await this.#definitions?.refresh().catch(() => {});
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
  }

  async #read(bare: Identity, key: string): Promise<Identity> {
    const definitions = this.#definitions;
    for (let reads = 0; reads < MAX_READS; reads++) {
      const [member] = await Promise.all([
        this.#members.find(key) ?? this.#members.load(key, bare),
        definitions?.isFresh === false && definitions.refresh(),
      ]);
      // Whatever invalidates the definitions overtakes every member too.
      if (!this.#members.isOvertaken(member)) {
        return this.#join(bare, member);
      }
    }
    throw new AuthenticationError("store_unavailable");
  }

  #join(bare: Identity, member: CachedMember): Identity {
    const snapshot = this.#host.getSnapshot();
    const held = member.memberships.flatMap(({ workspace, names, roles }) =>
      names.map((name) => ({
        workspace,
        role: roles?.find(name, snapshot.model) ?? name,
        capabilities: NO_CAPABILITIES,
      })),
    );
    const identity = Object.freeze({
      ...withMemberships(bare, held, snapshot.model, this.#checkRole),
      // For `withoutStoredMemberships`.
      credentialMemberships: bare.memberships ?? NO_MEMBERSHIPS,
    });
    this.#joined.set(bare, { identity, snapshot, member });
    return identity;
  }

  /** As with a token's roles, any name counts where the policy declares none. */
  readonly #checkRole = (model: Model, name: string): boolean => {
    const isKnown = model.roles.declared.size === 0 || knowsRole(model, name);
    if (!isKnown) {
      this.#warn(`members hold the unknown role ${JSON.stringify(name)}`);
    }
    return isKnown;
  };

  readonly #warn = (problem: string): void => {
    if (this.#warnings.size < MAX_WARNINGS && !this.#warnings.has(problem)) {
      this.#warnings.add(problem);
      this.#host.logger.warn(
        { problem: redactSecrets(problem) },
        "something in the repository does not fit the policy, and grants nothing",
      );
    }
  };
}
