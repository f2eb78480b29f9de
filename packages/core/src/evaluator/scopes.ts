import { reachable } from "../collections.ts";
import { allow, deny, type PartResult } from "../decision.ts";
import type { Identity } from "../identity.ts";
import { readNames } from "../roles/active.ts";
import type { ScopeModel } from "../scopes/compile.ts";

/** The `scopes` part: every one is held, directly or through `implies`. */
export function decideScopes(
  model: ScopeModel,
  identity: Identity,
  required: readonly string[],
): PartResult {
  const scopes = [...required];
  const areHeld = scopes.every((name) => holdsScope(model, identity, name));
  return areHeld ? allow({ kind: "scopes_held", scopes }) : deny({ kind: "missing_scope", scopes });
}

/** Whether the caller holds a scope, or one that implies it. */
export function holdsScope(model: ScopeModel, identity: Identity, name: string): boolean {
  const held = readNames(identity.scopes);
  const scope = model.get(name);
  if (scope === undefined) {
    return held.includes(name);
  }
  scope.satisfiedBy ??= new Set(
    [...reachable([scope], (implied) => implied.impliedBy)].map((found) => found.name),
  );
  const { satisfiedBy } = scope;
  return held.some((candidate) => satisfiedBy.has(candidate));
}

/** The roles that some scopes, and those they imply, name. */
export function mapScopesToRoles(model: ScopeModel, names: readonly string[]): string[] {
  const declared = names.flatMap((name) => model.get(name) ?? []);
  const scopes = reachable(declared, (scope) => scope.implies);
  return [...new Set([...scopes].flatMap((scope) => scope.role ?? []))];
}
