import { getTenantGrants } from "../capabilities/tenant-grants.ts";
import { GENERIC_FIELDS } from "../evaluator/resource-workspace.ts";
import type { Identity } from "../identity.ts";
import type { Model } from "../model/model.ts";
import { parsePattern } from "../patterns/parse.ts";
import { STAR } from "../patterns/tokens.ts";
import { filter } from "./filter.ts";
import type { Condition, PermissionCondition, Permissions } from "./types.ts";

/**
 * What a caller may do in a workspace, by default at home, as JSON for `createPermissions`.
 * `routeFields` are the `workspaceField` of the route's guards.
 */
export function listPermissions(
  model: Model,
  identity: Identity,
  target: string | undefined,
  routeFields: readonly string[] = [],
): Permissions {
  const place = filter(model, identity, { authenticated: true, workspace: target });
  const { workspace, workspaceField = "workspace", ofResource, strict } = place;
  const names = new Set([
    ...model.capabilities.keys(),
    ...(getTenantGrants(identity, workspace)?.capabilities ?? []),
  ]);
  const held: [string, true | PermissionCondition][] = [];
  for (const capability of names) {
    const rows = filter(model, identity, { capability, workspace: target });
    const grant = rows.kind === "conditional" ? toJson(rows.condition) : rows.kind === "always";
    if (grant !== false) {
      held.push([capability, grant]);
    }
  }
  const fallbackFields = routeFields.filter((field) => GENERIC_FIELDS.has(field));
  return {
    version: 1,
    ...(workspace !== undefined && { workspace }),
    workspaceFields: [
      ...new Set([workspaceField, ...routeFields.filter((field) => !GENERIC_FIELDS.has(field))]),
    ],
    ...(fallbackFields.length > 0 && { fallbackFields }),
    ...(ofResource && { ofResource }),
    ...(strict && { strict }),
    capabilities: Object.fromEntries(held),
  };
}

function toJson(condition: Condition): PermissionCondition | false {
  switch (condition.op) {
    case "call":
      return false;
    case "and":
    case "or": {
      const parts = condition.conditions.map(toJson);
      const conditions = parts.filter((part) => part !== false);
      const isFalse = condition.op === "and" ? parts.includes(false) : conditions.length === 0;
      return !isFalse && { op: condition.op, conditions };
    }
    case "<":
    case "<=":
    case ">":
    case ">=": {
      const { value } = condition;
      return { ...condition, value: typeof value === "bigint" ? String(value) : value || 0 };
    }
    case "time":
      return { op: "time", attribute: condition.attribute, operator: condition.operator };
    case "matches": {
      const alternatives = parsePattern(condition.pattern).map((tokens) =>
        tokens.map((token) => (token === STAR ? null : token)),
      );
      return { op: "matches", attribute: condition.attribute, alternatives };
    }
    default:
      return condition;
  }
}
