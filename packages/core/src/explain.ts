import type { Decision, Reason } from "./decision.ts";

type Sentences = {
  readonly [Kind in Reason["kind"]]: (
    reason: Extract<Reason, { kind: Kind }>,
    at: Phrases,
  ) => string;
};

/** Phrases for the decision's workspace and persona. */
interface Phrases {
  readonly where: string;
  readonly persona: string;
}

/** Names are quoted as JSON, so that one with a line break cannot forge a line in a log. */
const quote = (name: unknown) => JSON.stringify(name) ?? "none";
const quoteAll = (names: readonly string[]) => names.map(quote).join(", ");
const describeLayer = (layer: string, at: Phrases) =>
  layer === "persona" ? at.persona : `the ${layer} layer`;
const describeEntity = ({ entity }: { entity: { kind: string; id: string } }) =>
  `the ${quote(entity.kind)} entity ${quote(entity.id)}`;
const describeRule = ({ ruleId, justification }: { ruleId?: string; justification?: string }) =>
  (ruleId ? `, under the id ${quote(ruleId)}` : "") +
  (justification ? ` (${quote(justification)})` : "");
const describeHolder = (role: string | undefined) =>
  role === undefined ? "a rule" : `the role ${quote(role)}`;
const describeCall = (call: { method: string; path: string; connection: string }) =>
  `${quote(`${call.method} ${call.path}`)} on the connection ${quote(call.connection)}`;

const SENTENCES: Sentences = {
  public: () => "this is open to anyone",
  authenticated: (_, at) => `the caller is authenticated, and nothing more is required${at.where}`,
  unauthenticated: () => "there is no authenticated caller; send a valid credential",
  invalid_question: ({ problem }) =>
    `the question is malformed (${problem.replace(/\.$/, "")}); correct the code that asks it`,
  no_workspace: () =>
    "the request names no workspace and the caller has no home; name one, or put one in the token",
  wrong_workspace: ({ workspace }) =>
    workspace === undefined
      ? "the caller has no workspace here, but the role or the resource needs one; name the workspace in the question"
      : `the caller's roles do not reach the workspace ${quote(workspace)}, or the resource belongs to another (or, under \`strict\`, names none); ` +
        "make the caller a member there, or widen the role's `workspaces`",
  granted: (r, at) =>
    `${describeHolder(r.role)} gives ${quote(r.capability)}${at.where} through the grant ${quote(r.grant)}`,
  unknown_capability: (r) =>
    `the policy has no capability ${quote(r.capability)}; correct the name or declare it`,
  missing_capability: (r, at) =>
    `none of the caller's roles grants ${quote(r.capability)}${at.where}; grant it to one, or give the caller a role that has it`,
  condition_failed: (r) =>
    `${describeHolder(r.role)} gives ${quote(r.capability)} only under ${quote(r.grant)}, which is not met; ` +
    "pass a resource that meets it, or change the grant",
  role_held: (r, at) =>
    `the caller holds the role ${quote(r.role)}${at.where}, or one that inherits it`,
  missing_role: (r, at) =>
    `the caller lacks the role ${quote(r.role)}${at.where}; assign it, or one that inherits it`,
  scopes_held: (r) => `the credential has the scopes ${quoteAll(r.scopes)}`,
  missing_scope: (r) =>
    `the credential lacks at least one of the scopes ${quoteAll(r.scopes)}; get one that has them all`,
  acr_held: (r) => `the token's \`acr\` is one of ${quoteAll(r.acr)}`,
  insufficient_acr: (r) =>
    `the token's \`acr\` is none of ${quoteAll(r.acr)}; sign in again in such a way`,
  login_recent: (r) => `the caller signed in within the last ${r.maxAge} s`,
  login_too_old: (r) =>
    `the token's \`auth_time\` does not show a sign-in within the last ${r.maxAge} s; sign in again`,
  owner: () => "the caller is one of the policy's owners",
  not_owner: () => "only an owner may do this; add the caller's subject to `owners`",
  unknown_method: (r) =>
    `the policy does not classify the method ${quote(r.method)}; add it to \`methods\``,
  persona_held: (r) => `the caller has the persona ${quote(r.persona)}`,
  no_persona: (_, at) =>
    `the caller's roles lead to no persona${at.where}; list one of them in a persona's \`roles\``,
  wrong_persona: (r, at) =>
    `the caller has ${at.persona} and not ${quote(r.persona)}; change their roles, the priorities or \`personaMapping\``,
  tool_allow: (r, at) =>
    `${at.persona} allows the tool ${quote(r.tool)} through the pattern ${quote(r.pattern)}`,
  tool_deny: (r, at) =>
    `${describeLayer(r.layer, at)} denies the tool ${quote(r.tool)} through the pattern ${quote(r.pattern)}; narrow or remove that deny`,
  tool_not_allowed: (r, at) =>
    `${describeLayer(r.layer, at)} does not allow the tool ${quote(r.tool)}; the \`allow\` list there, and any profile, must match it`,
  connection_allow: (r, at) => `${at.persona} may use the connection ${quote(r.connection)}`,
  connection_deny: (r, at) =>
    `${at.persona} denies the connection ${quote(r.connection)} through the pattern ${quote(r.pattern)}; narrow or remove that deny`,
  connection_not_allowed: (r, at) =>
    `${at.persona} does not allow the connection ${quote(r.connection)}; add it to \`connections.allow\``,
  route_deny: (r, at) =>
    `${at.persona} denies ${describeCall(r)}; narrow or remove that rule in \`apiRoutes\``,
  route_not_allowed: (r, at) =>
    `${at.persona} has no rule that allows ${describeCall(r)}; add one to \`apiRoutes\``,
  resource_allow: (r) => `no rule keeps the caller from the resource ${quote(r.uri)}`,
  resource_deny: (r, at) =>
    `${at.persona} denies the resource ${quote(r.uri)} through the pattern ${quote(r.pattern)}; narrow or remove that deny`,
  resource_not_allowed: (r, at) =>
    `${at.persona} does not allow the resource ${quote(r.uri)}; add it to \`resources.allow\``,
  prompt_allow: (r) => `no rule keeps the caller from the prompt ${quote(r.prompt)}`,
  prompt_deny: (r, at) =>
    `${at.persona} denies the prompt ${quote(r.prompt)} through the pattern ${quote(r.pattern)}; narrow or remove that deny`,
  prompt_not_allowed: (r, at) =>
    `${at.persona} does not allow the prompt ${quote(r.prompt)}; add it to \`prompts.allow\``,
  invalid_path: () =>
    "servers read the route's path in different ways; write it from its first slash, without dot segments or odd escapes",
  unknown_entity: (r) =>
    `the policy does not know ${describeEntity(r)}; declare it in \`entities\``,
  user_allow: (r) =>
    `a rule allows the user ${quote(r.user)} to use ${describeEntity(r)}${describeRule(r)}`,
  user_deny: (r) =>
    `a rule bars the user ${quote(r.user)} from ${describeEntity(r)}${describeRule(r)}; remove that rule`,
  role_allow: (r) =>
    `a rule allows the role ${quote(r.role)} to use ${describeEntity(r)}${describeRule(r)}`,
  role_deny: (r) =>
    `a rule bars the role ${quote(r.role)} from ${describeEntity(r)}${describeRule(r)}; remove it, or add a rule for this user`,
  department_allow: (r) =>
    `a rule allows the department ${quote(r.department)} to use ${describeEntity(r)}${describeRule(r)}`,
  department_deny: (r) =>
    `a rule bars the department ${quote(r.department)} from ${describeEntity(r)}${describeRule(r)}; ` +
    "remove it, or add a rule for this user or role",
  default_included: (r) => `${describeEntity(r)} is open to every caller whom no rule bars`,
  not_assigned: (r) =>
    `no rule gives the caller ${describeEntity(r)}; add one for their user, role or department`,
  secret_leak: (r) =>
    `the arguments hold a secret (${quote(r.patternName)}) at ${quote(r.location)}; take it out, and replace it if it is real`,
  unscannable_arguments: (r) =>
    r.limit === "unparsed"
      ? "a secret scan cannot read a stream, a file or an unparsed body; parse it before the guard"
      : `the arguments are past the ${r.limit} that a secret scan reads; send less`,
  scope_violation: (r) =>
    `governance demands the scope ${quote(r.required)}${r.tool === undefined ? "" : ` for ${quote(r.tool)}`}; get a credential that has it`,
  tool_blocked: (r) =>
    `the list ${quote(r.listId)} blocks ${quote(r.tool)}; take it off that list, or add to \`exceptRoles\``,
  rate_limit_exceeded: ({ window, retryAfterMs }) =>
    `the limit of ${window.limit} in ${window.seconds} s is used up; wait ${retryAfterMs} ms, or raise it`,
  limiter_unavailable: () => "the rate limiter cannot be reached; check its Redis",
  hook_deny: (r) =>
    `the hook ${quote(r.policy)} refuses${r.reason === undefined ? "" : ` with ${quote(r.reason.kind)}`}; see that hook's own rules`,
  hook_unavailable: (r) =>
    `the hook ${quote(r.hook)} failed or ran out of time; see the log for why`,
};

/**
 * One plain sentence on why a decision fell as it did, and for a denial what would change it. For
 * operators, not clients.
 */
export function explain({ allowed, reason, workspace, persona }: Decision): string {
  const setting = {
    where: workspace === undefined ? "" : ` in the workspace ${quote(workspace)}`,
    persona: persona === undefined ? "the caller's persona" : `the persona ${quote(persona)}`,
  };
  // A decision that was recorded by a later release can have a kind that this one does not know.
  const sentence = Object.hasOwn(SENTENCES, reason.kind)
    ? (SENTENCES[reason.kind] as (reason: Reason, at: Phrases) => string)(reason, setting)
    : `the reason is ${quote(reason.kind)}`;
  return `${allowed ? "Allowed" : "Denied"}: ${sentence}.`;
}
