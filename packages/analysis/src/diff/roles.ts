import type { Snapshot } from "@claimgate/core";
import { PatternSet } from "../patterns/containment.ts";
import { createNameFilter, findNewlyAllowed } from "../patterns/name-filter.ts";
import { findNewlyReached, getImplicationLinks, getInheritanceLinks } from "./links.ts";
import { toRolePrincipal, toWidening, uniteKeys, type Widening } from "./widening.ts";

/** The roles and scopes that a name newly stands for, and the new owners. */
export function* findNameWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const isCertain = true;
  const added = (listNames: (snapshot: Snapshot) => Iterable<string>) => {
    const earlier = new Set(listNames(before));
    return [...listNames(after)].filter((name) => !earlier.has(name));
  };
  for (const [name, inherited] of findNewlyReached(
    getInheritanceLinks(before),
    getInheritanceLinks(after),
  )) {
    for (const what of inherited) {
      yield { who: toRolePrincipal(name), kind: "role", what, detail: "inherited", isCertain };
    }
  }
  const implied = findNewlyReached(getImplicationLinks(before), getImplicationLinks(after));
  for (const name of after.model.scopes.keys()) {
    const who = { type: "scope", name } as const;
    for (const what of implied.get(name) ?? []) {
      yield { who, kind: "scope", what, detail: "implied", isCertain };
    }
    for (const what of added((snapshot) => snapshot.mapScopesToRoles([name]))) {
      yield { who, kind: "role", what, detail: "for API keys and `rolesFromScopes`", isCertain };
    }
  }
  for (const name of added(({ model }) => model.owners)) {
    yield { who: { type: "user", name }, kind: "owner", what: "owners", isCertain };
  }
}

/**
 * The workspaces in which a role is newly active, and what its holders may get where it no longer
 * is.
 */
export function* findWorkspaceWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const { byRole, fallback } = after.model.personas;
  const personas = [
    ...new Set([...byRole.values()].map(({ persona }) => persona).concat(fallback ?? [])),
  ];
  const entities = [...before.model.entities.values()].flatMap((ofKind) => [...ofKind.values()]);
  const barred = new Set(entities.flatMap((entity) => [...(entity.role_deny?.keys() ?? [])]));
  for (const name of uniteKeys(before.model.roles.scoped, after.model.roles.scoped)) {
    yield* findNewWorkspaces(before, after, name);
    if (findNewWorkspaces(after, before, name).next().done) {
      continue;
    }
    const led = before.model.personas.byRole.get(name)?.persona.view.name;
    const possible = { who: toRolePrincipal(name), what: "*", isCertain: false };
    if (led !== undefined && personas.some(({ view }) => view.name !== led)) {
      yield {
        ...possible,
        kind: "persona",
        detail: "another persona applies where the role is not active",
      };
    }
    if (before.model.roles.scoped.get(name)?.platform && barred.has(name)) {
      yield {
        ...possible,
        kind: "entity",
        detail: "its deny does not meet platform members where it is not active",
      };
    }
  }
}

function* findNewWorkspaces(before: Snapshot, after: Snapshot, name: string): Generator<Widening> {
  const [was, is] = [describeWorkspaceScope(before, name), describeWorkspaceScope(after, name)];
  const gain = (what: string, detail: string): Widening => ({
    who: toRolePrincipal(name),
    kind: "workspace",
    what,
    detail,
    isCertain: true,
  });
  if (was.isPlatform && !is.isPlatform) {
    yield gain("*", "when held in any workspace");
  } else if (is.anchor !== undefined && is.anchor !== was.anchor) {
    // Members have the role in the platform workspace itself, whatever its `workspaces` says.
    const isAnchorNew = was.isPlatform && !new PatternSet(is.patterns ?? []).matches(is.anchor);
    const detail = `when held in ${JSON.stringify(is.anchor)}, at home or as a member`;
    for (const what of [...(isAnchorNew ? [is.anchor] : []), ...(is.patterns ?? [])]) {
      yield gain(what, detail);
    }
  } else if (was.anchor !== undefined && is.anchor === undefined) {
    for (const what of is.patterns ?? ["assigned"]) {
      yield gain(what, "when held at home in any workspace");
    }
  }

  if (was.isEverywhere) {
    return;
  }
  if (is.patterns === undefined) {
    if (was.patterns !== undefined) {
      yield gain("assigned", "the holder's own");
    }
    return;
  }
  const entries = findNewlyAllowed(
    createNameFilter([], was.patterns ?? []),
    createNameFilter([], is.patterns),
  );
  for (const entry of entries) {
    yield toWidening(toRolePrincipal(name), "workspace", entry);
  }
  if (is.isEverywhere && entries.length === 0) {
    yield gain("*", "also with no workspace at all");
  }
}

function describeWorkspaceScope({ document, model }: Snapshot, name: string) {
  const { reach = "assigned", platform = false } = model.roles.declared.get(name) ?? {};
  return {
    patterns: reach === "assigned" ? undefined : document.roles?.get(name)?.workspaces,
    isEverywhere: reach === "everywhere",
    isPlatform: platform,
    /** The one workspace in which it counts. */
    anchor: platform ? document.platformWorkspace : undefined,
  };
}
