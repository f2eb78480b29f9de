// A slow, obvious evaluator, written from the description of the policy format. It imports nothing
// from the product, and has no parser: grants and conditions reach it as the data that print.ts
// turns into policy text.
import { own } from "./conditions.ts";
import { matchesAny } from "./patterns.ts";
import { decideConnection, decideRoute, decideTool, personaOf } from "./personas.ts";
import { activeRoles, decideCapability, lineOf, membershipIn } from "./roles.ts";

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
];
const CONTEXT = ["workspace", "resource", "agent", "channel"];
const allows = (kind) => ALLOWS.includes(kind);

function requirementOf({ methods }, name) {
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

function decideEntity({ kind, id }, { policy, identity, target, active }) {
  const entity = own(own(policy.entities, kind), id);
  if (entity === undefined) {
    return "unknown_entity";
  }
  const held = [...(identity.roles ?? []), ...(membershipIn(identity, target) ?? []), ...active];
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
  method(name, asking) {
    const requirement = requirementOf(asking.policy, name);
    return requirement === undefined ? "unknown_method" : decide(requirement, asking);
  },
  role: (name, { policy, active }) =>
    active.some((role) => lineOf(policy, role).includes(name)) ? "role_held" : "missing_role",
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
  anyOf(questions, asking) {
    const kinds = questions.map((question) => decide(question, asking));
    return kinds.find(allows) ?? kinds[0];
  },
  scopes: (names, { policy, identity }) =>
    names.every((name) => scopesHeld(policy, identity.scopes ?? []).includes(name))
      ? "scopes_held"
      : "missing_scope",
};

const partsOf = (question) =>
  Object.keys(PARTS).filter(
    (key) => key in question && !(key === "connection" && question.tool && !question[key]),
  );

function decide(question, asking) {
  if (question === "public" || question === "optional") {
    return "public";
  }
  if (question === "authenticated") {
    return "authenticated";
  }
  if (typeof question === "string") {
    return decideCapability(question, asking);
  }
  const kinds = [];
  for (const part of partsOf(question)) {
    const kind = PARTS[part](question[part], asking, question);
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

function isValid(question, context) {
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
    if (part === "scopes") {
      return Array.isArray(value) && value.length > 0 && value.every(isName);
    }
    if (part === "anyOf") {
      return Array.isArray(value) && value.length > 0 && value.every((one) => isValid(one, []));
    }
    return isName(value);
  };
  return (
    Object.keys(question).every((key) => Object.hasOwn(PARTS, key) || context.includes(key)) &&
    partsOf(question).length > 0 &&
    partsOf(question).every((part) => isFit(part, question[part]))
  );
}

function isPublic(policy, question) {
  if (typeof question === "string") {
    return question === "public" || question === "optional";
  }
  const alone = isValid(question, CONTEXT) && partsOf(question).join() === "method";
  return alone && ["public", "optional"].includes(requirementOf(policy, question.method));
}

/** The decision. It has the key `persona` only if the caller got as far as the question's parts. */
export function evaluate(policy, identity, question) {
  const verdict = (kind) => ({ allowed: allows(kind), kind });
  if (isPublic(policy, question)) {
    return verdict("public");
  }
  if (!identity) {
    return verdict("unauthenticated");
  }
  if (!isValid(question, CONTEXT)) {
    return verdict("invalid_question");
  }
  const { workspace: target = identity.workspace, resource, agent, channel } = question;
  const active = activeRoles(policy, identity, target);
  const isAdmitted =
    target === identity.workspace ||
    membershipIn(identity, target) !== undefined ||
    active.length > 0;
  const isForeign = own(resource, "workspace") !== undefined && resource.workspace !== target;
  if (!isAdmitted || isForeign) {
    return verdict("wrong_workspace");
  }
  const persona = personaOf(policy, active);
  const asking = { policy, identity, target, active, persona, resource, agent, channel };
  return { ...verdict(decide(question, asking)), persona };
}
