// A slow, obvious evaluator, written from the description of the policy format. It imports nothing
// from the product, and has no parser: grants and conditions reach it as the data that print.ts
// turns into policy text.
import { NOW, own } from "./conditions.ts";
import { matchesAny } from "./patterns.ts";
import {
  decideConnection,
  decideContent,
  decideRoute,
  decideTool,
  selectPersona,
} from "./personas.ts";
import { activeRoles, decideCapability, findMembership, listAncestors } from "./roles.ts";

/** The reason kinds that allow. */
export const ALLOWS = [
  ...[
    "public",
    "authenticated",
    "owner",
    "granted",
    "role_held",
    "scopes_held",
    "persona_held",
    "tool_allow",
  ],
  ...["connection_allow", "user_allow", "role_allow", "department_allow", "default_included"],
  ...["resource_allow", "prompt_allow", "acr_held", "login_recent"],
];
const CONTEXT = ["workspace", "resource", "agent", "channel", "group"];
const allows = (kind) => ALLOWS.includes(kind);

function findRequirement({ methods }, name) {
  const [longest] = Object.keys(methods)
    .filter((key) => key.endsWith("*") && name.startsWith(key.slice(0, -1)))
    .sort((a, b) => b.length - a.length);
  return own(methods, name) ?? (longest && methods[longest]);
}

function scopesHeld(policy, held) {
  const implied = Object.keys(policy.scopes).filter(
    (name) =>
      !held.includes(name) &&
      held.some((scope) => matchesAny(own(policy.scopes, scope)?.implies, name)),
  );
  return implied.length === 0 ? held : scopesHeld(policy, [...held, ...implied]);
}

function listScopes({ policy, identity, target, active }) {
  const { scopes = [], scopesWorkspace = target, via } = identity;
  const isBound = via === "api_key" || scopes.some((name) => Object.hasOwn(policy.scopes, name));
  const defaults = active
    .flatMap((role) => listAncestors(policy, role))
    .flatMap((role) => own(policy.roles, role)?.defaultScopes ?? []);
  return scopesHeld(policy, [
    ...(scopesWorkspace === target ? scopes : []),
    ...(isBound ? [] : defaults),
  ]);
}

function decideEntity({ kind, id }, { policy, identity, target, active }) {
  const entity = own(own(policy.entities, kind), id);
  if (entity === undefined) {
    return "unknown_entity";
  }
  const held = [...(identity.roles ?? []), ...(findMembership(identity, target) ?? []), ...active];
  const steps = [
    ["user", "deny", [identity.subject]],
    ["user", "allow", [identity.subject]],
    ["role", "deny", held],
    ["role", "allow", active],
    ["department", "deny", [identity.department]],
    ["department", "allow", [identity.department]],
  ];
  const step = steps.find(([key, access, values]) =>
    entity.rules?.some(
      (rule) => key in rule && values.includes(rule[key]) && (rule.access ?? "allow") === access,
    ),
  );
  if (step) {
    return `${step[0]}_${step[1]}`;
  }
  return entity.defaultIncluded ? "default_included" : "not_assigned";
}

/** The parts of a question, in the order in which they are tried. */
const PARTS = {
  authenticated: () => "authenticated",
  method(name, context) {
    const requirement = findRequirement(context.policy, name);
    return requirement === undefined ? "unknown_method" : decide(requirement, context);
  },
  role: (name, { policy, active }) =>
    active.some((role) => listAncestors(policy, role).includes(name))
      ? "role_held"
      : "missing_role",
  owner: (_, { policy, identity }) =>
    policy.owners.includes(identity.subject) ? "owner" : "not_owner",
  persona(name, { persona }) {
    if (persona === undefined) {
      return "no_persona";
    }
    return persona === name ? "persona_held" : "wrong_persona";
  },
  capability: decideCapability,
  entity: decideEntity,
  tool: decideTool,
  connection: decideConnection,
  route: decideRoute,
  resourceUri: (uri, context) => decideContent("resource", uri, context),
  prompt: (name, context) => decideContent("prompt", name, context),
  anyOf(questions, context) {
    const kinds = questions.map((question) => decide(question, context));
    return kinds.find(allows) ?? kinds[0];
  },
  scopes: (names, context) =>
    names.every((name) => listScopes(context).includes(name)) ? "scopes_held" : "missing_scope",
  acr: (values, { identity }) =>
    values.includes(identity.claims?.acr) ? "acr_held" : "insufficient_acr",
  maxAge: (seconds, { identity }) =>
    identity.claims?.auth_time >= NOW / 1000 - seconds ? "login_recent" : "login_too_old",
};

const listParts = (question) =>
  Object.keys(PARTS).filter(
    (key) => key in question && !(key === "connection" && question.tool && !question[key]),
  );

function decide(question, context) {
  if (question === "public" || question === "optional") {
    return "public";
  }
  if (question === "authenticated") {
    return "authenticated";
  }
  if (typeof question === "string") {
    return decideCapability(question, context);
  }
  const kinds = [];
  for (const part of listParts(question)) {
    const kind = PARTS[part](question[part], context, question);
    if (!allows(kind)) {
      return kind;
    }
    kinds.push(kind);
  }
  return kinds[0];
}

const isName = (value) => typeof value === "string" && value !== "" && value.length <= 256;
const isMethod = (value) =>
  isName(value) &&
  [...value].every((c) => c > " " && c <= "~" && !'"(),/:;<=>?@[\\]{}'.includes(c));

function isValid(question, contextKeys) {
  if (typeof question === "string") {
    return isName(question);
  }
  const isFit = (part, value) => {
    if (part === "authenticated" || part === "owner") {
      return value === true;
    }
    if (part === "entity") {
      return isName(value?.kind) && isName(value.id);
    }
    if (part === "route") {
      return isName(question.connection) && isMethod(value?.method) && value.path?.length <= 8192;
    }
    if (part === "maxAge") {
      return Number.isInteger(value) && value >= 0;
    }
    if (part === "scopes" || part === "acr") {
      return Array.isArray(value) && value.length > 0 && value.every(isName);
    }
    if (part === "anyOf") {
      return Array.isArray(value) && value.length > 0 && value.every((one) => isValid(one, []));
    }
    return isName(value);
  };
  return (
    Object.keys(question).every((key) => Object.hasOwn(PARTS, key) || contextKeys.includes(key)) &&
    listParts(question).length > 0 &&
    (question.group === undefined || question.channel !== undefined) &&
    listParts(question).every((part) => isFit(part, question[part]))
  );
}

function isPublic(policy, question) {
  if (typeof question === "string") {
    return question === "public" || question === "optional";
  }
  const alone = isValid(question, CONTEXT) && listParts(question).join() === "method";
  return alone && ["public", "optional"].includes(findRequirement(policy, question.method));
}

/** The decision. It has the key `persona` only if the caller got as far as the question's parts. */
export function evaluate(policy, identity, question) {
  const toDecision = (kind) => ({ allowed: allows(kind), kind });
  if (isPublic(policy, question)) {
    return toDecision("public");
  }
  if (!identity) {
    return toDecision("unauthenticated");
  }
  if (!isValid(question, CONTEXT)) {
    return toDecision("invalid_question");
  }
  const { workspace: target = identity.workspace, resource, agent, channel, group } = question;
  const active = activeRoles(policy, identity, target);
  const isAdmitted =
    target === identity.workspace ||
    findMembership(identity, target) !== undefined ||
    active.length > 0;
  const isForeign = own(resource, "workspace") !== undefined && resource.workspace !== target;
  if (!isAdmitted || isForeign) {
    return toDecision("wrong_workspace");
  }
  const persona = selectPersona(policy, active);
  const context = { policy, identity, target, active, persona, resource, agent, channel, group };
  return { ...toDecision(decide(question, context)), persona };
}
