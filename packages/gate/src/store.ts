import type { Identity, Snapshot, TenantGrants } from "@claimgate/core";
import { type Authenticator, andThen, type Logger, type MaybePromise } from "@claimgate/identity";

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

/** An authenticator that also knows a store's keys and memberships. */
export function withStore(authenticator: Authenticator, store: StoreConnection): Authenticator {
  const addMemberships = (identity: Identity) => store.addMemberships(identity);
  return {
    ...authenticator,
    authenticate: (credential) =>
      store.authenticateKey(credential) ??
      andThen(authenticator.authenticate(credential), addMemberships),
    adopt: (identity) => andThen(authenticator.adopt(identity), addMemberships),
  };
}
