import {
  type Identity,
  isRecord,
  ownProperty,
  type Snapshot,
  TENANT_GRANTS,
  type TenantGrants,
} from "@claimgate/core";
import type { Logger, MaybePromise } from "@claimgate/identity";

/**
 * Where memberships, API keys and each workspace's own roles are kept. `openStore` of
 * `claimgate/store` makes one.
 */
export interface GateStore {
  close(): Promise<void>;
}

/** What a gate offers to its store. */
export interface StoreHost {
  readonly logger: Logger;
  /** The policy in force. */
  getSnapshot(): Snapshot;
  /** Makes the gate call `extendPolicy` again, since what the store adds has changed. */
  refreshPolicy(): void;
}

/**
 * What a store or a repository adds to one gate. A failure to read is a rejection with an
 * `AuthenticationError`.
 */
export interface StoreConnection {
  /** The identity of one of the store's API keys, or `undefined` for another kind of credential. */
  authenticateKey(credential: string): MaybePromise<Identity> | undefined;
  /** The identity with the memberships and workspace roles that the store has for it. */
  addMemberships(identity: Identity): MaybePromise<Identity>;
  /** Reads anew all that the store knows of an identity, which may be a stale copy or a key's. */
  refreshIdentity?(identity: Identity): Promise<Identity>;
  /** The loaded policy with the store's rules, personas and entities. */
  extendPolicy(policy: Snapshot): Snapshot;
  /** All the roles and capabilities that a workspace defines. */
  loadTenantRoles?(workspace: string): Promise<TenantGrants>;
  /** Drops what is cached of a subject, of a workspace or, with neither, of everything. */
  invalidate?(changed: { readonly subject?: string; readonly workspace?: string }): Promise<void>;
  close(): Promise<void>;
}

/** Connects a store to a gate. It resolves once the gate can serve. */
export type Connect = (host: StoreHost) => Promise<StoreConnection>;

const connectors = new WeakMap<object, Connect>();

/** Makes an object usable as the `store` option, without the gate importing the store's code. */
export function defineStore<Store extends GateStore>(store: Store, connect: Connect): Store {
  connectors.set(store, connect);
  return store;
}

/** How a store connects, or `undefined` for what is no store. */
export function findConnector(store: unknown): Connect | undefined {
  return typeof store === "object" && store !== null ? connectors.get(store) : undefined;
}

/**
 * An identity with a repository's memberships also has those that its credential gave. The field is
 * plain data, so that it survives a copy and JSON.
 */
type ExtendedIdentity = Identity & {
  readonly credentialMemberships?: Identity["memberships"];
  readonly [TENANT_GRANTS]?: unknown;
};

/** An identity as its credential gave it, even from a copy. It never gains a membership. */
export function withoutStoredMemberships(identity: ExtendedIdentity): Identity {
  if (!isRecord(identity) || identity.credentialMemberships === undefined) {
    return identity;
  }
  const {
    credentialMemberships,
    memberships,
    [TENANT_GRANTS]: _,
    ...rest
  }: ExtendedIdentity = identity;
  const kept = Object.entries(memberships ?? {}).flatMap(([workspace, roles]) => {
    const own = ownProperty(credentialMemberships, workspace);
    return Array.isArray(own) ? [[workspace, roles.filter((role) => own.includes(role))]] : [];
  });
  return kept.length === 0 ? rest : { ...rest, memberships: Object.fromEntries(kept) };
}
