import { expect, test } from "vitest";
import { explain } from "./explain.ts";

const entity = { kind: "plugin", id: "payroll" };
const grant = { capability: "doc:read", role: "reader", grant: "doc:*" };
const call = { connection: "crm", method: "GET", path: "/v1" };
const justification = "on leave";

const ALLOWS = {
  public: [{}, /anyone/],
  authenticated: [{}, /authenticated.*"north"/],
  owner: [{}, /owners/],
  granted: [grant, /"reader".*"doc:read".*"north".*"doc:\*"/],
  role_held: [{ role: "reader" }, /"reader".*"north"/],
  scopes_held: [{ scopes: ["a", "b"] }, /"a", "b"/],
  persona_held: [{ persona: "analyst" }, /"analyst"/],
  tool_allow: [{ tool: "sql", pattern: "s*" }, /"analyst".*"sql".*"s\*"/],
  connection_allow: [{ connection: "crm" }, /"analyst".*"crm"/],
  user_allow: [{ entity, user: "u1", justification }, /"u1".*"payroll".*on leave/],
  role_allow: [{ entity, role: "reader" }, /"reader".*"payroll"/],
  department_allow: [{ entity, department: "ops" }, /"ops".*"payroll"/],
  default_included: [{ entity }, /"plugin".*"payroll"/],
};

// After the semicolon stands what to change.
const DENIALS = {
  unauthenticated: [{}, /; send a valid credential/],
  invalid_question: [{ problem: "tol: unknown key" }, /tol: unknown key.*; correct/],
  no_workspace: [{}, /; name one/],
  wrong_workspace: [{ workspace: "south" }, /"south".*; .*member/],
  unknown_capability: [{ capability: "doc:raed" }, /"doc:raed".*; .*declare/],
  missing_capability: [{ capability: "doc:read" }, /"doc:read".*"north"; grant/],
  condition_failed: [grant, /"reader".*"doc:\*".*; pass a resource/],
  missing_role: [{ role: "admin" }, /"admin".*; assign/],
  missing_scope: [{ scopes: ["a", "b"] }, /"a", "b"; get/],
  not_owner: [{}, /; .*`owners`/],
  unknown_method: [{ method: "doc.x" }, /"doc.x"; .*`methods`/],
  no_persona: [{}, /; .*`roles`/],
  wrong_persona: [{ persona: "admin" }, /"analyst".*"admin"; .*`personaMapping`/],
  tool_deny: [
    { tool: "sql", layer: "agent", pattern: "s*" },
    /agent layer.*"sql".*"s\*"; .*remove/,
  ],
  tool_not_allowed: [{ tool: "sql", layer: "persona" }, /"analyst".*"sql"; .*`allow`/],
  connection_deny: [{ connection: "crm", pattern: "c*" }, /"crm".*"c\*"; .*remove/],
  connection_not_allowed: [{ connection: "crm" }, /"crm"; .*`connections.allow`/],
  route_deny: [call, /"GET \/v1".*"crm"; .*`apiRoutes`/],
  route_not_allowed: [call, /"GET \/v1".*"crm"; add .*`apiRoutes`/],
  invalid_path: [{}, /; write it/],
  unknown_entity: [{ entity }, /"payroll"; .*`entities`/],
  user_deny: [{ entity, user: "u1", justification }, /"u1".*"payroll".*on leave.*; remove/],
  role_deny: [{ entity, role: "reader" }, /"reader".*"payroll"; remove/],
  department_deny: [{ entity, department: "ops" }, /"ops".*"payroll"; remove/],
  not_assigned: [{ entity }, /"payroll"; add/],
  secret_leak: [
    { patternId: "jwt", patternName: "JWT", location: "jobs[0]" },
    /"JWT".*"jobs\[0\]"; take it out/,
  ],
  unscannable_arguments: [{ limit: "depth" }, /depth.*; send less/],
  scope_violation: [{ tool: "sql", required: "db.write" }, /"db.write" for "sql"; get/],
  tool_blocked: [{ tool: "rm", listId: "risky" }, /"risky" blocks "rm"; take/],
  rate_limit_exceeded: [
    { window: { limit: 3, seconds: 60 }, retryAfterMs: 900 },
    /3 in 60 s.*; wait 900 ms/,
  ],
  limiter_unavailable: [{}, /; check its Redis/],
  hook_deny: [{ policy: "hours", reason: { kind: "closed" } }, /"hours".*"closed"; see/],
  hook_unavailable: [{ hook: "webhook" }, /"webhook".*; see the log/],
};

test.each(Object.entries({ ...ALLOWS, ...DENIALS }))("explains %s", (kind, [fields, expected]) => {
  const allowed = kind in ALLOWS;
  const sentence = explain({
    allowed,
    reason: { kind, ...fields },
    workspace: "north",
    persona: "analyst",
  });
  expect(sentence).toMatch(allowed ? /^Allowed: .+\.$/ : /^Denied: .+\.$/);
  expect(sentence).toMatch(expected);
  expect(explain({ allowed, reason: { kind, ...fields } })).not.toMatch(/undefined|\[object/);
});

test("a name cannot break the line", () => {
  expect(explain({ allowed: false, reason: { kind: "unknown_method", method: "a\nb" } })).toContain(
    '"a\\nb"',
  );
});

test.each(["newer_kind", "constructor"])("names the kind %s, which it does not know", (kind) => {
  expect(explain({ allowed: false, reason: { kind } })).toBe(`Denied: the reason is "${kind}".`);
});
