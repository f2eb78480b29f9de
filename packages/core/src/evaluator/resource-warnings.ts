import { getOrInsert } from "../collections.ts";
import { readAttribute } from "../values.ts";
import { hasWarned, type Warn, warnOnce } from "../warn-once.ts";

const TENANT_FIELD =
  /^_?(?:org|organi[sz]ation|tenant|workspace|team|account|company)[_-]?(?:id|uuid|slug|key)?$/i;

const classFields = new WeakMap<object, readonly string[]>();

/** Warns of a resource that names no workspace, but has a field that looks like a tenant's. */
export function warnOfUnreadField(warn: Warn, resource: object, workspaceField: string): void {
  // A getter may load a relation, so it is left alone once there is nothing new to say.
  const isNew = (key: string) => key !== workspaceField && !hasWarned(warn, key.toLowerCase());
  const field = listTenantFields(resource).find((key) => isNew(key) && mayHoldValue(resource, key));
  if (field === undefined) {
    return;
  }
  const message = `a resource has no "${workspaceField}", but has "${field}", so its workspace cannot be checked. If that is its tenant, set \`workspace.ofResource: (row) => row.${field}\``;
  warnOnce(warn, field.toLowerCase(), { field, workspaceField }, message);
}

/** The error is left out, as it may hold the row or a credential. */
export function warnOfFailedRead(warn: Warn): void {
  const message =
    "a resource was denied because its workspace could not be read. `workspace.ofResource` and the resource's getters must not throw, and must give text, an integer or nothing";
  warnOnce(warn, "", {}, message);
}

function mayHoldValue(resource: object, key: string): boolean {
  try {
    const value = readAttribute(resource, key);
    return value !== undefined && value !== null;
  } catch {
    return true;
  }
}

function listTenantFields(holder: object): readonly string[] {
  const own = Object.getOwnPropertyNames(holder).filter((key) => TENANT_FIELD.test(key));
  const prototype: object | null = Object.getPrototypeOf(holder);
  if (prototype === null || prototype === Object.prototype) {
    return own;
  }
  return [...own, ...getOrInsert(classFields, prototype, () => listTenantFields(prototype))];
}
