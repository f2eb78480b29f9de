import type { Snapshot } from "@claimgate/core";
import { PatternSet } from "../patterns/containment.ts";
import { openingsOf, sieveOf } from "../patterns/sieve.ts";
import { implicationIn, inheritanceIn, newlyReached } from "./links.ts";
import { keysOf, opened, role, type Widening } from "./widening.ts";

/** The roles and scopes that a name newly stands for, and the new owners. */
export function* nameWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const isCertain = true;
  const added = (namesIn: (snapshot: Snapshot) => Iterable<string>) => {
    const earlier = new Set(namesIn(before));
    return [...namesIn(after)].filter((name) => !earlier.has(name));
  };
  for (const [name, inherited] of newlyReached(inheritanceIn(before), inheritanceIn(after))) {
    for (const what of inherited) {
      yield { who: role(name), kind: "role", what, detail: "inherited", isCertain };
    }
  }
  const implied = newlyReached(implicationIn(before), implicationIn(after));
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
export function* reachWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const { byRole, fallback } = after.model.personas;
  const personas = [
    ...new Set([...byRole.values()].map(({ persona }) => persona).concat(fallback ?? [])),
  ];
  const entities = [...before.model.entities.values()].flatMap((ofKind) => [...ofKind.values()]);
  const barred = new Set(entities.flatMap((entity) => [...(entity.role_deny?.keys() ?? [])]));
  for (const name of keysOf(before.model.roles.scoped, after.model.roles.scoped)) {
    yield* newReach(before, after, name);
    if (newReach(after, before, name).next().done) {
      continue;
    }
    const led = before.model.personas.byRole.get(name)?.persona.view.name;
    const possible = { who: role(name), what: "*", isCertain: false };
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

function* newReach(before: Snapshot, after: Snapshot, name: string): Generator<Widening> {
  const [was, is] = [reachOf(before, name), reachOf(after, name)];
  const gain = (what: string, detail: string): Widening => ({
    who: role(name),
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
  const openings = openingsOf(sieveOf([], was.patterns ?? []), sieveOf([], is.patterns));
  for (const opening of openings) {
    yield opened(role(name), "workspace", opening);
  }
  if (is.isEverywhere && openings.length === 0) {
    yield gain("*", "also with no workspace at all");
  }
}

function reachOf({ document, model }: Snapshot, name: string) {
  const { reach = "assigned", platform = false } = model.roles.declared.get(name) ?? {};
  return {
    patterns: reach === "assigned" ? undefined : document.roles?.get(name)?.workspaces,
    isEverywhere: reach === "everywhere",
    isPlatform: platform,
    /** The one workspace in which it counts. */
    anchor: platform ? document.platformWorkspace : undefined,
  };
}
