import { describe, expect, it } from "vitest";
import { expectAdmitted, expectRefused, tokens } from "../adapters/fixture.ts";
import { frameworks, frameworksOf } from "../support/frameworks.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { serve } from "../support/serve.ts";
import { governed, served, tokenOf } from "./fixture.ts";
import { secrets } from "./samples.ts";

const token = tokens.writer;
const documents = { method: "ALL", path: "/documents", access: "documents:read" };
const twice = { type: "rateLimit", limit: 2, seconds: 600, on: ["request"] };

async function statuses(app, count, path = "/documents") {
  const seen = [];
  while (seen.length < count) {
    seen.push((await app.get(path, { token })).status);
  }
  return seen;
}

describe.each(frameworks)("$name", (framework) => {
  it("answers 429 with Retry-After, to that caller and on guarded routes only", async () => {
    const app = await served(
      framework,
      [twice],
      [documents, { path: "/health", access: "public" }],
    );
    expect(await statuses(app, 2)).toEqual([200, 200]);
    const response = await app.get("/documents", { token });
    expect(response).toMatchObject({
      status: 429,
      text: '{"error":"rate limited"}',
      handled: false,
    });
    expect(response.headers["retry-after"]).toMatch(/^(600|5\d\d)$/);
    expectAdmitted(await app.get("/documents", { token: tokens.reader }), "north");
    expect(await statuses(app, 1, "/health")).toEqual([200]);
  });

  it("does not charge a request that the policy denies", async () => {
    const app = await served(
      framework,
      [twice],
      [documents, { path: "/admin", access: { role: "admin" } }],
    );
    expect(await statuses(app, 3, "/admin")).toEqual([403, 403, 403]);
    expect(await statuses(app, 3)).toEqual([200, 200, 429]);
  });

  it("does not charge again for a handler's further questions, or for its one tool call", async () => {
    async function handler({ access }) {
      for (const question of ["documents:write", { tool: "search" }, "documents:read"]) {
        expect((await access().authorize(question)).allowed).toBe(true);
      }
      return {};
    }
    const app = await served(framework, [twice], [{ ...documents, handler }]);
    expect(await statuses(app, 3)).toEqual([200, 200, 429]);
  });

  it("charges each tool call of a handler that makes many", async () => {
    const handler = ({ access }) =>
      Promise.all(["a", "b", "a"].map((tool) => access().authorize({ tool })));
    const app = await served(framework, [{ ...twice, on: undefined }], [{ ...documents, handler }]);
    const { json } = await app.get("/documents", { token });
    expect(json.map(({ reason }) => reason.kind)).toEqual([
      "tool_allow",
      "tool_allow",
      "rate_limit_exceeded",
    ]);
  });

  it.each([
    [["request"], 403],
    [undefined, 200],
  ])("with `on: %j` answers a body that holds a secret with %i", async (on, status) => {
    const app = await served(framework, [{ type: "secretScan", on }], [documents]);
    const response = await app.post("/documents", {
      token,
      json: { jobs: [{ dsn: secrets.url_password }] },
    });
    expect(response).toMatchObject({ status, handled: status === 200 });
    expectAdmitted(
      await app.post("/documents", { token, json: { jobs: [{ dsn: "main" }] } }),
      "north",
    );
    expect(everythingIn([app.records, app.logs])).not.toContain(secrets.url_password);
  });

  it("governs a route whose question names a tool", async () => {
    const access = (request) => ({
      tool: request.params.tool,
      arguments: request.body ?? request.request.body,
    });
    const steps = [
      { type: "secretScan" },
      { type: "blocklist", tools: ["shell"] },
      { type: "scopeCheck", tools: ["sql"], scope: "api.write" },
    ];
    const app = await served(framework, steps, [{ method: "POST", path: "/tools/:tool", access }]);
    expectAdmitted(await app.post("/tools/search", { token, json: { q: "a" } }), "north");
    expectRefused(
      await app.post("/tools/search", { token, json: { q: secrets.claimgate_key } }),
      403,
    );
    const blocked = await app.post("/tools/shell", { token, json: {} });
    expectRefused(blocked, 403);
    expect(blocked.headers["www-authenticate"]).toBeUndefined();
    const unscoped = await app.post("/tools/sql", { token, json: {} });
    expectRefused(unscoped, 403);
    expect(unscoped.headers["www-authenticate"]).toBe(
      'Bearer error="insufficient_scope", scope="api.write"',
    );
    expectAdmitted(
      await app.post("/tools/sql", { token: await tokenOf({ scope: "api.write" }), json: {} }),
      "north",
    );
  });
});

it.each(frameworksOf("express", "koa"))(
  "$name charges a request once, however many guards",
  async (framework) => {
    const { gate, records } = await governed([twice]);
    const setup = ({ app, guard }) => void app.use(guard("authenticated"));
    const app = await serve(framework, { gate, routes: [documents], setup });
    expect(await statuses(app, 3)).toEqual([200, 200, 429]);
    expect(records.map(({ outcome }) => outcome)).toEqual([
      "allow",
      "allow",
      "allow",
      "allow",
      "deny",
    ]);
  },
);
