import { findConnector, type GateStore, type StoreConnection, type StoreHost } from "../store.ts";
import type { Repository } from "./options.ts";

/** Connects a gate to its store or its repository, if it has one. */
export async function connectSource(
  { store, repository }: { readonly store?: GateStore; readonly repository?: Repository },
  host: StoreHost,
): Promise<StoreConnection | undefined> {
  if (repository === undefined) {
    return findConnector(store)?.(host);
  }
  const { connectRepository } = await import("./connection.ts");
  return connectRepository(repository, host);
}
