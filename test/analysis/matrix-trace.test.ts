import {
  capabilityCell,
  listRoleNames,
  listRules,
  methodCell,
  toolCell,
  traceDecision,
} from "@claimgate/analysis";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as random from "../reference/generators.ts";
import { printPolicy } from "../reference/print.ts";
import { compile } from "./support.ts";

const OWN = "write on docs where author = $subject";
const policy = compile({
  capabilities: ["docs:read", "docs:write", "news:read"],
  platformWorkspace: "hq",
  roles: {
    reader: { grants: ["docs:read"] },
    author: { inherits: ["reader"], priority: 5, grants: [OWN] },
    staff: { platform: true, workspaces: "*", priority: 9, grants: ["docs:*"] },
  },
  rules: ["user:read on news", "user:ana:write on docs:a1"],
  scopes: { api: {} },
  owners: ["root"],
  methods: {
    health: "public",
    "docs.*": "docs:read",
    save: { capability: "docs:write", scopes: ["api"] },
    purge: { anyOf: [{ role: "staff" }, { owner: true }] },
  },
  personas: {
    analyst: {
      roles: ["reader", "guest"],
      tools: { allow: ["group:sql", "shell", "admin"], deny: ["*_drop"] },
      connections: { allow: ["crm-*"], deny: ["crm-hr"] },
      apiRoutes: [
        { connection: "crm-*", methods: ["GET"] },
        { connection: "*", paths: ["/keys"], action: "deny" },
      ],
    },
  },
  tools: {
    deny: ["shell"],
    ownerOnly: ["admin"],
    groups: { sql: ["sql_*"] },
    agents: { "*": { deny: ["sql_x"] } },
  },
  entities: { skill: { s: { rules: [{ role: "reader" }, { user: "bo", access: "deny" }] } } },
});
const paths = (rules) => rules.map(({ path }) => path.join("."));
const shown = ({ access, needs, why }) => [access, needs, paths(why().rules)];

describe("the matrix", () => {
  it("lists roles by priority, then those that are only mentioned", () => {
    expect(listRoleNames(policy)).toEqual(["staff", "author", "reader", "guest"]);
  });

  it.each([
    ["author", "docs:read", "yes", [], ["roles.reader.grants.0"]],
    ["author", "docs:write", "if", [OWN], ["roles.author.grants.0"]],
    ["reader", "docs:write", "no", [], []],
    ["staff", "docs:write", "yes", [], ["roles.staff.grants.0"]],
    ["guest", "news:read", "yes", [], ["rules.0"]],
    ["guest", "docs:read", "no", [], []],
  ])("holds %s against %s", (role, capability, ...expected) => {
    expect(shown(capabilityCell(policy, role, capability))).toEqual(expected);
  });

  it.each([
    ["guest", "health", "yes", [], ["methods.health"]],
    ["reader", "docs.get", "yes", [], ["methods.docs.*", "roles.reader.grants.0"]],
    ["reader", "save", "no", [], ["methods.save"]],
    ["author", "save", "if", [OWN, "scope api"], ["methods.save", "roles.author.grants.0"]],
    ["staff", "save", "if", ["scope api"], ["methods.save", "roles.staff.grants.0"]],
    ["staff", "purge", "yes", [], ["methods.purge"]],
    ["reader", "purge", "if", ["owner"], ["methods.purge"]],
  ])("holds %s against the method %s", (role, method, ...expected) => {
    expect(shown(methodCell(policy, role, policy.findMethodRule(method)))).toEqual(expected);
  });

  it.each([
    ["sql_read", "yes", [], ["personas.analyst.tools.allow.0"]],
    ["sql_drop", "no", [], ["personas.analyst.tools.deny.0"]],
    ["shell", "no", [], ["tools.deny.0"]],
    ["admin", "if", ["owner"], ["tools.ownerOnly.0"]],
    ["mail", "no", [], []],
  ])("holds a persona against %s", (tool, ...expected) => {
    expect(shown(toolCell(policy, "analyst", tool))).toEqual(expected);
  });

  it("gives the same cells in a policy so large that it looks at one role at a time", () => {
    const levels = [...Array(1100).keys()];
    const level = (at) => ({
      inherits: at === 0 ? [] : [`r${at - 1}`],
      grants: [at % 2 ? `read, * on t${at}:1` : `t${at}:read`],
    });
    const large = compile({
      capabilities: levels.map((at) => `t${at}:read`),
      roles: Object.fromEntries(levels.map((at) => [`r${at}`, level(at)])),
      rules: ["user:read on t1099"],
    });
    // The first roles that are asked about get a view of their own, and the later ones do not.
    for (const role of levels.slice(501, 550).map((at) => `r${at}`)) {
      expect(
        [500, 501, 600, 1099].map((at) => shown(capabilityCell(large, role, `t${at}:read`))),
      ).toEqual([
        ["yes", [], ["roles.r500.grants.0"]],
        ["if", ["read, * on t501:1"], ["roles.r501.grants.0"]],
        ["no", [], []],
        ["yes", [], ["rules.0"]],
      ]);
    }
  });

  it("keeps an `or` apart from what is needed besides", () => {
    const either = compile({
      capabilities: ["docs:read"],
      roles: { a: { grants: ["read on docs:1", "read on docs:2"] } },
      scopes: { api: {} },
      methods: { m: { capability: "docs:read", scopes: ["api"] } },
    });
    expect(capabilityCell(either, "a", "docs:read").needs).toEqual([
      "read on docs:1 or read on docs:2",
    ]);
    expect(methodCell(either, "a", either.findMethodRule("m")).needs).toEqual([
      "(read on docs:1 or read on docs:2)",
      "scope api",
    ]);
  });
});

describe("a trace", () => {
  const bo = { subject: "bo", roles: ["author", "reader", "staff"], workspace: "north" };
  const stepsOf = (identity, question) =>
    traceDecision(policy, identity, question).steps.map(({ depth, part, allowed, rules }) =>
      [
        depth,
        typeof part === "string" ? part : Object.keys(part).join("+"),
        allowed,
        ...paths(rules),
      ].join(" "),
    );
  const call = (method, path) => ({ connection: "crm-a", route: { method, path } });

  it.each([
    ["docs:read", ["0 capability true roles.reader.grants.0"]],
    [
      { method: "save", resource: { author: "ana" } },
      ["0 method false methods.save", "1 capability false roles.author.grants.0"],
    ],
    [
      { method: "save", resource: { author: "bo" } },
      ["0 method false methods.save", "1 capability true roles.author.grants.0", "1 scopes false"],
    ],
    [
      { anyOf: [{ owner: true }, "news:read", "docs:read"] },
      ["0 anyOf true", "1 owner false", "1 capability true rules.0"],
    ],
    [{ role: "staff", tool: "sql_read" }, ["0 role false"]],
    [{ tool: "sql_x", agent: "bot" }, ["0 tool false tools.agents.*.deny.0"]],
    [{ connection: "crm-hr" }, ["0 connection false personas.analyst.connections.deny.0"]],
    [
      call("GET", "/a"),
      ["0 connection+route true personas.analyst.apiRoutes.0 personas.analyst.connections.allow.0"],
    ],
    [call("GET", "/KEYS"), ["0 connection+route false personas.analyst.apiRoutes.1"]],
    [call("PUT", "/a"), ["0 connection+route false"]],
    [{ entity: { kind: "skill", id: "s" } }, ["0 entity false entities.skill.s.rules.1"]],
    [{ capability: "docs:read", workspace: "south" }, []],
    [{ capability: 7 }, []],
  ])("of %j", (question, expected) => {
    expect(stepsOf(bo, question)).toEqual(expected);
  });

  it("shows the active roles, and only a public way for nobody", () => {
    expect(traceDecision(policy, bo, "docs:read").activeRoles).toEqual(["author", "reader"]);
    expect(
      traceDecision(policy, { ...bo, workspace: "hq" }, { role: "staff", workspace: "south" })
        .activeRoles,
    ).toEqual(["staff"]);
    expect(stepsOf(undefined, { method: "health" })).toEqual([
      "0 method true methods.health",
      "1 public true",
    ]);
    expect(stepsOf(undefined, "news:read")).toEqual([]);
  });

  it("ends as the decision does, and cites only rules of the policy", () => {
    const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 1, numRuns });
    const [identities, questions] = [sample(random.identity, 6), sample(random.question, 80)];
    let cited = 0;
    for (const generated of sample(random.policy, 15)) {
      const snapshot = compile(printPolicy(generated));
      const known = new Set(
        [...listRules(snapshot.document).values()].map((rule) => JSON.stringify(rule)),
      );
      for (const { steps, decision } of identities.flatMap((who) =>
        questions.map((asked) => traceDecision(snapshot, who, asked)),
      )) {
        expect(steps.findLast(({ depth }) => depth === 0)?.allowed ?? false).toBe(decision.allowed);
        const rules = steps.flatMap((step) => step.rules);
        expect(rules.filter((rule) => !known.has(JSON.stringify(rule)))).toEqual([]);
        cited += rules.length;
      }
    }
    expect(cited).toBeGreaterThan(500);
  });
});
