// An edit grafts a part of one random policy onto another, so it needs no generator of its own.
import fc from "fast-check";
import * as random from "../reference/generators.ts";

const ANY = Symbol("any key");
const PLACES = [
  ["platformWorkspace"],
  ...["grants", "inherits", "inherits", "workspaces", "platform", "defaultScopes"].map((key) => [
    "roles",
    ANY,
    key,
  ]),
  ["roles", ANY, "grants", ANY, "where"],
  ["roles", ANY, "grants", ANY, "where", "parts"],
  ["roles", ANY, "grants", ANY, "id"],
  ["rules"],
  ["rules", ANY, "subject"],
  ["rules", ANY, "grant", "where"],
  ["rules", ANY, "grant", "where", "op"],
  ["capabilities"],
  ["scopes", ANY, "implies"],
  ["scopes", ANY],
  ["scopes", ANY, "role"],
  ["owners"],
  ["methods", ANY],
  ["methods", ANY, ANY],
  ...["roles", "priority", "apiRoutes", "resources", "prompts"].map((key) => [
    "personas",
    ANY,
    key,
  ]),
  ...["tools", "connections", "resources", "prompts"].map((key) => ["personas", ANY, key, ANY]),
  ["personas", ANY, "apiRoutes", ANY, ANY],
  ["personaMapping"],
  ["personaMapping", ANY],
  ["defaultPersona"],
  ["tools", ANY],
  ...["groups", "profiles", "agents", "channels"].map((key) => ["tools", key, ANY]),
  ["tools", "channels", ANY, "groups"],
  ["tools", "channels", ANY, "groups", ANY],
  ["entities", ANY, ANY],
  ...["rules", "defaultIncluded"].map((key) => ["entities", ANY, ANY, key]),
  ["entities", ANY, ANY, "rules", ANY, "access"],
  ["governance"],
  ["governance"],
  ["governance", ANY, ANY],
];

const one = (...values) => fc.constantFrom(...values);
const tools = fc.array(
  one("sql_*", "SQL_DROP", "Sql_*", "[!s]*", "*", "a?b", "docs.*", "group:constructor"),
  {
    minLength: 1,
    maxLength: 2,
  },
);
const step = (required, optional) =>
  fc.record(
    {
      ...required,
      ...optional,
      exceptRoles: fc.subarray(["reader", "admin"]),
      on: one(["tool"], ["method"]),
    },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  );
const governance = fc.array(
  fc.oneof(
    step({ type: one("blocklist"), tools }, {}),
    step({ type: one("scopeCheck"), scope: one("api.read", "api.write") }, { tools }),
  ),
  { maxLength: 2 },
);

/** The reference's policies, with what its evaluator leaves out. */
export const policy = fc
  .tuple(
    random.policy,
    fc.oneof(one([]), governance),
    one(undefined, "reader", "admin"),
    fc.boolean(),
  )
  .map(([base, governance, role, hasSpare]) => ({
    ...base,
    capabilities: [...base.capabilities, ...(hasSpare ? ["docs:spare"] : [])],
    scopes: { ...base.scopes, "api.read": { ...base.scopes["api.read"], role } },
    governance,
  }));

/** Gives a function that picks from a list, the same way for the same seed. */
export function picker(seed) {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}

/** The policy with one small edit. It may not load. */
export const edited = (original, donor, pick) => graft(original, donor, pick(PLACES), pick);

const isObject = (value) => typeof value === "object" && value !== null;
const child = (value, key) =>
  isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
const keysOf = (value) => (isObject(value) ? Object.keys(value) : []);

function graft(own, given, [step, ...rest], pick) {
  if (step === undefined) {
    return replacement(own, given, pick);
  }
  if (!isObject(own)) {
    return own;
  }
  if (Array.isArray(own)) {
    const at = Number(pick(keysOf(own)));
    return own.map((item, index) =>
      index === at ? graft(item, child(given, pick(keysOf(given))), rest, pick) : item,
    );
  }
  const key = step === ANY ? pick([...keysOf(own), ...keysOf(given)]) : step;
  if (key === undefined) {
    return own;
  }
  const entries = new Map(Object.entries(own)).set(
    key,
    graft(child(own, key), child(given, key), rest, pick),
  );
  return Object.fromEntries([...entries].filter(([, value]) => value !== undefined));
}

function replacement(own, given, pick) {
  if (!Array.isArray(own)) {
    return given;
  }
  const added = Array.isArray(given) && given.length > 0 ? [pick(given)] : [];
  return pick([
    given,
    [...new Set([...own, ...added])],
    own.toSpliced(Number(pick(keysOf(own))), 1),
  ]);
}
