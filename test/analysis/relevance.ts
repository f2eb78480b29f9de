// Says which change accounts for a newly allowed question. It reads only the changes and the
// evaluator.
import {
  canAccessWorkspace,
  checkApiRoute,
  compileApiRoutes,
  compileNamePattern,
  compilePatternList,
  createContext,
  Diagnostics,
  decideParts,
  findMatchedParts,
  isKeyword,
  PART_NAMES,
} from "@claimgate/core";
import { appliesTo, checkNames } from "@claimgate/gate";

const fits = (what, name) =>
  what === name || compilePatternList([compileNamePattern(what)]).first(name) !== undefined;

/**
 * The governance steps that object to a question that the policy allows. In an `anyOf` they see
 * only the alternative that allowed, so there even a narrowing can lift an objection. The diff
 * makes no promise about that.
 */
function objections(snapshot, identity, question) {
  const { model } = snapshot;
  if (model.governance.length === 0 || !identity || question.anyOf) {
    return [];
  }
  const input = {
    snapshot,
    identity,
    matched: findMatchedParts(model, identity, question),
    source: {},
    question,
    decision: snapshot.check(identity, question),
  };
  return model.governance.filter((step) => appliesTo(step, input) && checkNames(step, input));
}

/** Whether the policy and its governance allow. */
export const allows = (snapshot, identity, question) =>
  snapshot.can(identity, question) && objections(snapshot, identity, question).length === 0;

function routeFits({ what, detail }, { connection, route }) {
  const [, action, methods, paths, pattern] = /^(\w+) (\S+) (.+) on (\S+)$/.exec(what);
  if (!fits(pattern, connection)) {
    return false;
  }
  if (detail?.includes("no rule restricts")) {
    return true;
  }
  const rule = {
    action,
    methods: methods.split(","),
    paths: paths.split(", "),
    connection: pattern,
  };
  const refusal = checkApiRoute(compileApiRoutes([rule], [], new Diagnostics()), connection, route);
  return action === "deny" ? refusal?.reason.kind === "route_deny" : refusal === undefined;
}

/**
 * One change for each obstacle that the question met in the old policy, with `undefined` where none
 * accounts for it.
 */
export function accountsFor(widenings, before, after, identity, question) {
  const context = typeof question === "string" ? undefined : question;
  const [was, is] = [before, after].map(({ model }) =>
    createContext(model, identity ?? { subject: "" }, context),
  );
  const held = [...(identity?.roles ?? []), ...Object.values(identity?.memberships ?? {}).flat()];
  const passed = (part) => decideParts(before.model, was, part).allowed;
  const passes = (part) => decideParts(after.model, is, part).allowed;

  function concerns({ who: { type, name }, kind }) {
    if (type === "everyone" || type === "callers") {
      return true;
    }
    // A role's deny and its persona also matter where the role is not active.
    if (type === "role") {
      return (
        kind === "entity" ? held : kind === "persona" ? [...was.roles, ...is.roles] : is.roles
      ).includes(name);
    }
    if (type === "scope") {
      return identity?.scopes?.includes(name);
    }
    if (type === "persona") {
      return is.persona?.view.name === name;
    }
    if (type === "user") {
      return identity?.subject === name;
    }
    if (type === "department") {
      return identity?.department === name;
    }
    const layers = (snapshot) => snapshot.document.tools?.[`${type}s`];
    const isListed = [before, after].some((snapshot) => layers(snapshot)?.has(is[type]));
    return is[type] !== undefined && name === (isListed ? is[type] : "*");
  }
  const find = (kind, isAbout) =>
    widenings.find((change) => change.kind === kind && concerns(change) && isAbout(change));
  const named = (kind, name) => find(kind, ({ what }) => what === name);

  const reaches = (what) =>
    what === "*" ||
    (what === "assigned" && is.workspace === is.home) ||
    fits(what, is.workspace ?? "");
  /** A role that is newly active in the target, and helps. */
  const newRole = (helps = (_role) => true) =>
    find(
      "workspace",
      ({ who, what }) => !was.roles.includes(who.name) && reaches(what) && helps(who.name),
    );
  const meetsAlone = (part) => (role) =>
    decideParts(after.model, { ...is, granting: [role], roles: [role] }, part).allowed;
  const isDropped = ({ who, what }) =>
    what === "*" && was.roles.includes(who.name) && !is.roles.includes(who.name);

  function newPersona() {
    const name = is.persona?.view.name;
    if (name === was.persona?.view.name) {
      return undefined;
    }
    const leadsThere = (role) => after.model.personas.byRole.get(role)?.persona.view.name === name;
    return named("persona", name) ?? newRole(leadsThere) ?? find("persona", isDropped);
  }

  const newScope = (scope) => named("scope", scope) ?? newRole(meetsAlone({ scopes: [scope] }));
  const newContent = (kind, name) =>
    find(kind, ({ what }) => fits(what, name) || fits(what.toLowerCase(), name.toLowerCase())) ??
    newPersona();
  const LEAVES = {
    capability: (part) => named("capability", part.capability) ?? newRole(meetsAlone(part)),
    role: (part) => named("role", part.role) ?? newRole(meetsAlone(part)),
    owner: () => named("owner", "owners"),
    persona: newPersona,
    resourceUri: (part) => newContent("resource", part.resourceUri),
    prompt: (part) => newContent("prompt", part.prompt),
    entity: (part) =>
      named("entity", `${part.entity.kind}/${part.entity.id}`) ??
      newRole(meetsAlone(part)) ??
      find("entity", isDropped),
    tool: (part) =>
      find("tool", ({ what }) => fits(what, part.tool)) ??
      (decideParts(before.model, was, part).reason.kind === "not_owner"
        ? LEAVES.owner()
        : newPersona()),
    connection: ({ connection }) =>
      find("connection", ({ what }) => fits(what, connection)) ?? newPersona(),
    route: (part) => find("route", (change) => routeFits(change, part)) ?? newPersona(),
  };
  const isComplete = (found) => found.length > 0 && !found.includes(undefined);
  const methodChange = (method) => find("method", ({ what }) => fits(what, method));

  function ofParts(asked) {
    if (typeof asked === "string") {
      return isKeyword(asked) ? [] : ofParts({ capability: asked });
    }
    return PART_NAMES.filter((key) => (asked[key] ?? "") !== "").flatMap((key) => {
      const part = { [key]: asked[key], ...(key === "route" && { connection: asked.connection }) };
      if (passed(part) || (key === "route" && !passed({ connection: asked.connection }))) {
        return [];
      }
      if (key === "scopes") {
        return asked.scopes.filter((scope) => !passed({ scopes: [scope] })).map(newScope);
      }
      if (key === "anyOf") {
        return asked.anyOf.filter(passes).map(ofParts).find(isComplete) ?? [undefined];
      }
      if (key !== "method") {
        return [LEAVES[key](part)];
      }
      const earlier = before.findMethodRule(asked.method)?.question;
      const found = earlier !== undefined && passes(earlier) ? ofParts(earlier) : [];
      return isComplete(found) ? found : [methodChange(asked.method)];
    });
  }

  if (before.can(identity, question)) {
    return objections(before, identity, question).map(
      (step) =>
        named("governance", step.type) ??
        newRole((role) => step.exceptRoles.includes(role)) ??
        (step.type === "scopeCheck" ? newScope(step.scope) : undefined),
    );
  }
  const isPublic = context?.method !== undefined && after.can(null, question);
  if (isPublic) {
    return [
      find("method", ({ who, what }) => who.type === "everyone" && fits(what, context.method)),
    ];
  }
  return [...(canAccessWorkspace(before.model, was) ? [] : [newRole()]), ...ofParts(question)];
}
