import { readBsonId } from "../conditions/compare.ts";
import type { Model } from "../model/model.ts";
import { parseWorkspace, readAttribute } from "../values.ts";
import { warnOfFailedRead, warnOfUnreadField } from "./resource-warnings.ts";

/** What a resource says of its workspace. `unreadable` is malformed, or names several. */
export type ResourceWorkspace =
  { readonly kind: "named"; readonly workspace: string } | { readonly kind: "none" | "unreadable" };

type Settings = Pick<Model, "workspaceField" | "ofResource" | "strict" | "warn">;

const NONE: ResourceWorkspace = { kind: "none" };
const UNREADABLE: ResourceWorkspace = { kind: "unreadable" };
const NO_FIELDS: readonly string[] = [];

/**
 * On `/orgs/:id` these hold the tenant, but on a row that names its tenant they are the row's own.
 */
export const GENERIC_FIELDS: ReadonlySet<string> = new Set(["id", "slug", "name"]);

/** Whether a decision in `target` may be about this resource. */
export function isInWorkspace(
  settings: Settings,
  resource: object,
  target: string | undefined,
  fields?: readonly string[],
): boolean {
  const found = readResourceWorkspace(settings, resource, fields);
  if (found.kind !== "none") {
    return found.kind === "named" && found.workspace === target;
  }
  if (target === undefined) {
    return true;
  }
  if (settings.warn !== undefined) {
    warnOfUnreadField(settings.warn, resource, settings.workspaceField);
  }
  return !settings.strict;
}

/**
 * A resource's workspace by `ofResource`, the gate's field and a route's further `fields`. All that
 * name one must agree. It never throws.
 */
export function readResourceWorkspace(
  settings: Settings,
  resource: object,
  fields: readonly string[] = NO_FIELDS,
): ResourceWorkspace {
  try {
    const computed = callOfResource(settings, resource);
    // `ofResource` may be there to look inside the very relation that a field holds.
    const skipsObjects = computed.kind === "named";
    let found = combine(computed, readField(resource, settings.workspaceField, skipsObjects));
    for (const field of fields) {
      if (found.kind === "none" || !GENERIC_FIELDS.has(field)) {
        found = combine(found, readField(resource, field, skipsObjects));
      }
    }
    return found;
  } catch {
    if (settings.warn !== undefined) {
      warnOfFailedRead(settings.warn);
    }
    return UNREADABLE;
  }
}

function callOfResource({ ofResource, warn }: Settings, resource: object): ResourceWorkspace {
  const value = ofResource?.(resource as Record<string, unknown>);
  if (value instanceof Promise) {
    value.catch(() => {});
  }
  const found = parseValue(value);
  if (found.kind === "unreadable" && warn !== undefined) {
    warnOfFailedRead(warn);
  }
  return found;
}

/** A key that is literally so named wins over the dotted path, which also leads through lists. */
function readField(holder: unknown, field: string, skipsObjects: boolean): ResourceWorkspace {
  if (Array.isArray(holder)) {
    return holder.reduce<ResourceWorkspace>(
      (found, item) => combine(found, readField(item, field, skipsObjects)),
      NONE,
    );
  }
  const value = readAttribute(holder, field);
  if (value !== undefined) {
    const found = parseValue(value);
    return skipsObjects && found.kind === "unreadable" && typeof value === "object" ? NONE : found;
  }
  const dot = field.indexOf(".");
  return dot < 0
    ? NONE
    : readField(readAttribute(holder, field.slice(0, dot)), field.slice(dot + 1), skipsObjects);
}

function parseValue(value: unknown): ResourceWorkspace {
  const workspace = parseWorkspace(
    typeof value === "object" ? (readBsonId(value) ?? value) : value,
  );
  if (workspace === undefined) {
    return NONE;
  }
  return workspace === false ? UNREADABLE : { kind: "named", workspace };
}

function combine(a: ResourceWorkspace, b: ResourceWorkspace): ResourceWorkspace {
  if (a.kind === "none" || b.kind === "none") {
    return a.kind === "none" ? b : a;
  }
  return a.kind === "named" && b.kind === "named" && a.workspace === b.workspace ? a : UNREADABLE;
}
