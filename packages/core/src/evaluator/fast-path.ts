import { type FastPathEntry, FastPathTable, SLOW_PATH } from "../capabilities/fast-path-table.ts";
import { indexGrants } from "../capabilities/grant-index.ts";
import { type StoredIdentity, TENANT_GRANTS } from "../capabilities/tenant-grants.ts";
import type { Identity } from "../identity.ts";
import type { Model } from "../model/model.ts";
import { intern } from "../values.ts";

/** A capability's fast path, unless the caller is a member somewhere or has no list of roles. */
export function findFastPath(
  model: Model,
  identity: StoredIdentity,
  capability: string,
): FastPathTable | undefined {
  if (identity.memberships !== undefined || identity[TENANT_GRANTS] !== undefined) {
    return undefined;
  }
  if (!Array.isArray(identity.roles)) {
    return undefined;
  }
  return model.fastPaths.get(capability) ?? buildFastPath(model, capability);
}

/** The entry of the caller's first role that has one, or else the entry for everyone else. */
export function findFastPathEntry(table: FastPathTable, { roles = [] }: Identity): FastPathEntry {
  for (let index = 0; index < roles.length; index++) {
    const entry = table.get(roles[index] as string);
    if (entry !== undefined) {
      return entry;
    }
  }
  return table.otherwise;
}

function buildFastPath(model: Model, name: string): FastPathTable | undefined {
  const capability = model.capabilities.get(name);
  if (capability === undefined) {
    return undefined;
  }
  const { roles, users, everyone, missing } = indexGrants(capability);
  const table = new FastPathTable();
  for (const [role, [resolved]] of roles) {
    const isOutright =
      resolved !== undefined &&
      resolved.grant.condition === undefined &&
      !model.roles.scoped.has(role);
    table.set(intern(role), isOutright ? resolved.granted : SLOW_PATH);
  }
  if (users === undefined && everyone === undefined) {
    table.otherwise = missing;
  }
  model.fastPaths.set(intern(name), table);
  return table;
}
