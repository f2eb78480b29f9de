import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { issuer, readRequest, start } from "./fixture.ts";

const PRIVATE_CLAIM = "private-claim-value";
const claims = { sub: "writer", roles: ["writer"], workspace: "north", note: PRIVATE_CLAIM };
const good = await issuer.sign(claims);
const bad = [
  await issuer.sign(claims, { expiresInSeconds: -3600 }),
  await issuer.sign({ ...claims, aud: "another-api" }),
];

const often = (arbitrary, weight = 4) => ({ arbitrary, weight });
const headerText = fc.string({
  unit: fc.constantFrom(..."abN ,;=\"'\\%.*\t\xe9\xff"),
  maxLength: 12,
});
const name = fc.oneof(
  often(fc.constant("north")),
  fc.constantFrom("south", "", "North", "__proto__", "w".repeat(257)),
  headerText,
);
const key = fc.oneof(
  often(fc.constant("workspace")),
  fc.constantFrom("workspace[]", "workspace[$ne]", "__proto__", "constructor", "a"),
);
const encoded = fc.oneof(
  often(name.map(encodeURIComponent), 8),
  fc.constantFrom("%", "%ff", "%00", "%6eorth", "%256eorth"),
);
const form = fc
  .array(fc.tuple(key, encoded), { maxLength: 2 })
  .map((pairs) => pairs.map((pair) => pair.join("=")).join("&"));
const item = fc.dictionary(key, fc.oneof(often(name), fc.jsonValue({ maxDepth: 1 })), {
  maxKeys: 2,
});
const json = fc
  .oneof(often(item), fc.array(item, { maxLength: 3 }), fc.jsonValue({ maxDepth: 2 }))
  .map((value) => JSON.stringify(value));

const payload = fc.oneof(
  often(fc.tuple(fc.constant("application/json"), json)),
  fc.tuple(fc.constant("application/x-www-form-urlencoded"), form),
  fc.tuple(
    fc.constantFrom("application/json", "text/plain", "application/json;;", "nonsense"),
    fc.oneof(json, form, fc.string()),
  ),
);

/** The good token with one of its three segments replaced. */
const spliced = fc
  .tuple(fc.nat(2), fc.oneof(fc.json({ maxDepth: 1 }), fc.string()))
  .map(([index, text]) =>
    good.split(".").with(index, Buffer.from(text).toString("base64url")).join("."),
  );
const credential = fc.oneof(
  fc.constantFrom(...bad),
  spliced,
  headerText.map((text) => `${good}${text}!`),
  headerText,
);
const authorization = fc.oneof(
  often(fc.constant([`Bearer ${good}`]), 3),
  fc.array(
    fc
      .tuple(fc.constantFrom("Bearer ", "bearer  ", "Basic ", ""), credential)
      .map((parts) => parts.join("")),
    { maxLength: 2 },
  ),
);

const request = fc.record({
  path: fc.oneof(
    fc.constantFrom("/home", "/body", "/anywhere"),
    encoded.map((text) => `/w/${text}`),
  ),
  query: fc.oneof(fc.constant(""), form),
  authorization,
  header: fc.oneof(fc.constant([]), fc.array(name, { maxLength: 2 })),
  payload,
});

/** Every workspace that a handler could read from its request. */
function listVisibleWorkspaces(framework, { access, request, headers, body }) {
  const { params, query } = readRequest(framework, request);
  const holders = [params, query, ...[body].flat()];
  const named = [...holders.map((holder) => holder?.workspace), headers["x-workspace"]];
  return [
    access().workspace,
    ...named.filter((value) => value !== undefined && value !== null && value !== ""),
  ];
}

describe.each(adapters)("$name", (framework) => {
  test.each([
    ["answered", {}],
    ["thrown", { onRefusal: "throw" }],
  ])(
    "generated requests give no 500, reach no other workspace and leak no token, with refusals %s",
    async (_, adapter) => {
      const write = { capability: "documents:write" };
      const routes = [
        { path: "/w/:workspace", access: write },
        { path: "/home", access: write },
        { path: "/body", access: { ...write, workspaceFrom: "body" } },
        { path: "/anywhere", access: { ...write, workspaceFrom: ["query", "header"] } },
      ].map((route) => ({
        method: "POST",
        handler: (call) => listVisibleWorkspaces(framework, call),
        ...route,
      }));
      const app = await start(framework, routes, {
        adapter,
        gate: { workspace: { header: "X-Workspace" } },
      });
      const responses = [];

      const property = fc.asyncProperty(
        request,
        async ({ path, query, authorization, header, payload: [type, body] }) => {
          const headers = { authorization, "x-workspace": header, "content-type": type };
          const response = await app.post(`${path}?${query}`, { headers, body });
          responses.push(response);
          expect(response.status).toBeLessThan(500);
          expect(response.handled).toBe(response.status === 200);
          if (!response.handled) {
            return;
          }
          expect(authorization).toEqual([`Bearer ${good}`]);
          expect(new Set(response.json)).toEqual(new Set(["north"]));
        },
      );
      await fc.assert(property, { seed: 8693, numRuns: 300 });

      expect(responses.map(({ status }) => status)).toEqual(
        expect.arrayContaining([200, 400, 401, 403]),
      );
      expect(app.logs).not.toEqual([]);
      const written = everythingIn([app.logs, app.errors, responses]);
      const secrets = [good, ...bad].flatMap((token) => token.split(".").slice(1));
      expect([PRIVATE_CLAIM, ...secrets].filter((secret) => written.includes(secret))).toEqual([]);
    },
  );
});
