import { lintPolicy } from "@claimgate/analysis";
import { expect, it } from "vitest";
import { compile } from "./support.ts";

const persona = (section, rest = {}) => ({ personas: { p: section }, ...rest });
const routes = (allow, deny) =>
  persona({
    connections: { allow: ["*"] },
    apiRoutes: [
      { connection: "crm", ...allow },
      { connection: "c*", action: "deny", ...deny },
    ],
  });
const tie = (priority, rest = {}) => ({
  personas: { q: { roles: ["b", "a"] }, p: { roles: ["a"], priority } },
  ...rest,
});
const entity = (rules, roles = { finance: {} }) => ({
  roles,
  entities: { skill: { s: { rules } } },
});
const manyRoles = Object.fromEntries([...Array(6000).keys(), "finance"].map((name) => [name, {}]));
const where = (condition) => ({
  capabilities: ["docs:read"],
  roles: { a: { grants: [`read on docs where ${condition}`] } },
});
const rule = (text) => ({ capabilities: ["docs:read"], roles: { a: {} }, rules: [text] });
const kind = (name, section = {}) => ({ entities: { [name]: { x: section } } });
const ANY = expect.any(String);
const hides = (text) => `a deny wholly hides "${text}"`;
const OPEN = "an empty or absent connection allow list permits every connection that is not denied";

it.each([
  [
    "ungranted_capability",
    "capabilities.docs:read",
    'no role or rule grants "docs:read"',
    { capabilities: ["docs:read"] },
    { capabilities: ["docs:read"], rules: ["user:ana:read on docs"] },
  ],
  [
    "unanchored_role",
    "roles.a.workspaces",
    `"a" reaches every workspace from any tenant's token, as there is no platformWorkspace`,
    { roles: { a: { workspaces: "*" } } },
    { roles: { a: { workspaces: "*", platform: true } }, platformWorkspace: "hq" },
  ],
  [
    "unanchored_role",
    "roles.a.workspaces",
    expect.any(String),
    { roles: { a: { workspaces: ["hq", "**"] } } },
    { roles: { a: { workspaces: ["hq", "eu-*"], crossTenant: true } } },
  ],
  [
    "unanchored_role",
    "roles.a.workspaces",
    ANY,
    { roles: { a: { workspaces: "*", platform: true } } },
    { roles: { a: { workspaces: "assigned", platform: true } } },
  ],
  [
    "unanchored_role",
    "roles.a.workspaces",
    `"a" reaches other workspaces from any tenant's token, as it is not a platform role`,
    { platformWorkspace: "hq", roles: { a: { workspaces: ["eu-*"] } } },
    { platformWorkspace: "hq", roles: { a: { workspaces: ["eu-*"], platform: true } } },
  ],
  ...["slack-*", "bot?", "{a,b}", "[ab]"].map((name) => [
    "wildcard_name",
    `tools.agents.${name}`,
    ANY,
    { tools: { agents: { [name]: {} } } },
    { tools: { agents: { [name]: { exactName: true }, "*": {} } } },
  ]),
  [
    "wildcard_name",
    "tools.channels.web.groups.a*",
    ANY,
    { tools: { channels: { web: { groups: { "a*": {} } } } } },
    { tools: { channels: { web: { groups: { "*": {} } } } } },
  ],
  ["wildcard_name", "rules.0", ANY, rule("user:*:read on docs"), rule("user:read on docs")],
  [
    "wildcard_name",
    "entities.skill.s.rules.0.user",
    ANY,
    entity([{ user: "*" }]),
    entity([{ user: "bo" }]),
  ],
  [
    "bare_subject",
    "rules.0",
    'the rule grants only to the user whose subject is "project"',
    rule("project:* on docs:*"),
    rule("user:project:* on docs:*"),
  ],
  ["bare_subject", "rules.0", ANY, rule("a:read on docs"), rule("role:a:read on docs")],
  ...["mcp-server", "mcpServer", "mcp_servers", "Plugin", "skils", "agnet", "gatway_rout"].map(
    (name) => [
      "misspelt_entity_kind",
      `entities.${name}`,
      ANY,
      kind(name),
      kind(name, { customKind: true }),
    ],
  ),
  ...["book", "event", "ftp_server", "login"].map((name) => [
    "misspelt_entity_kind",
    "entities.hooks",
    ANY,
    kind("hooks"),
    kind(name),
  ]),
  ...[
    ["a = null", "a is null"],
    ["a != NULL", "a != 'NULL'"],
    ["a in [x, null]", "null in [x]"],
    ["a = subject", "subject = $subject"],
    ["a = claims.team", "a = $claims.team"],
    ["a > now", "a = now"],
  ].map(([wrong, right]) => ["bare_word", "roles.a.grants.0", ANY, where(wrong), where(right)]),
  [
    "bare_word",
    "rules.0",
    ANY,
    rule("user:read on docs where a == workspace"),
    rule('user:read on docs where a == "workspace"'),
  ],
  [
    "hidden_allow",
    "personas.p.prompts.allow.0",
    hides("a"),
    persona({ prompts: { allow: ["a"], deny: ["*"] } }),
    persona({ prompts: { allow: ["*"], deny: ["a"] } }),
  ],
  [
    "catch_all_method",
    "methods.*",
    "a catch-all also admits every method that is added later",
    { methods: { "*": "authenticated" } },
    { methods: { "d*": "authenticated" } },
  ],
  [
    "default_persona",
    "defaultPersona",
    'every caller without a known role gets the default persona "p"',
    persona({}, { defaultPersona: "p" }),
    persona({}),
  ],
  [
    "persona_tie",
    "personas.q.roles.1",
    'the persona "p" lists "a" at the same priority, and wins by its name',
    tie(0),
    tie(1),
  ],
  [
    "persona_tie",
    "personas.q.roles.1",
    expect.any(String),
    tie(0, { personaMapping: { b: "q" } }),
    tie(0, { personaMapping: { a: "q" } }),
  ],
  [
    "open_connections",
    "personas.p.connections.allow",
    OPEN,
    persona({ connections: { allow: [] } }),
    persona({ connections: { allow: ["*"] } }),
  ],
  [
    "open_connections",
    "personas.p.connections",
    OPEN,
    persona({ connections: { deny: ["hr"] } }),
    persona({}),
  ],
  [
    "hidden_allow",
    "personas.p.tools.allow.1",
    hides("sql_d*"),
    persona({ tools: { allow: ["a", "sql_d*"], deny: ["sql_*"] } }),
    persona({ tools: { allow: ["a", "sql_*"], deny: ["sql_d*"] } }),
  ],
  [
    "hidden_allow",
    "personas.p.tools.allow.0",
    hides("group:g"),
    persona(
      { tools: { allow: ["group:g"], deny: ["a"] } },
      { tools: { groups: { g: ["a", "b"] }, deny: ["b"] } },
    ),
    persona(
      { tools: { allow: ["group:g"], deny: ["a"] } },
      { tools: { groups: { g: ["a", "b"] } } },
    ),
  ],
  [
    "hidden_allow",
    "tools.agents.bot.allow.0",
    hides("a"),
    { tools: { deny: ["a"], agents: { bot: { allow: ["a"] } } } },
    { tools: { agents: { bot: { allow: ["a"] }, other: { deny: ["a"] } } } },
  ],
  [
    "hidden_allow",
    "personas.p.connections.allow.0",
    hides("crm-a"),
    persona({ connections: { allow: ["crm-a"], deny: ["crm-*"] } }),
    persona({ connections: { allow: ["crm-*"], deny: ["crm-a"] } }),
  ],
  [
    "hidden_allow",
    "personas.p.apiRoutes.0",
    hides("allow * /v1/a on crm"),
    routes({ paths: ["/v1/a"] }, { paths: ["/v1/**"] }),
    routes({ paths: ["/v10/a"] }, { paths: ["/v1/**"] }),
  ],
  [
    "hidden_allow",
    "personas.p.apiRoutes.0",
    hides("allow get /** on crm"),
    routes({ methods: ["get"] }, { methods: ["GET"] }),
    routes({}, { methods: ["GET"] }),
  ],
  [
    "hidden_allow",
    "entities.skill.s.rules.0",
    hides("allow user bo"),
    entity([{ user: "bo" }, { user: "bo", access: "deny" }]),
    entity([{ user: "bo" }, { role: "finance", access: "deny" }]),
  ],
  [
    "misspelt_role",
    "entities.skill.s.rules.0.role",
    'the role "finanse" is not declared',
    entity([{ role: "finanse" }]),
    entity([{ role: "legal" }]),
  ],
  [
    "misspelt_role",
    "entities.skill.s.rules.0.role",
    'the role "Finnace" is not declared',
    entity([{ role: "Finnace" }], manyRoles),
    entity([{ role: "finance" }], manyRoles),
  ],
])("%s at %s", (code, path, message, wrong, nearest) => {
  const found = lintPolicy(compile(wrong)).map((warning) => ({
    ...warning,
    path: warning.path.join("."),
  }));
  expect(found).toEqual([{ code, path, message, hint: expect.stringMatching(/[.?]$/) }]);
  expect(lintPolicy(compile(nearest))).toEqual([]);
});

const warningsOf = (sections) =>
  lintPolicy(compile(sections)).map(({ code, path }) => `${code} ${path.join(".")}`);

it("warns of a space in every list of tools or connections, unless it is written as [ ]", () => {
  const policy = (name) => ({
    tools: {
      deny: [name],
      ownerOnly: [name],
      groups: { "my group": [name] },
      profiles: { x: [name, "group:my group"] },
    },
    personas: { p: { connections: { allow: [name] }, apiRoutes: [{ connection: name }] } },
    governance: [{ type: "blocklist", tools: [name] }],
  });
  const paths = [
    "tools.deny.0",
    "personas.p.connections.allow.0",
    "tools.ownerOnly.0",
    "tools.groups.my group.0",
  ];
  paths.push("tools.profiles.x.0", "personas.p.apiRoutes.0.connection", "governance.0.tools.0");
  expect(warningsOf(policy("shell exec"))).toEqual(paths.map((path) => `spaced_pattern ${path}`));
  expect(warningsOf(policy("shell[ ]exec"))).toEqual([]);
  const spaced = compile(persona({ roles: ["r"], tools: { allow: ["a[ ]b"] } }));
  expect(spaced.check({ subject: "u", roles: ["r"] }, { tool: "a b" }).allowed).toBe(true);
});

it("warns of a persona with only a profile, and of what a deny hides in a profile", () => {
  const profiles = { x: ["a", "b"] };
  const using = (...layers) => ({
    tools: { profiles },
    personas: Object.fromEntries(
      layers.map((tools, at) => [`p${at}`, { tools: { profile: "x", ...tools } }]),
    ),
  });
  const denying = (...deny) => ({ allow: ["*"], deny });
  expect(warningsOf(using({}))).toEqual(["profile_without_allow personas.p0.tools.profile"]);
  expect(warningsOf(using(denying("b")))).toEqual(["hidden_allow tools.profiles.x.1"]);
  expect(warningsOf(using(denying("b"), denying()))).toEqual([]);
  expect(warningsOf(using(denying("a", "b"), denying()))).toEqual([
    "hidden_allow personas.p0.tools.profile",
  ]);
  expect(
    warningsOf({ tools: { profiles, deny: ["a"], agents: { bot: { profile: "x" } } } }),
  ).toEqual(["hidden_allow tools.profiles.x.0"]);
});
