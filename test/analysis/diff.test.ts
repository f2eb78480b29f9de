import { isWidening } from "@claimgate/analysis";
import { describe, expect, it } from "vitest";
import {
  BASE,
  barred,
  block,
  changes,
  entity,
  grants,
  limit,
  line,
  methods,
  persona,
  role,
  routes,
  staff,
  steps,
  tools,
  two,
  where,
} from "./sections.ts";

describe("a widening", () => {
  it.each([
    ["a grant", grants(), grants("docs:read"), ["role a gains capability docs:read"]],
    [
      "a shorter `not in`",
      where("a not in [x, y]"),
      where("a not in [x]"),
      ['role a may_widen capability docs:read (under "read on docs where a not in [x]")'],
    ],
    [
      "a default scope",
      role({}, { scopes: { x: {} } }),
      role({ defaultScopes: ["x"] }, { scopes: { x: {} } }),
      ["role a gains scope x (by default)"],
    ],
    [
      "an assigner",
      role({ assignableBy: [] }),
      role({ assignableBy: ["a"] }),
      ["role a gains assignment a (may give this role)"],
    ],
    [
      "no more assigners",
      { scopes: { x: { assignableBy: [] } } },
      { scopes: { x: {} } },
      ["everyone may_widen assignment x (no `assignableBy` limits who gives this scope)"],
    ],
    [
      "a resource",
      persona({ resources: { allow: [] } }),
      persona({ resources: { allow: ["db://x"] } }),
      ["persona p gains resource db://x"],
    ],
    [
      "a deny of another letter case",
      persona({ prompts: { allow: ["Ab"], deny: ["a*"] } }),
      persona({ prompts: { allow: ["Ab"] } }),
      ["persona p may_widen prompt a* (in another letter case)"],
    ],
    [
      "a tool in a channel's group",
      tools({ channels: { web: { groups: { g: { allow: [] } } } } }),
      tools({ channels: { web: { groups: { g: { allow: ["t"] } } } } }),
      ['channel web gains tool t (through its group "g", with the persona "p")'],
    ],
    [
      "an older sign-in",
      methods({ m: { maxAge: 0 } }),
      methods({ m: { maxAge: 60 } }),
      ['callers gains method m (requirement: {"maxAge":60})'],
    ],
    [
      "a condition dropped",
      where("size < 3"),
      grants("docs:read"),
      ["role a gains capability docs:read"],
    ],
    [
      "a first, conditional grant",
      grants(),
      where("size < 3"),
      ['role a gains capability docs:read (under "read on docs where size < 3")'],
    ],
    [
      "another condition",
      where("size < 3"),
      where("size < 9"),
      ['role a may_widen capability docs:read (under "read on docs where size < 9")'],
    ],
    [
      "a longer list",
      where("x in [a]"),
      where("x in [a, b]"),
      ['role a may_widen capability docs:read (under "read on docs where x in [a, b]")'],
    ],
    [
      "a wider id",
      grants("read on docs:d1"),
      grants("read on docs:d*"),
      ['role a may_widen capability docs:read (under "read on docs:d*")'],
    ],
    [
      "a capability under an old wildcard",
      grants("*"),
      { ...grants("*"), capabilities: [...BASE.capabilities, "docs:purge"] },
      ["role a gains capability docs:purge"],
    ],
    [
      "rules",
      {},
      { rules: ["user:ana:read on docs", "user:write on docs"] },
      ["user ana gains capability docs:read", "everyone gains capability docs:write"],
    ],
    [
      "a grant that reaches further than a rule did",
      role({ workspaces: "*" }, { rules: ["user:read on docs"] }),
      role({ workspaces: "*", grants: ["docs:read"] }),
      ["role a gains capability docs:read"],
    ],
    [
      "a parent, for every heir",
      { roles: { a: { grants: ["docs:read"] }, b: {}, c: { inherits: ["b"] } } },
      { roles: { a: { grants: ["docs:read"] }, b: { inherits: ["a"] }, c: { inherits: ["b"] } } },
      [
        "role b gains capability docs:read",
        "role c gains capability docs:read",
        "role b gains role a (inherited)",
        "role c gains role a (inherited)",
      ],
    ],
    [
      "a parent, with its own",
      { roles: { a: {}, b: { inherits: ["a"] } } },
      { roles: { a: {}, b: { inherits: ["a"] }, c: { inherits: ["b"] } } },
      ["role c gains role b (inherited)", "role c gains role a (inherited)"],
    ],
    [
      "an implied scope",
      role({}, { scopes: { x: { role: "a" }, y: {} } }),
      role({}, { scopes: { x: { role: "a" }, y: { implies: ["x"] } } }),
      [
        "scope y gains scope x (implied)",
        "scope y gains role a (for API keys and `rolesFromScopes`)",
      ],
    ],
    ["an owner", { owners: ["ana"] }, { owners: ["ana", "bo"] }, ["user bo gains owner owners"]],
    [
      "a wider reach",
      role({ workspaces: ["eu-1"] }),
      role({ workspaces: ["eu-*"] }),
      ['role a gains workspace eu-* (such as "eu-x")'],
    ],
    [
      "a list that becomes `assigned`",
      role({ workspaces: ["eu-1"] }),
      role({}),
      ["role a gains workspace assigned (the holder's own)"],
    ],
    [
      "`platform` dropped",
      staff({ workspaces: ["eu-*"] }, "hq"),
      staff({ workspaces: ["eu-*"], platform: false }, "hq"),
      ["role a gains workspace * (when held in any workspace)"],
    ],
    [
      "another platform workspace",
      staff({ workspaces: ["eu-*"] }, "hq"),
      staff({ workspaces: ["eu-*"] }, "ops"),
      ["ops", "eu-*"].map(
        (what) => `role a gains workspace ${what} (when held in "ops", at home or as a member)`,
      ),
    ],
    [
      "no platform workspace",
      staff({ workspaces: "*" }, "hq"),
      staff({ workspaces: "*" }),
      ["role a gains workspace * (when held at home in any workspace)"],
    ],
    [
      "a public method",
      methods({ m: "docs:read" }),
      methods({ m: "public" }),
      ["everyone gains method m (requirement: public)"],
    ],
    [
      "a new method",
      methods({}),
      methods({ m: "docs:read" }),
      ["callers gains method m (requirement: docs:read)", "role a gains method m"],
    ],
    [
      "another requirement",
      methods({ m: "docs:write" }),
      methods({ m: "docs:read" }),
      ["callers may_widen method m (requirement: docs:read)", "role a gains method m"],
    ],
    [
      "a method that falls to a prefix",
      methods({ m: "docs:read", "*": "authenticated" }),
      methods({ "*": "authenticated" }),
      ["everyone gains method m (requirement: authenticated)"],
    ],
    [
      "a grant behind a method",
      { ...methods({ m: { capability: "docs:read", scopes: ["x"] } }), ...grants() },
      methods({ m: { capability: "docs:read", scopes: ["x"] } }),
      ["role a gains capability docs:read", "role a gains method m (with scope x)"],
    ],
    [
      "a method's workspace",
      methods({ m: { capability: "docs:read" } }),
      methods({ m: { capability: "docs:read", workspaceField: false } }),
      ["everyone may_widen method m (it finds its workspace in another way)"],
    ],
    [
      "a persona",
      persona({ roles: [], tools: { allow: ["sql"] }, connections: { allow: ["crm"] } }),
      persona({ tools: { allow: ["sql"] }, connections: { allow: ["crm"] } }),
      ["role a gains persona p", "role a gains tool sql", "role a gains connection crm"],
    ],
    [
      "a default persona",
      persona({}),
      persona({}, { defaultPersona: "p" }),
      [
        "everyone gains persona p (as the default persona)",
        'everyone gains connection * (such as "x")',
      ],
    ],
    [
      "a persona's priority",
      two(2, 1),
      two(1, 2),
      ['role b may_widen persona q (for callers who also hold "a")'],
    ],
    [
      "a mapping that comes first",
      two(2, 1),
      two(2, 1, { personaMapping: { b: "q" } }),
      ['role b may_widen persona q (for callers who also hold "a")'],
    ],
    [
      "a narrower reach, which lets another persona apply",
      two(2, 1, role({ workspaces: "*" })),
      two(2, 1, role({})),
      ["role a may_widen persona * (another persona applies where the role is not active)"],
    ],
    [
      "a persona's tool",
      persona({ tools: { allow: ["sql_read"] } }),
      persona({ tools: { allow: ["sql_*"] } }),
      ['persona p gains tool sql_* (such as "sql_x")'],
    ],
    [
      "a pattern that cannot be decided",
      persona({ tools: { allow: ["[a-m]*", "[n-z]*"] } }),
      persona({ tools: { allow: ["[a-z]*"] } }),
      ["persona p may_widen tool [a-z]*"],
    ],
    [
      "a group's member",
      persona({ tools: { allow: ["group:g"] } }, { tools: { groups: { g: ["sql"] } } }),
      persona({ tools: { allow: ["group:g"] } }, { tools: { groups: { g: ["sql", "shell"] } } }),
      ["persona p gains tool shell"],
    ],
    [
      "a global deny dropped",
      tools({ deny: ["shell"] }),
      tools({}),
      ['everyone gains tool shell (through `tools`, with the persona "p")'],
    ],
    [
      "`ownerOnly` dropped",
      tools({ ownerOnly: ["shell"] }),
      tools({}),
      ['everyone gains tool shell (through `ownerOnly`, with the persona "p")'],
    ],
    [
      "an agent",
      tools({ agents: { bot: { allow: ["a"] } } }),
      tools({ agents: { bot: { allow: ["a", "b"] } } }),
      ['agent bot gains tool b (through `agents`, with the persona "p")'],
    ],
    [
      "the other channels",
      tools({ channels: { web: {} } }),
      tools({ channels: { web: {}, "*": { allow: ["a"] } } }),
      ['channel * gains tool a (through `channels`, with the persona "p")'],
    ],
    [
      "an emptied connection list",
      persona({ connections: { allow: ["crm"] } }),
      persona({ connections: { allow: [] } }),
      ['persona p gains connection * (such as "x")'],
    ],
    [
      "a route",
      routes({ connection: "crm", methods: ["GET"] }),
      routes({ connection: "crm", methods: ["GET", "POST"] }),
      ["persona p may_widen route allow GET,POST /** on crm"],
    ],
    [
      "a connection's last route",
      routes({ connection: "crm", methods: ["GET"] }),
      routes(),
      [
        "persona p may_widen route allow GET /** on crm (without it no rule restricts the connection)",
      ],
    ],
    [
      "a route's deny",
      routes({ connection: "crm" }, { connection: "crm", paths: ["/hr"], action: "deny" }),
      routes({ connection: "crm" }),
      ["persona p may_widen route deny * /hr on crm (without this deny)"],
    ],
    [
      "an entity's allow",
      entity(false),
      entity(false, { department: "hr" }),
      ["department hr gains entity skill/s"],
    ],
    [
      "an entity's default",
      entity(false),
      entity(true),
      ["everyone gains entity skill/s (by default)"],
    ],
    [
      "an entity's deny",
      entity(true, barred({ user: "bo" })),
      entity(true),
      ["user bo gains entity skill/s (where no deny bars them)"],
    ],
    [
      "an allow that beats a deny",
      entity(true, barred({ role: "a" })),
      entity(true, barred({ role: "a" }), { user: "bo" }),
      ["user bo may_widen entity skill/s (where a deny barred them)"],
    ],
    [
      "a shorter blocklist",
      block("a", "b"),
      block("a"),
      ['everyone may_widen governance blocklist (without {"tools":["a","b"]})'],
    ],
    [
      "a set that leaves out both cases",
      block("Shell"),
      block("[!s]*"),
      ['everyone may_widen governance blocklist (without {"tools":["Shell"]})'],
    ],
    [
      "a higher limit",
      limit(5),
      limit(6),
      ['everyone may_widen governance rateLimit (without {"limit":5,"seconds":60})'],
    ],
    [
      "an exempt role",
      steps({ type: "secretScan" }),
      steps({ type: "secretScan", exceptRoles: ["a"] }),
      ["everyone may_widen governance secretScan (without {})"],
    ],
    [
      "a scope check on fewer tools",
      steps({ type: "scopeCheck", scope: "x" }),
      steps({ type: "scopeCheck", scope: "x", tools: ["a"] }),
      ['everyone may_widen governance scopeCheck (without {"scope":"x"})'],
    ],
  ])("%s", (_name, before, after, expected) => {
    expect(changes(before, after).filter(isWidening).map(line)).toEqual(expected);
    const losses = expected.map((text) =>
      text.replace(" gains ", " loses ").replace(" may_widen ", " may_narrow "),
    );
    expect(
      changes(after, before)
        .filter((change) => !isWidening(change))
        .map(line),
    ).toEqual(losses);
  });

  it("names only a few of the roles that one overtakes", () => {
    const many = (p, q) => ({
      personas: { p: { roles: [..."1234567"], priority: p }, q: { roles: ["b"], priority: q } },
    });
    expect(changes(many(2, 1), many(1, 2)).filter(isWidening).map(line)).toEqual([
      'role b may_widen persona q (for callers who also hold "1" or "2" or "3" or "4" or "5" or others)',
    ]);
  });
});
