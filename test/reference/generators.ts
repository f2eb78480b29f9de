// Names come from small pools, so that policies, callers and questions meet often.
import fc from "fast-check";
import { NOW } from "./conditions.ts";

const ODD = ["__proto__", "constructor"];
const ROLES = ["reader", ...ODD, "admin"];
const SUBJECTS = ["ana", "7", ...ODD];
const WORKSPACES = ["hq", "eu-1", ...ODD];
const DEPARTMENTS = ["sales", ...ODD];
const PERSONAS = ["analyst", "Zed", ...ODD];
const SCOPES = ["api.read", "api.write", ...ODD];
const TYPES = ["docs", ...ODD];
const ACTIONS = ["read", "constructor"];
const CAPABILITIES = TYPES.flatMap((type) => ACTIONS.map((action) => `${type}:${action}`));
const CONNECTIONS = ["crm-a", "crm-b", ...ODD];
const ATTRIBUTES = ["author", "size", "tags", "meta.level", ...ODD];
export const TOOLS = ["sql_read", "sql_drop", "a/b", ".x", "a|b", "a*", "a\nb", "😀", ...ODD];

const one = (...values) => fc.constantFrom(...values);
const list = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength });
const mix = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const record = (required, optional = {}) =>
  fc.record(
    { ...required, ...optional },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  );
const defined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
const rarely = (arbitrary) => mix([2, one(undefined)], [1, arbitrary]);
/** An object whose optional keys are mostly absent. */
const sparse = (required, optional) =>
  record({
    ...required,
    ...Object.fromEntries(Object.entries(optional).map(([key, value]) => [key, rarely(value)])),
  }).map(defined);
const some = (names, value) =>
  list(fc.tuple(one(...names), value), names.length).map(Object.fromEntries);
const all = (names, valueAt) =>
  fc.tuple(...names.map((name, at) => fc.tuple(one(name), valueAt(at)))).map(Object.fromEntries);

const scalar = one("ana", "7", 7, 3, -1.5, "true", "hq", "sales", "__proto__");
const value = mix(
  [5, scalar],
  [1, one(null, null, true, "", {})],
  [
    1,
    one(
      new Date(NOW - 1),
      new Date(NOW),
      new Date(NOW + 1),
      "2029-12-31T23:59:59Z",
      "2031-01-01T00:00:00Z",
    ),
  ],
  [3, list(fc.oneof(scalar, one(null, true)), 3)],
);
const attribute = record({ attribute: one(...ATTRIBUTES) });
const variable = record({
  variable: one(
    "subject",
    "workspace",
    "department",
    "claims.level",
    "claims.__proto__",
    "claims.constructor",
  ),
});
const left = mix([3, attribute], [1, variable]);
const comparison = mix(
  [
    4,
    record({
      left,
      op: one("=", "==", "!="),
      right: fc.oneof(
        variable,
        record({ literal: scalar }),
        record({ word: one("ana", "true", ...ODD) }),
      ),
    }),
  ],
  [
    2,
    record({
      left,
      op: one("<", "<=", ">", ">="),
      right: fc.oneof(variable, record({ literal: one(7, 3, -1.5) })),
    }),
  ],
  [
    3,
    record({
      left,
      op: one("in", "in", "not in"),
      right: fc.oneof(attribute, variable, record({ list: list(scalar, 3, 1) })),
    }),
  ],
  [1, record({ left, op: one("is null", "is not null") })],
  [1, record({ left, op: one("<", "<=", ">", ">="), right: one({ variable: "now" }) })],
  [1, record({ left: one({ variable: "now" }), op: one("<", "<=", ">", ">="), right: left })],
  [1, record({ call: one("yes", "no", "truthy") })],
);
const joined = (part) =>
  mix([2, comparison], [1, record({ op: one("and", "or"), parts: list(part, 3, 2) })]);
export const condition = joined(joined(comparison));

export const expression = record({
  actions: one(["read"], ["constructor"], ACTIONS, ["*"], ["manage"]),
  type: one(...TYPES, "*", "{docs,constructor}", "_*"),
  id: rarely(one("*", "d1", "d*", "7", "?", "__proto__")),
  where: mix([1, one(undefined)], [4, condition]),
});
const grant = mix(
  [1, one(...CAPABILITIES, "*", "docs:*", "*:read", "[c-d]*:re?d")],
  [2, expression],
);

const roles = all(ROLES, (at) =>
  sparse(
    {
      grants: list(grant, 2),
      inherits: fc.subarray(ROLES.slice(0, at)),
      platform: one(false, false, true),
    },
    {
      workspaces: one("assigned", "*", "*", ["eu-*"], ["hq", "__proto__"], ["*o*"], ["*"]),
      priority: one(1, 2),
      defaultScopes: list(one(...SCOPES), 1, 1),
    },
  ),
).map((declared) => {
  const mayInherit = (role) =>
    role.inherits.filter((parent) => role.platform || !declared[parent].platform);
  return Object.fromEntries(
    Object.entries(declared).map(([name, role]) => [name, { ...role, inherits: mayInherit(role) }]),
  );
});

const toolPattern = one(
  ...TOOLS,
  "*",
  "sql_*",
  "*_drop",
  "a?b",
  "?",
  "a|*",
  "a\\*",
  "[!s]*",
  "{sql,_}_*",
  "*o*o*",
);
const toolEntry = mix([4, toolPattern], [1, one(...ODD.map((name) => `group:${name}`))]);
const toolRules = {
  allow: list(fc.oneof(toolEntry, one("*")), 3),
  deny: list(toolEntry, 1),
  profile: one(...ODD),
};
const layers = some(["bot", "*", ...ODD], sparse({}, toolRules));
const channels = some(["bot", "*", ...ODD], sparse({}, { ...toolRules, groups: layers }));
const CONTENTS = ["file:///a/b", "FILE:///A/b", "db://x", "__proto__"];
const contentPattern = one(...CONTENTS, "*", "file:///a/*", "*/b");
const contentRules = sparse({}, { allow: list(contentPattern, 2), deny: list(contentPattern, 2) });
const connectionPattern = one(...CONNECTIONS, "crm-*", "*");
const apiRoute = record(
  { connection: fc.oneof(connectionPattern, one("*")), action: one("allow", "allow", "deny") },
  {
    methods: list(one("GET", "post", "HEAD", "P*", "*"), 2),
    paths: list(
      one(
        "/**",
        "/v1/**",
        "/v1/*",
        "/V1/a",
        "/**/b",
        "/*/?",
        "/v1/**/b",
        "/{v1,__proto__}",
        "/v[0-9]/a*",
        "/**/{a,b,v1/a}/**",
        "/v1/**/a/**/b",
      ),
      2,
    ),
  },
);
const persona = record(
  {
    tools: sparse({}, toolRules).chain((rules) => one(rules, { allow: ["*"], ...rules })),
    apiRoutes: list(apiRoute, 3),
  },
  {
    roles: list(one(...ROLES), 2),
    priority: one(0, 1, 2),
    resources: rarely(contentRules),
    prompts: rarely(contentRules),
    connections: sparse(
      {},
      { allow: list(connectionPattern, 2), deny: list(connectionPattern, 1) },
    ),
  },
);
const access = { access: one("allow", "deny", "allow") };
const entityRule = fc.oneof(
  record({ user: one(...SUBJECTS) }, access),
  record({ role: one(...ROLES) }, access),
  record({ department: one(...DEPARTMENTS) }, access),
);

const declaredParts = {
  authenticated: one(true),
  role: one(...ROLES),
  owner: one(true),
  persona: one(...PERSONAS),
  capability: one(...CAPABILITIES),
  scopes: list(one(...SCOPES), 2, 1),
  acr: list(one("mfa", "key"), 2, 1),
  maxAge: one(0, 60, 600),
};
const onePart = (parts) =>
  fc.oneof(...Object.entries(parts).map(([key, part]) => record({ [key]: part })));
const merged = (...objects) => fc.tuple(...objects).map((parts) => Object.assign({}, ...parts));
const keyword = one("public", "optional", "authenticated");
const requirement = fc.oneof(
  keyword,
  one(...CAPABILITIES),
  merged(onePart(declaredParts), onePart(declaredParts)),
  record({ anyOf: list(onePart(declaredParts), 2, 1) }),
);

/** A policy that loads, with its grants and conditions as data. */
export const policy = sparse(
  {
    capabilities: one(CAPABILITIES),
    platformWorkspace: one(undefined, "hq", "__proto__"),
    roles,
    rules: list(
      record({
        subject: one(
          "user",
          "user:ana",
          "user:__proto__",
          "7",
          "constructor",
          ...ROLES.map((name) => `role:${name}`),
        ),
        grant: expression,
      }),
      3,
    ),
    scopes: all(SCOPES, (at) =>
      sparse({}, { implies: at === 0 ? one([]) : list(one(...SCOPES.slice(0, at), "*.read"), 2) }),
    ),
    owners: fc.subarray(SUBJECTS),
    methods: some(["docs.get", "docs.*", "docs.g*", "d*", "*", ...ODD], requirement),
    personas: all(PERSONAS, () => persona),
    tools: sparse(
      {
        groups: all(ODD, () => list(toolPattern, 3, 1)),
        profiles: all(ODD, () => list(toolEntry, 4, 1)),
      },
      { ...toolRules, ownerOnly: list(toolEntry, 2), agents: layers, channels },
    ),
    entities: all(["skill", "__proto__"], () =>
      all(ODD, () => record({ rules: list(entityRule, 4) }, { defaultIncluded: fc.boolean() })),
    ),
  },
  { personaMapping: some(ROLES, one(...PERSONAS)), defaultPersona: one(...PERSONAS) },
);

const heldRoles = list(one(...ROLES, "toString"), 3);
export const identity = mix(
  [1, one(null)],
  [
    30,
    record(
      { subject: one(...SUBJECTS) },
      {
        roles: heldRoles,
        workspace: one(...WORKSPACES),
        memberships: some(WORKSPACES, heldRoles),
        scopes: list(one(...SCOPES, "toString"), 2),
        department: one(...DEPARTMENTS),
        claims: merged(
          some(["level", ...ODD], value),
          record(
            {},
            { acr: one("mfa", "key"), auth_time: one(0, 60, 61).map((age) => NOW / 1000 - age) },
          ),
        ),
        scopesWorkspace: rarely(one(...WORKSPACES)),
        via: one("jwt", "jwt", "api_key"),
      },
    ),
  ],
);

/** A resource without a workspace. */
export const row = fc
  .tuple(
    all(["author", "size", "tags"], () => value),
    some(ODD, value),
    record({}, { id: one("d1", "d2", 7, "__proto__", null), meta: record({}, { level: value }) }),
  )
  .map((objects) => Object.fromEntries(objects.flatMap(Object.entries)));

const path = mix(
  [
    4,
    one(
      "/",
      "/v1",
      "/v1/",
      "/v1/a",
      "/V1/a",
      "/V1/A",
      "/v1/a/b",
      "/v1/%61?x=/..;",
      "/v1/.x/b/",
      "/__proto__",
      "/b",
    ),
  ],
  [
    1,
    one(
      "v1",
      "/v1//a",
      "/v1/../a",
      "/v1/%2e",
      "/v1/a;b",
      "/v1#a",
      "/v1\\a",
      "/v1/%00",
      "/v1%2Fa",
      "/%zz",
      "/%2561",
    ),
  ],
);
const capability = mix([12, one(...CAPABILITIES)], [1, one("docs:*", ...ODD)]);
const part = mix(
  [5, onePart(declaredParts)],
  [2, onePart({ resourceUri: one(...CONTENTS), prompt: one(...CONTENTS) })],
  [4, record({ capability })],
  [2, record({ method: one("docs.get", "docs.grep", "docs.", "do", "toString", ...ODD) })],
  [
    2,
    record({
      entity: record({
        kind: one("skill", "skill", "__proto__", "__proto__", "constructor"),
        id: one(...ODD),
      }),
    }),
  ],
  [2, sparse({ tool: one(...TOOLS) }, { connection: one(...CONNECTIONS, "") })],
  [
    3,
    record(
      { connection: one(...CONNECTIONS) },
      { route: record({ method: one("GET", "head", "POST", "DELETE"), path }) },
    ),
  ],
);
const anyOf = record({ anyOf: list(fc.oneof(capability, part, merged(part, part)), 3, 1) });
const flawed = one(
  {},
  { role: "" },
  { role: undefined },
  { tool: "x".repeat(257) },
  { scopes: [] },
  { anyOf: [] },
  { owner: false },
  { maxAge: -1 },
  { acr: [] },
  { tool: "a/b", group: "bot" },
  { capability: 7 },
  { authenticated: true, constructor: "x" },
  { route: { method: "GET", path: "/" } },
  { connection: "crm-a", route: { method: "DELETE ", path: "/" } },
  { anyOf: [{ owner: true, workspace: "hq" }] },
);

/** The context of a question, without a resource. */
export const context = sparse(
  {},
  {
    workspace: one(...WORKSPACES),
    agent: one("bot", "toString", ...ODD),
    channel: one("bot", ...ODD),
    group: one("bot", "toString", ...ODD),
  },
).map(({ group, ...rest }) => (group && rest.channel ? { ...rest, group } : rest));
const parts = mix(
  [14, part],
  [4, merged(part, part)],
  [3, anyOf],
  [1, merged(part, anyOf)],
  [1, flawed],
);
const resource = fc
  .tuple(row, rarely(rarely(one(...WORKSPACES))))
  .map(([attributes, workspace]) => ({ ...attributes, ...defined({ workspace }) }));

export const question = mix(
  [1, keyword],
  [2, capability],
  [25, merged(parts, context, record({}, { resource }))],
);
/** A question for `filter`. Most are about capabilities, since only those look at the row. */
export const listQuestion = merged(
  fc.oneof(parts, record({ capability }), record({ anyOf: list(capability, 2, 2) })),
  context,
);
/** What `filterTools` takes beside the names. */
export const toolQuestion = merged(
  context,
  mix([3, one({})], [1, onePart(declaredParts)], [1, record({ connection: one(...CONNECTIONS) })]),
);
