import {
  createContext,
  decideRole,
  type EvaluationContext,
  findGrant,
  findGrantIndex,
  type Grant,
  getOrInsert,
  type Model,
  reachable,
} from "@claimgate/core";
import { givesCapability, scopeGivesCapability } from "../model/assignable.ts";
import {
  type AnyRole,
  findPolicyName,
  getCallerRank,
  getRoleRank,
  listRoleGrants,
  listWithParents,
} from "../model/role-grants.ts";
import { givesDeniedEntity, opensEntity } from "./entities.ts";
import { type Assignment, type Grantor, isRequired } from "./grantor.ts";
import { findPersonaEscalation } from "./personas.ts";

const conditionTexts = new WeakMap<Grant, string>();
const quote = JSON.stringify;

/** One assignment, looked at in one workspace. */
interface Check {
  readonly grantor: Grantor;
  readonly assignment: Assignment;
  readonly model: Model;
  readonly workspace: string;
  /** The grantor, there. */
  readonly context: EvaluationContext;
}

/**
 * Words for the first thing in an assignment that the grantor lacks in a workspace. A platform role
 * is also tried `elsewhere`.
 */
export function findEscalation(
  grantor: Grantor,
  assignment: Assignment,
  workspace: string,
  elsewhere: string,
): string | undefined {
  const { model } = grantor.snapshot;
  const check = {
    grantor,
    assignment,
    model,
    workspace,
    context: createContext(model, grantor.identity, { workspace }),
  };
  const approved = listApprovedScopes(model, assignment.scopes ?? []);
  const ofScopes = findScopeEscalation(check, assignment.scopes ?? [], approved);
  if (ofScopes !== undefined) {
    return ofScopes;
  }
  const approvedRoles = grantor.snapshot.mapScopesToRoles(approved);
  for (const role of assignment.roles ?? []) {
    const isApproved = typeof role === "string" && approvedRoles.includes(role);
    const escalation =
      findRoleEscalation(check, role, isApproved) ??
      findEscalationElsewhere(check, role, isApproved, elsewhere);
    if (escalation !== undefined) {
      return escalation;
    }
  }
  return undefined;
}

/** Of some scopes and all that they imply, those that an `assignableBy` speaks for. */
export function listApprovedScopes(model: Model, scopes: readonly string[]): string[] {
  const withRule = listWithImplied(model, scopes).filter(
    (name) => model.scopes.get(name)?.assignableBy !== undefined,
  );
  return listWithImplied(model, withRule);
}

function listWithImplied(model: Model, scopes: readonly string[]): string[] {
  const listImplied = (name: string) =>
    model.scopes.get(name)?.implies.map((scope) => scope.name) ?? [];
  return [...reachable(scopes, listImplied)];
}

function holdsRole({ model, context }: Check, name: string): boolean {
  return decideRole(model.roles, context, name).allowed;
}

/** Words for who may give something, if the grantor is none of them. */
function findUnmetRule(
  check: Check,
  assignableBy: readonly string[] | undefined,
): string | undefined {
  if (assignableBy === undefined || assignableBy.some((name) => holdsRole(check, name))) {
    return undefined;
  }
  return assignableBy.length === 0
    ? "only the app itself"
    : `only ${assignableBy.map((name) => quote(name)).join(" or ")}`;
}

function findScopeEscalation(
  check: Check,
  scopes: readonly string[],
  approved: readonly string[],
): string | undefined {
  const { grantor, model, workspace } = check;
  const { snapshot, identity } = grantor;
  for (const name of listWithImplied(model, scopes)) {
    const who = findUnmetRule(check, model.scopes.get(name)?.assignableBy);
    if (who !== undefined) {
      return `the scope ${quote(name)}, which ${who} may give`;
    }
    const mayOpen =
      isRequired(grantor, "scopes", name) ||
      (grantor.isStrict && !scopeGivesCapability(snapshot, name));
    if (mayOpen && !approved.includes(name) && !snapshot.holdsScope(identity, workspace, name)) {
      return describeLack(`the scope ${quote(name)}`);
    }
  }
  return undefined;
}

function findRoleEscalation(check: Check, role: AnyRole, isApproved: boolean): string | undefined {
  const { grantor, model, workspace } = check;
  if (getRoleRank(model, role) > getCallerRank(model, grantor.identity, workspace)) {
    return describeLack(`the priority ${getRoleRank(model, role)}`);
  }
  const capability = findMissingCapability(check, role);
  if (capability !== undefined) {
    return describeLack(`the capability ${quote(capability)}`);
  }
  const name = findPolicyName(model, role);
  if (name === undefined) {
    return undefined;
  }
  // Any other role has the capabilities that go with its name, and those were checked.
  const isNarrowed =
    grantor.isStrict && name !== role && findMissingCapability(check, name) !== undefined;
  return findNameEscalation(check, name, isApproved, isNarrowed);
}

function findEscalationElsewhere(
  check: Check,
  role: AnyRole,
  isApproved: boolean,
  workspace: string,
): string | undefined {
  const { model, grantor } = check;
  const declared = typeof role === "string" ? model.roles.declared.get(role) : undefined;
  const spansWorkspaces =
    declared?.platform &&
    declared.reach !== "assigned" &&
    check.workspace === model.roles.platformWorkspace;
  if (!spansWorkspaces || check.context.granting.includes(declared.name)) {
    return undefined;
  }
  const context = createContext(model, grantor.identity, { workspace });
  const beyond =
    context.roles.length > 0
      ? findRoleEscalation({ ...check, workspace, context }, role, isApproved)
      : describeLack("a role");
  return beyond && `${beyond} in other workspaces`;
}

function findMissingCapability(
  { grantor, model, context }: Check,
  role: AnyRole,
): string | undefined {
  for (const [{ capability, isOwn }, grants] of listRoleGrants(model, role)) {
    if (isOwn && grantor.definesCapabilities) {
      continue;
    }
    const index = findGrantIndex(model, context, capability);
    // Whether one condition implies another cannot be told in general, so only the same one counts.
    const conditions = new Set<string>();
    const unconditional =
      index &&
      findGrant(model, index, context, ({ grant }) => {
        conditions.add(serializeCondition(grant));
        return grant.condition === undefined;
      });
    if (!unconditional && !grants.every(({ grant }) => conditions.has(serializeCondition(grant)))) {
      return capability;
    }
  }
  return undefined;
}

/**
 * What a role opens by its name, whatever it grants. The roles that it inherits count in full,
 * since its holder could give them.
 */
function findNameEscalation(
  check: Check,
  name: string,
  isScopeApproved: boolean,
  isNarrowed: boolean,
): string | undefined {
  const { grantor, assignment, model, context } = check;
  const names = listWithParents(model, [name]);
  const withRule = names.filter(
    (each) => model.roles.declared.get(each)?.assignableBy !== undefined,
  );
  const approved = isScopeApproved ? names : listWithParents(model, withRule);
  for (const each of names) {
    const declared = model.roles.declared.get(each);
    const who = findUnmetRule(check, declared?.assignableBy);
    if (who !== undefined) {
      return `the role ${quote(each)}, which ${who} may give`;
    }
    if (givesDeniedEntity(model, context, each)) {
      return "an entity that the caller is denied";
    }
    const persona = findPersonaEscalation(
      grantor,
      context,
      each,
      assignment.member,
      approved.includes(each),
    );
    if (persona !== undefined) {
      return describeLack(`the role ${quote(each)} with the persona ${quote(persona)}`);
    }
    if (approved.includes(each) || holdsRole(check, each)) {
      continue;
    }
    const mayOpen =
      isRequired(grantor, "roles", each) ||
      (!grantor.definesPlatform && opensEntity(model, each)) ||
      (grantor.isStrict && (isNarrowed || !givesCapability(model, each)));
    if (mayOpen) {
      return describeLack(`the role ${quote(each)}`);
    }
    // A key has only its own scopes.
    const scopes = assignment.key === undefined ? (declared?.defaultScopes ?? []) : [];
    const ofScopes = findScopeEscalation(check, scopes, listApprovedScopes(model, scopes));
    if (ofScopes !== undefined) {
      return ofScopes;
    }
  }
  return undefined;
}

function describeLack(what: string): string {
  return `${what}, which the caller does not have`;
}

function serializeCondition(grant: Grant): string {
  const replace = (_: string, value: unknown) =>
    typeof value === "bigint" ? [String(value)] : value;
  return getOrInsert(conditionTexts, grant, () => JSON.stringify(grant.condition ?? null, replace));
}
