/** The layers that a tool call passes. `ownerOnly` has a reason of its own. */
type ToolLayer = "global" | "agent" | "channel" | "group" | "persona";

/** What every reason about an entity carries. */
interface AboutEntity {
  entity: { kind: string; id: string };
  justification?: string;
  /** The `id` of the rule that decided. */
  ruleId?: string;
}

/** How many uses a rate limit allows in how long. */
type RateWindow = { readonly limit: number; readonly seconds: number };

/** A hook's own reason, with whatever fields it gave. */
type HookReason = { readonly kind: string; readonly [field: string]: unknown };

/** Why a question was allowed. Later releases may add kinds. */
export type AllowReason = Readonly<
  | { kind: "public" }
  | { kind: "authenticated" }
  | { kind: "owner" }
  | { kind: "granted"; capability: string; role?: string; grant: string }
  | { kind: "role_held"; role: string }
  | { kind: "scopes_held"; scopes: readonly string[] }
  | { kind: "persona_held"; persona: string }
  | { kind: "tool_allow"; tool: string; pattern: string }
  | { kind: "connection_allow"; connection: string; pattern?: string }
  | { kind: "resource_allow"; uri: string; pattern?: string }
  | { kind: "prompt_allow"; prompt: string; pattern?: string }
  | { kind: "acr_held"; acr: readonly string[] }
  | { kind: "login_recent"; maxAge: number }
  | ({ kind: "user_allow"; user: string } & AboutEntity)
  | ({ kind: "role_allow"; role: string } & AboutEntity)
  | ({ kind: "department_allow"; department: string } & AboutEntity)
  | ({ kind: "default_included" } & AboutEntity)
>;

/** Why a question was denied. Later releases may add kinds. */
export type DenyReason = Readonly<
  | { kind: "unauthenticated" }
  | { kind: "invalid_question"; problem: string }
  | { kind: "no_workspace" }
  | { kind: "wrong_workspace"; workspace?: string }
  | { kind: "unknown_capability"; capability: string }
  | { kind: "missing_capability"; capability: string }
  | { kind: "condition_failed"; capability: string; role?: string; grant: string }
  | { kind: "missing_role"; role: string }
  | { kind: "missing_scope"; scopes: readonly string[] }
  | { kind: "insufficient_acr"; acr: readonly string[] }
  | { kind: "login_too_old"; maxAge: number }
  | { kind: "not_owner" }
  | { kind: "unknown_method"; method: string }
  | { kind: "no_persona" }
  | { kind: "wrong_persona"; persona: string }
  | { kind: "tool_deny"; tool: string; layer: ToolLayer; pattern: string }
  | { kind: "tool_not_allowed"; tool: string; layer: ToolLayer }
  | { kind: "connection_deny"; connection: string; pattern: string }
  | { kind: "connection_not_allowed"; connection: string }
  | { kind: "route_deny"; connection: string; method: string; path: string; pattern?: string }
  | { kind: "route_not_allowed"; connection: string; method: string; path: string }
  | { kind: "invalid_path" }
  | { kind: "resource_deny"; uri: string; pattern: string }
  | { kind: "resource_not_allowed"; uri: string }
  | { kind: "prompt_deny"; prompt: string; pattern: string }
  | { kind: "prompt_not_allowed"; prompt: string }
  | ({ kind: "unknown_entity" } & AboutEntity)
  | ({ kind: "user_deny"; user: string } & AboutEntity)
  | ({ kind: "role_deny"; role: string } & AboutEntity)
  | ({ kind: "department_deny"; department: string } & AboutEntity)
  | ({ kind: "not_assigned" } & AboutEntity)
  | { kind: "secret_leak"; patternId: string; patternName: string; location: string }
  | { kind: "unscannable_arguments"; limit: "size" | "depth" | "unparsed" }
  | { kind: "scope_violation"; tool?: string; required: string }
  | { kind: "tool_blocked"; tool: string; listId: string }
  | { kind: "rate_limit_exceeded"; window: RateWindow; retryAfterMs: number }
  | { kind: "limiter_unavailable" }
  | { kind: "hook_deny"; policy: string; reason?: HookReason }
  | { kind: "hook_unavailable"; hook: string }
>;

/** Why a question was decided as it was. */
export type Reason = AllowReason | DenyReason;

/** The answer of one part of a question. */
export type PartResult = Readonly<
  { allowed: true; reason: AllowReason } | { allowed: false; reason: DenyReason }
>;

/**
 * The answer to a question, with the target workspace and the caller's persona there, where they
 * have one.
 */
export type Decision = PartResult & { readonly workspace?: string; readonly persona?: string };

/** An allowing result. */
export const allow = (reason: AllowReason): PartResult => ({ allowed: true, reason });

/** A denying result. */
export const deny = (reason: DenyReason): PartResult => ({ allowed: false, reason });

// These two do not call the two above: an engine that sees many objects from one literal survive
// puts all later ones straight into the old generation, which makes each short-lived result
// several times as dear.

/** An allowing result that is kept, and shared between decisions. */
export const cachedAllow = (reason: AllowReason): PartResult => ({
  allowed: true,
  reason: Object.freeze(reason),
});

/** A denying result that is kept, and shared between decisions. */
export const cachedDeny = (reason: DenyReason): PartResult => ({
  allowed: false,
  reason: Object.freeze(reason),
});
