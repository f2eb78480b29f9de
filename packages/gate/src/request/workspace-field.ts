import { isName, isRecord, ownProperty, parseWorkspace } from "@claimgate/core";

/** Stands for a value that cannot be a workspace, or for places that name different ones. */
export const INVALID = Symbol("invalid workspace");

/** What a place in a request names: a workspace, none, or something that must be refused. */
export type WorkspaceValue = string | undefined | typeof INVALID;

/**
 * Whether a value can name the workspace field. The target is written to it, so `__proto__` cannot.
 */
export function isWorkspaceField(value: unknown): value is string {
  return isName(value) && !value.split(".").includes("__proto__");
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

/** The workspace that the parameters, the query or the headers name. */
export function readWorkspaceField(holder: unknown, field: string): WorkspaceValue {
  if (holder === undefined) {
    return undefined;
  }
  return field.includes(".")
    ? readPath(holder, field, undefined)
    : toWorkspaceValue(ownProperty(holder, field));
}

/** The workspace that a body, or each element of it, names. */
export function readBodyWorkspace(body: unknown, field: string): WorkspaceValue {
  if (typeof body !== "object" || body === null) {
    return undefined;
  }
  // An ORM may take `tenant: "south"` for `tenant: { id: "south" }`.
  return readPath(body, field, INVALID);
}

/**
 * Follows a dotted path through objects and lists. A key that holds dots itself is read too, and
 * must agree, or it could hide the nested value. `ofScalar` stands for text found on the way.
 */
function readPath(holder: unknown, path: string, ofScalar: WorkspaceValue): WorkspaceValue {
  let named: WorkspaceValue;
  for (const item of listObjects(holder)) {
    named = agree(named, toWorkspaceValue(ownProperty(item, path)));
    for (let dot = path.indexOf("."); dot !== -1; dot = path.indexOf(".", dot + 1)) {
      const child = ownProperty(item, path.slice(0, dot));
      const isScalar = typeof child !== "object" && child !== undefined && child !== "";
      named = agree(named, isScalar ? ofScalar : readPath(child, path.slice(dot + 1), ofScalar));
    }
  }
  return named;
}

/** An object, or the objects in a list and in the lists inside it. Depth costs no stack. */
function listObjects(value: unknown): Record<string, unknown>[] {
  if (!Array.isArray(value)) {
    return isRecord(value) ? [value] : [];
  }
  const objects = [];
  const lists = new Set<unknown[]>([value]);
  for (const list of lists) {
    for (const item of list) {
      if (Array.isArray(item)) {
        lists.add(item);
      } else if (isRecord(item)) {
        objects.push(item);
      }
    }
  }
  return objects;
}

/** Writes the target into a body of one or more objects, wherever the field is empty. */
export function fillBody(body: unknown, field: string, target: string): void {
  for (const item of listObjects(body)) {
    const head = findFirstKey(item, field);
    const child = ownProperty(item, head);
    if (head === field) {
      item[field] = toWorkspaceValue(child) === undefined ? target : child;
    } else {
      item[head] = child || {};
      fillBody(item[head], field.slice(head.length + 1), target);
    }
  }
}

/** Replaces whatever else a body names with the target, or removes it if there is none. */
export function overwriteBody(body: unknown, field: string, target: string | undefined): void {
  for (const item of listObjects(body)) {
    const named = readBodyWorkspace(item, field);
    if (named !== undefined && named !== target) {
      delete item[field];
      delete item[findFirstKey(item, field)];
      if (target !== undefined) {
        fillBody(item, field, target);
      }
    }
  }
}

/** The longest key of an object that starts a path, or else the path's first segment. */
function findFirstKey(item: object, path: string): string {
  let key = path;
  while (key.includes(".") && !Object.hasOwn(item, key)) {
    key = key.slice(0, key.lastIndexOf("."));
  }
  return key;
}
