import { isName, ownProperty, parseWorkspace } from "@claimgate/core";

/** Stands for a value that cannot be a workspace, or for places that name different ones. */
export const INVALID = Symbol("invalid workspace");

/** What a place in a request names: a workspace, none, or something that must be refused. */
export type WorkspaceValue = string | undefined | typeof INVALID;

/**
 * Whether a value can name the workspace field. The target is written to it, so `__proto__` cannot.
 */
export function isWorkspaceField(value: unknown): value is string {
  return isName(value) && value !== "__proto__";
}

/** Reads a value that should be a workspace. */
export function toWorkspaceValue(value: unknown): WorkspaceValue {
  const workspace = parseWorkspace(value);
  return workspace === false ? INVALID : workspace;
}

/** The workspace that two places agree on. A place that names none agrees with any. */
export function agree(one: WorkspaceValue, other: WorkspaceValue): WorkspaceValue {
  if (one === undefined) {
    return other;
  }
  return other === undefined || other === one ? one : INVALID;
}

/** The workspace that an object's own field names. */
export function readWorkspaceField(holder: unknown, field: string): WorkspaceValue {
  return toWorkspaceValue(ownProperty(holder, field));
}

/** The workspace that a body, or each element of it, names. */
export function readBodyWorkspace(body: unknown, field: string): WorkspaceValue {
  if (!Array.isArray(body)) {
    return readWorkspaceField(body, field);
  }
  let named: WorkspaceValue;
  for (const item of body) {
    named = agree(named, readWorkspaceField(item, field));
  }
  return named;
}

/** Writes the target into a body of one or more objects, wherever the field is empty. */
export function fillBody(body: unknown, field: string, target: string): void {
  for (const item of Array.isArray(body) ? body : [body]) {
    if (readWorkspaceField(item, field) === undefined) {
      item[field] = target;
    }
  }
}
