import { expect, test } from "vitest";
import { compileSections } from "../policy/test-support.ts";

const apiRoutes = [
  { connection: "crm-*", methods: ["get", "P*"], paths: ["/v1/**"] },
  { connection: "crm-*", methods: ["GET"], paths: ["/v1/Admin/**", "/v1/счёт"], action: "deny" },
  { connection: "open", methods: [], paths: [] },
  { connection: "only-deny", methods: ["DELETE"], action: "deny" },
];
const policy = compileSections({
  defaultPersona: "p",
  personas: { p: { apiRoutes, connections: { deny: ["crm-pay"] } } },
});
const caller = { subject: "u", roles: [] };
const kindOf = (connection, method, path) =>
  policy.check(caller, { connection, route: { method, path } }).reason.kind;

test.each([
  ["crm-eu", "get", "/v1/a", "connection_allow"],
  ["crm-eu", "HEAD", "/v1/a", "connection_allow"],
  ["crm-eu", "PATCH", "/v1/admin", "connection_allow"],
  ["crm-eu", "GET", "/v%31/a/?next=/../;#", "connection_allow"],
  ["crm-eu", "DELETE", "/v1/a", "route_not_allowed"],
  ["crm-eu", "GET", "/V1/a", "route_not_allowed"],
  ["crm-eu", "HEAD", "/v1/admin", "route_deny"],
  ["crm-eu", "GET", "/V1/%41DMIN/", "route_deny"],
  ["crm-eu", "GET", encodeURI("/v1/СЧЁТ/?a"), "route_deny"],
  ["crm-pay", "GET", "/v1/a", "connection_deny"],
  ["open", "PURGE", "/", "connection_allow"],
  ["unlisted", "DELETE", "/a", "connection_allow"],
  ["only-deny", "DELETE", "/a", "route_deny"],
  ["only-deny", "GET", "/a", "route_not_allowed"],
  [undefined, "GET", "/a", "invalid_question"],
])("%s %s %s is %s", (connection, method, path, kind) => {
  expect(kindOf(connection, method, path)).toBe(kind);
});

test.each([
  ...[
    "v1",
    "?a",
    "//",
    "/a//b",
    "/a//",
    "/./a",
    "/a/..",
    "/a/%2e%2E/b",
    "/a;b",
    "/a%3Bb",
    "/a#b",
    "/a\\b",
    "/a%5Cb",
  ],
  ...["/a\nb", "/a%00", "/a\u007f", "/a%2Fb", "/a%2fb", "/a%", "/a%zz", "/a%c0%af", "/a%252e"],
])("%j is an invalid path, with rules or without", (path) => {
  expect([kindOf("open", "GET", path), kindOf("unlisted", "GET", path)]).toEqual([
    "invalid_path",
    "invalid_path",
  ]);
});

test("a path holds at most 8,192 characters", () => {
  const kinds = [8192, 8193].map((length) => kindOf("open", "GET", "/".padEnd(length, "a")));
  expect(kinds).toEqual(["connection_allow", "invalid_question"]);
});

test.each([
  "DELETE ",
  " DELETE",
  "DELETE\n",
  "DELETE\t",
  "DELETE\0",
  "DELETE /a",
  "GET,DELETE",
  "poſt",
  "ＧＥＴ",
])("%j is no HTTP method", (method) => {
  expect([kindOf("open", method, "/a"), kindOf("open", "M-SEARCH", "/a")]).toEqual([
    "invalid_question",
    "connection_allow",
  ]);
});
