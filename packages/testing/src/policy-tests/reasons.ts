import { didYouMean, type Problem, type Reason } from "@claimgate/core";
import type { TestCase } from "./format.ts";

/** An object, so that the compiler refuses a kind too many or too few. */
const KINDS = Object.keys({
  public: true,
  authenticated: true,
  unauthenticated: true,
  invalid_question: true,
  no_workspace: true,
  wrong_workspace: true,
  granted: true,
  unknown_capability: true,
  missing_capability: true,
  condition_failed: true,
  role_held: true,
  missing_role: true,
  scopes_held: true,
  missing_scope: true,
  owner: true,
  not_owner: true,
  acr_held: true,
  insufficient_acr: true,
  login_recent: true,
  login_too_old: true,
  resource_allow: true,
  resource_deny: true,
  resource_not_allowed: true,
  prompt_allow: true,
  prompt_deny: true,
  prompt_not_allowed: true,

  unknown_method: true,
  persona_held: true,
  no_persona: true,
  wrong_persona: true,
  tool_allow: true,
  tool_deny: true,
  tool_not_allowed: true,
  connection_allow: true,
  connection_deny: true,
  connection_not_allowed: true,
  route_deny: true,
  route_not_allowed: true,
  invalid_path: true,
  unknown_entity: true,
  user_allow: true,
  user_deny: true,
  role_allow: true,
  role_deny: true,
  department_allow: true,
  department_deny: true,
  default_included: true,
  not_assigned: true,
  secret_leak: true,
  unscannable_arguments: true,
  scope_violation: true,
  tool_blocked: true,
  rate_limit_exceeded: true,
  limiter_unavailable: true,
  hook_deny: true,
  hook_unavailable: true,
} satisfies Record<Reason["kind"], true>);

/** Why no decision can have the reason that a case expects. The path starts at the reason. */
export function validateReason(reason: TestCase["reason"]): Problem | undefined {
  const kind = typeof reason === "string" ? reason : reason?.kind;
  if (kind === undefined || KINDS.some((known) => known === kind)) {
    return undefined;
  }
  return {
    path: typeof reason === "string" ? [] : ["kind"],
    message: `unknown reason kind ${JSON.stringify(kind)}`,
    hint: didYouMean(String(kind), KINDS) ?? "`claimgate explain` shows the kind of a decision.",
  };
}
