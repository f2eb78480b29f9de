import {
  createContext,
  decideRole,
  findGrant,
  findGrantIndex,
  findTemplate,
  type Grant,
  type GrantIndex,
  holdsScope,
  type Identity,
  indexGrants,
  indexTenantGrants,
  type Model,
  type RequiredNames,
  type ResolvedGrant,
  reachable,
  resolveTenantRoleGrants,
  type TenantRole,
} from "@claimgate/core";
import { demandedBy } from "../model/roles.ts";

/** A role of the policy by its name, or a workspace's own. */
export type AnyRole = string | TenantRole;

/** What an operation hands out. */
export interface Gift {
  readonly roles?: readonly AnyRole[];
  readonly scopes?: readonly string[];
}

/** Whoever hands it out. */
export interface Giver {
  readonly model: Model;
  readonly identity: Identity;
  /** The names that the app's guards ask for. */
  readonly guarded: RequiredNames;
  /**
   * Whoever may define a workspace's capabilities counts as holding them, or nobody could grant a
   * new one.
   */
  readonly definesCapabilities: boolean;
  /** Whoever may edit personas and entities counts as holding them. */
  readonly definesPlatform: boolean;
}

/** Every capability that a role gives, with how. */
export function holdingsOfRole(
  model: Model,
  role: AnyRole,
): [GrantIndex, readonly ResolvedGrant[]][] {
  const ownNames =
    typeof role === "string"
      ? []
      : [...role.own.keys()].filter((name) => !model.capabilities.has(name));
  return [
    ...[...model.capabilities.values()].map(indexGrants),
    ...ownNames.map(indexTenantGrants),
  ].flatMap((holders) => {
    const holdings = holdingsAmong(model, role, holders);
    return holdings?.length ? [[holders, holdings]] : [];
  });
}

/** Whether a role gives one of the policy's capabilities with no condition. */
export function givesOutright(model: Model, role: AnyRole, capability: string): boolean {
  const declared = model.capabilities.get(capability);
  if (declared === undefined) {
    return false;
  }
  const holdings = holdingsAmong(model, role, indexGrants(declared)) ?? [];
  return holdings.some(({ grant }) => grant.condition === undefined);
}

function holdingsAmong(
  model: Model,
  role: AnyRole,
  holders: GrantIndex,
): readonly ResolvedGrant[] | undefined {
  return typeof role === "string"
    ? holders.roles.get(role)
    : resolveTenantRoleGrants(model.roles, role, holders);
}

/** A clone ranks at least as its template does, whose name it answers to. */
export function rankOf(model: Model, role: AnyRole): number {
  if (typeof role === "string") {
    return model.roles.declared.get(role)?.priority ?? 0;
  }
  const template = findTemplate(model.roles, role);
  return template === undefined ? role.priority : Math.max(role.priority, rankOf(model, template));
}

/** The highest rank among a caller's roles in a workspace. */
export function priorityIn(model: Model, identity: Identity, workspace: string): number {
  const { granting, own } = createContext(model, identity, { workspace });
  const ranks = [...granting, ...(own?.roles ?? [])].map((role) => rankOf(model, role));
  return ranks.length === 0 ? 0 : Math.max(...ranks);
}

/**
 * Words for the first thing in a gift that the giver lacks in a workspace. A platform role is also
 * tried `elsewhere`.
 */
export function excessOf(
  giver: Giver,
  { roles = [], scopes = [] }: Gift,
  workspace: string,
  elsewhere: string,
): string | undefined {
  const { model, identity } = giver;
  const demanded = demandedNames(giver);
  const implied = reachable(
    scopes.flatMap((name) => model.scopes.get(name) ?? []),
    (scope) => scope.implies,
  );
  for (const { name } of implied) {
    if (demanded.scopes.has(name) && !holdsScope(model.scopes, identity, name)) {
      return `the scope ${JSON.stringify(name)}`;
    }
  }
  for (const role of roles) {
    const excess = excessOfRole(giver, demanded, role, workspace);
    if (excess !== undefined) {
      return excess;
    }
    const declared = typeof role === "string" ? model.roles.declared.get(role) : undefined;
    const reachesOut =
      declared?.platform &&
      declared.reach !== "assigned" &&
      workspace === model.roles.platformWorkspace;
    if (
      !reachesOut ||
      createContext(model, identity, { workspace }).granting.includes(declared.name)
    ) {
      continue;
    }
    const hasStanding = createContext(model, identity, { workspace: elsewhere }).roles.length > 0;
    const beyond = hasStanding ? excessOfRole(giver, demanded, role, elsewhere) : "a role";
    if (beyond !== undefined) {
      return `${beyond} in other workspaces`;
    }
  }
  return undefined;
}

function excessOfRole(
  giver: Giver,
  demanded: RequiredNames,
  role: AnyRole,
  workspace: string,
): string | undefined {
  const { model, identity } = giver;
  const asking = createContext(model, identity, { workspace });
  if (rankOf(model, role) > priorityIn(model, identity, workspace)) {
    return `the priority ${rankOf(model, role)}`;
  }
  for (const [{ capability, isOwn }, holdings] of holdingsOfRole(model, role)) {
    if (isOwn && giver.definesCapabilities) {
      continue;
    }
    const holders = findGrantIndex(model, asking, capability);
    const isHeld = ({ grant: given }: ResolvedGrant) =>
      holders !== undefined &&
      findGrant(model, holders, asking, ({ grant }) => covers(grant, given)) !== undefined;
    if (!holdings.every(isHeld)) {
      return `the capability ${JSON.stringify(capability)}`;
    }
  }
  const name = typeof role === "string" ? role : findTemplate(model.roles, role);
  const parentsOf = (child: string) =>
    model.roles.declared.get(child)?.parents.map((parent) => parent.name) ?? [];
  for (const answered of reachable(name === undefined ? [] : [name], parentsOf)) {
    const isMentioned =
      answered === name && !giver.definesPlatform && model.mentionedRoles.has(answered);
    if (
      (isMentioned || demanded.roles.has(answered)) &&
      !decideRole(model.roles, asking, answered).allowed
    ) {
      return `the role ${JSON.stringify(answered)}`;
    }
  }
  return undefined;
}

/** Whether one condition implies another cannot be told in general, so only the same one counts. */
function covers(held: Grant, given: Grant): boolean {
  const textOf = ({ condition }: Grant) =>
    JSON.stringify(condition, (_, value) => (typeof value === "bigint" ? [String(value)] : value));
  return held.condition === undefined || textOf(held) === textOf(given);
}

function demandedNames({ model, guarded }: Giver): RequiredNames {
  const demanded = demandedBy(model);
  for (const role of guarded.roles) {
    demanded.roles.add(role);
  }
  for (const scope of guarded.scopes) {
    demanded.scopes.add(scope);
  }
  return demanded;
}
