import { expect, test } from "vitest";
import { compileSections, findLoadProblems } from "../policy/test-support.ts";

const groups = { sql: ["sql_*"], data: ["group:sql", "csv_*"] };
const profiles = { data: ["group:data"], web: ["web_*"] };
const ALL = { allow: ["*"] };
const DENY = { deny: ["group:data"] };
const allowed = (pattern = "*") => ({ kind: "tool_allow", tool: "sql_run", pattern });
const denied = (layer) => ({ kind: "tool_deny", tool: "sql_run", layer, pattern: "sql_*" });
const outside = (layer) => ({ kind: "tool_not_allowed", tool: "sql_run", layer });

function policyWith(tools, persona = ALL) {
  const personas = { p: { roles: ["r"], tools: persona } };
  return compileSections({ owners: ["boss"], tools: { groups, profiles, ...tools }, personas });
}
const caller = { subject: "u", roles: ["r"] };

test.each([
  [{ ...DENY, ...ALL, agents: { bot: DENY } }, ALL, denied("global")],
  [{ agents: { bot: DENY }, channels: { chat: DENY } }, ALL, denied("agent")],
  [{ agents: { bot: ALL }, channels: { chat: DENY }, ownerOnly: ["*"] }, ALL, denied("channel")],
  [{ ownerOnly: ["group:sql"] }, DENY, { kind: "not_owner" }],
  [ALL, { ...ALL, ...DENY }, denied("persona")],
  [{ allow: [] }, ALL, outside("global")],
  [{ ...ALL, profile: "web" }, ALL, outside("global")],
  [{ allow: ["web_*"], profile: "data" }, ALL, outside("global")],
  [{ profile: "data" }, ALL, allowed()],
  [{ agents: { other: ALL } }, ALL, outside("agent")],
  [{ agents: { "b*": ALL } }, ALL, outside("agent")],
  [{ channels: {} }, ALL, outside("channel")],
  [{ channels: { "*": DENY } }, ALL, denied("channel")],
  [{ agents: { "*": DENY, bot: {} } }, ALL, allowed()],
  [ALL, {}, outside("persona")],
  [{}, { profile: "data" }, outside("persona")],
  [{}, { ...ALL, profile: "web" }, outside("persona")],
  [{}, { allow: ["web_*", "*_run", "sql_run"] }, allowed("*_run")],
])("the tools %j and the persona %j", (tools, persona, reason) => {
  const question = { tool: "sql_run", agent: "bot", channel: "chat" };
  expect(policyWith(tools, persona).check(caller, question).reason).toEqual(reason);
});

test("an owner passes ownerOnly, and still needs a persona", () => {
  const { check } = policyWith({ ownerOnly: ["*"] });
  const kinds = [["r"], []].map(
    (roles) => check({ subject: "boss", roles }, { tool: "sql_run" }).reason.kind,
  );
  expect(kinds).toEqual(["tool_allow", "no_persona"]);
});

test("filterTools keeps the order, and an agent's layer applies only when one is named", () => {
  const { filterTools } = policyWith({ agents: { "*": DENY } });
  const names = ["web_b", "sql_run", "", "web_a"];
  expect(filterTools(caller, names, { agent: "constructor" })).toEqual(["web_b", "web_a"]);
  expect(filterTools(caller, names)).toEqual(["web_b", "sql_run", "web_a"]);
  expect(filterTools(null, names)).toEqual([]);
});

const chain = Object.fromEntries(
  Array.from({ length: 33 }, (_, at) => [`g${at}`, at < 32 ? [`group:g${at + 1}`] : []]),
);

test.each([
  ["unknown group", { deny: ["group:absent"] }],
  ["unknown profile", { agents: { bot: { profile: "absent" } } }],
  ["holds itself", { groups: { a: ["group:b"], b: ["group:a"] } }],
  ["deeper than 32", { groups: chain }],
  ["never closed", { ownerOnly: ["a["] }],
])("refuses: %s", (message, tools) => {
  expect(findLoadProblems({ tools })).toMatchObject([
    { message: expect.stringContaining(message) },
  ]);
});
