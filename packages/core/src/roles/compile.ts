import { getOrInsert } from "../collections.ts";
import type { Diagnostics, Path } from "../diagnostics.ts";
import { compilePatternList, compilePatterns, type PatternList } from "../patterns/pattern-list.ts";
import type { RolesSection } from "./schema.ts";

/** How far a role reaches from where it is held. */
export type WorkspaceScope = "assigned" | "everywhere" | PatternList;

/** A declared role. */
export interface Role {
  readonly name: string;
  readonly reach: WorkspaceScope;
  readonly platform: boolean;
  readonly template: boolean;
  readonly priority: number;
  /** The roles whose holders may give it, if the policy says. */
  readonly assignableBy: readonly string[] | undefined;
  /** Its own, without those that it inherits. */
  readonly defaultScopes: readonly string[];
  readonly parents: Role[];
  /** The roles that inherit this one directly. */
  readonly children: Role[];
}

/** The roles of a policy. */
export interface RoleModel {
  readonly declared: ReadonlyMap<string, Role>;
  /** The roles that do not simply count at home: few, so that most callers need no second look. */
  readonly scoped: ReadonlyMap<string, Role>;
  /** Those that have `defaultScopes` of their own. */
  readonly withDefaultScopes: readonly Role[];
  readonly platformWorkspace: string | undefined;
  /** Role -> the names of all that are it or inherit it, filled on first use. */
  readonly satisfiedBy: Map<Role, ReadonlySet<string>>;
}

/** Links the roles to their parents and compiles their reach. */
export function compileRoles(
  section: RolesSection,
  platformWorkspace: string | undefined,
  diagnostics: Diagnostics,
): RoleModel {
  const declared = new Map<string, Role>();
  const scoped = new Map<string, Role>();
  for (const [name, settings] of section) {
    const { workspaces, platform = false, template = false, priority = 0 } = settings;
    const { assignableBy, defaultScopes = [] } = settings;
    const reach =
      workspaces === undefined
        ? "assigned"
        : compileWorkspaceScope(workspaces, ["roles", name, "workspaces"], diagnostics);
    const role = {
      name,
      reach,
      platform,
      template,
      priority,
      assignableBy,
      defaultScopes,
      parents: [],
      children: [],
    };
    declared.set(name, role);
    if (platform || reach !== "assigned") {
      scoped.set(name, role);
    }
  }
  for (const role of declared.values()) {
    for (const [index, name] of section.get(role.name)?.inherits?.entries() ?? []) {
      link(role, name, declared, ["roles", role.name, "inherits", index], diagnostics);
    }
  }
  reportCycles(declared.values(), diagnostics);
  const withDefaultScopes = [...declared.values()].filter((role) => role.defaultScopes.length > 0);
  return { declared, scoped, withDefaultScopes, platformWorkspace, satisfiedBy: new Map() };
}

function link(
  role: Role,
  name: string,
  declared: RoleModel["declared"],
  path: Path,
  diagnostics: Diagnostics,
): void {
  const parent = declared.get(name);
  if (parent === undefined) {
    diagnostics.unknown(path, "role", name, declared.keys(), "`roles`");
    return;
  }
  if (parent.platform && !role.platform) {
    diagnostics.add(
      path,
      `only a platform role may inherit the platform role "${name}"`,
      "Set `platform: true` here too.",
    );
  }
  role.parents.push(parent);
  parent.children.push(role);
}

function compileWorkspaceScope(
  workspaces: readonly string[],
  path: Path,
  diagnostics: Diagnostics,
): WorkspaceScope {
  if (workspaces.length === 1 && workspaces[0] === "assigned") {
    return "assigned";
  }
  if (workspaces.length === 1 && workspaces[0] === "*") {
    return "everywhere";
  }
  if (workspaces.length === 1 && /^as{1,3}i?[gn]{1,3}ed$/i.test(workspaces[0] ?? "")) {
    diagnostics.add(path, "looks like a misspelt keyword", 'Did you mean "assigned"?');
  }
  return compilePatternList(compilePatterns(workspaces, path, diagnostics));
}

/**
 * Peels off the roles whose parents are all settled. What remains is in a cycle, or inherits from
 * one.
 */
function reportCycles(roles: Iterable<Role>, diagnostics: Diagnostics): void {
  const unsettled = new Map<Role, { parents: number }>();
  const settled: Role[] = [];
  for (const role of roles) {
    if (role.parents.length === 0) {
      settled.push(role);
    } else {
      unsettled.set(role, { parents: role.parents.length });
    }
  }
  for (const role of settled) {
    unsettled.delete(role);
    for (const child of role.children) {
      if (--getOrInsert(unsettled, child, () => ({ parents: 0 })).parents === 0) {
        settled.push(child);
      }
    }
  }
  const visited = new Set<Role>();
  for (const start of unsettled.keys()) {
    const trail: Role[] = [];
    let role: Role | undefined = start;
    for (
      ;
      role !== undefined && !visited.has(role);
      role = role.parents.find((parent) => unsettled.has(parent))
    ) {
      visited.add(role);
      trail.push(role);
    }
    if (role === undefined || !trail.includes(role)) {
      continue;
    }
    const cycle = [...trail.slice(trail.indexOf(role)), role].map(({ name }) => name).join(" -> ");
    diagnostics.add(
      ["roles", role.name, "inherits"],
      `inheritance runs in a cycle: ${cycle}`,
      "Remove one of these links.",
    );
  }
}
