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
import { findRequiredNames } from "../model/roles.ts";

/** A role of the policy by its name, or a workspace's own. */
export type AnyRole = string | TenantRole;

/** What an operation hands out. */
export interface Assignment {
  readonly roles?: readonly AnyRole[];
  readonly scopes?: readonly string[];
}

/** Whoever hands it out. */
export interface Grantor {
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
export function listRoleGrants(
  model: Model,
  role: AnyRole,
): [GrantIndex, readonly ResolvedGrant[]][] {
  const ownNames =
    typeof role === "string"
      ? []
      : [...role.own.keys()].filter((name) => !model.capabilities.has(name));
  return [...[...model.capabilities.values()].map(indexGrants), ...ownNames.map(indexTenantGrants)]
    .map((index): [GrantIndex, readonly ResolvedGrant[]] => [
      index,
      findRoleGrants(model, role, index) ?? [],
    ])
    .filter(([, grants]) => grants.length > 0);
}

/** Whether a role gives one of the policy's capabilities with no condition. */
export function grantsUnconditionally(model: Model, role: AnyRole, capability: string): boolean {
  const declared = model.capabilities.get(capability);
  if (declared === undefined) {
    return false;
  }
  const grants = findRoleGrants(model, role, indexGrants(declared)) ?? [];
  return grants.some(({ grant }) => grant.condition === undefined);
}

function findRoleGrants(
  model: Model,
  role: AnyRole,
  index: GrantIndex,
): readonly ResolvedGrant[] | undefined {
  return typeof role === "string"
    ? index.roles.get(role)
    : resolveTenantRoleGrants(model.roles, role, index);
}

/** A clone ranks at least as its template does, whose name it answers to. */
export function getRoleRank(model: Model, role: AnyRole): number {
  if (typeof role === "string") {
    return model.roles.declared.get(role)?.priority ?? 0;
  }
  const template = findTemplate(model.roles, role);
  return template === undefined
    ? role.priority
    : Math.max(role.priority, getRoleRank(model, template));
}

/** The highest rank among a caller's roles in a workspace. */
export function getCallerRank(model: Model, identity: Identity, workspace: string): number {
  const { granting, own } = createContext(model, identity, { workspace });
  const ranks = [...granting, ...(own?.roles ?? [])].map((role) => getRoleRank(model, role));
  return ranks.length === 0 ? 0 : Math.max(...ranks);
}

/**
 * Words for the first thing in an assignment that the grantor lacks in a workspace. A platform role
 * is also tried `elsewhere`.
 */
export function findEscalation(
  grantor: Grantor,
  { roles = [], scopes = [] }: Assignment,
  workspace: string,
  elsewhere: string,
): string | undefined {
  const { model, identity } = grantor;
  const required = listRequiredNames(grantor);
  const implied = reachable(
    scopes.flatMap((name) => model.scopes.get(name) ?? []),
    (scope) => scope.implies,
  );
  for (const { name } of implied) {
    if (required.scopes.has(name) && !holdsScope(model.scopes, identity, name)) {
      return `the scope ${JSON.stringify(name)}`;
    }
  }
  for (const role of roles) {
    const escalation = findRoleEscalation(grantor, required, role, workspace);
    if (escalation !== undefined) {
      return escalation;
    }
    const declared = typeof role === "string" ? model.roles.declared.get(role) : undefined;
    const spansWorkspaces =
      declared?.platform &&
      declared.reach !== "assigned" &&
      workspace === model.roles.platformWorkspace;
    if (
      !spansWorkspaces ||
      createContext(model, identity, { workspace }).granting.includes(declared.name)
    ) {
      continue;
    }
    const hasRole = createContext(model, identity, { workspace: elsewhere }).roles.length > 0;
    const beyond = hasRole ? findRoleEscalation(grantor, required, role, elsewhere) : "a role";
    if (beyond !== undefined) {
      return `${beyond} in other workspaces`;
    }
  }
  return undefined;
}

function findRoleEscalation(
  grantor: Grantor,
  required: RequiredNames,
  role: AnyRole,
  workspace: string,
): string | undefined {
  const { model, identity } = grantor;
  const context = createContext(model, identity, { workspace });
  if (getRoleRank(model, role) > getCallerRank(model, identity, workspace)) {
    return `the priority ${getRoleRank(model, role)}`;
  }
  for (const [{ capability, isOwn }, grants] of listRoleGrants(model, role)) {
    if (isOwn && grantor.definesCapabilities) {
      continue;
    }
    const index = findGrantIndex(model, context, capability);
    const isHeld = ({ grant: given }: ResolvedGrant) =>
      index !== undefined &&
      findGrant(model, index, context, ({ grant }) => covers(grant, given)) !== undefined;
    if (!grants.every(isHeld)) {
      return `the capability ${JSON.stringify(capability)}`;
    }
  }
  const name = typeof role === "string" ? role : findTemplate(model.roles, role);
  const listParents = (child: string) =>
    model.roles.declared.get(child)?.parents.map((parent) => parent.name) ?? [];
  for (const answered of reachable(name === undefined ? [] : [name], listParents)) {
    const isMentioned =
      answered === name && !grantor.definesPlatform && model.mentionedRoles.has(answered);
    if (
      (isMentioned || required.roles.has(answered)) &&
      !decideRole(model.roles, context, answered).allowed
    ) {
      return `the role ${JSON.stringify(answered)}`;
    }
  }
  return undefined;
}

/** Whether one condition implies another cannot be told in general, so only the same one counts. */
function covers(held: Grant, given: Grant): boolean {
  const serialize = ({ condition }: Grant) =>
    JSON.stringify(condition, (_, value) => (typeof value === "bigint" ? [String(value)] : value));
  return held.condition === undefined || serialize(held) === serialize(given);
}

function listRequiredNames({ model, guarded }: Grantor): RequiredNames {
  const required = findRequiredNames(model);
  for (const role of guarded.roles) {
    required.roles.add(role);
  }
  for (const scope of guarded.scopes) {
    required.scopes.add(scope);
  }
  return required;
}
