import { reachable } from "../collections.ts";
import { allow, deny, type PartResult } from "../decision.ts";

import type { Model } from "../model/model.ts";
import { readNames } from "../roles/active.ts";
import type { ScopeModel } from "../scopes/compile.ts";
import type { EvaluationContext } from "./context.ts";
import { decideRole } from "./role.ts";

/** The `scopes` part: every one is held in the target, directly or through `implies`. */
export function decideScopes(
  model: Model,
  context: EvaluationContext,
  required: readonly string[],
): PartResult {
  const scopes = [...required];
  const held = listActiveScopes(model, context);
  const areHeld = scopes.every((name) => includesScope(model.scopes, held, name));
  return areHeld ? allow({ kind: "scopes_held", scopes }) : deny({ kind: "missing_scope", scopes });
}

/** Whether the credential's scopes count in the target. */
export function scopesApply({ identity, workspace }: EvaluationContext): boolean {
  return identity.scopesWorkspace === undefined || identity.scopesWorkspace === workspace;
}

/** A credential that carries a declared scope is bound by its scopes, and an API key always is. */
function listActiveScopes(model: Model, context: EvaluationContext): readonly string[] {
  const { withDefaultScopes } = model.roles;
  const carried = readNames(context.identity.scopes);
  const own = scopesApply(context) ? carried : [];
  if (
    withDefaultScopes.length === 0 ||
    context.identity.via === "api_key" ||
    carried.some((name) => model.scopes.has(name))
  ) {
    return own;
  }
  const roles = withDefaultScopes.filter(
    ({ name }) => decideRole(model.roles, context, name).allowed,
  );
  return [...own, ...roles.flatMap(({ defaultScopes }) => defaultScopes)];
}

function includesScope(model: ScopeModel, held: readonly string[], name: string): boolean {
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
