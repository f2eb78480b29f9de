import { webhook } from "claimgate";
import { describe, expect, it, onTestFinished } from "vitest";
import { expectAdmitted, expectRefused } from "../adapters/fixture.ts";
import { ana, governed, served, tokenOf } from "../governance/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { listen } from "../support/listen.ts";
import { everythingIn } from "../support/recording-logger.ts";

const entity = { kind: "mcp_server", id: "crm" };
const ALLOW = '{"decision":"allow"}';
const DENY = '{"decision":"deny","reason":{"kind":"budget","left":0},"policy":"finance"}';
const answer = (status, body, headers) => (response) =>
  response.writeHead(status, headers).end(body);

/** A service that keeps the posts it gets, and a hook that asks it. */
async function service(respond = answer(200, ALLOW), options = {}) {
  const posts = [];
  const { port, close } = await listen(async (request, response) => {
    const { method, url, headers } = request;
    const body = Buffer.concat(await request.toArray()).toString();
    posts.push({ method, url, headers, body });
    respond(response, body);
  });
  onTestFinished(close);
  return {
    posts,
    close,
    hooks: [webhook({ url: `http://127.0.0.1:${port}/check`, timeoutMs: 20_000, ...options })],
  };
}

async function asking(respond, options) {
  const { hooks, ...rest } = await service(respond, options);
  return { ...rest, ...(await governed([], { hooks })) };
}

describe("the post", () => {
  it("has exactly these bytes, and the given headers", async () => {
    const { kind, posts } = await asking(undefined, {
      headers: { Authorization: "Bearer of-the-service" },
    });
    expect(await kind({ ...ana, claims: { a: 1 } }, { entity, traceId: "t-1" })).toBe(
      "default_included",
    );
    expect(posts).toMatchObject([
      {
        method: "POST",
        url: "/check",
        headers: { "content-type": "application/json", authorization: "Bearer of-the-service" },
        body:
          '{"entity":{"kind":"mcp_server","id":"crm"},"user_id":"ana","roles":["writer"],"department":"",' +
          '"trace_id":"t-1","context":{"kind":"none"}}',
      },
    ]);
  });

  it.each([
    [
      {},
      { tool: "search", arguments: { q: 1 } },
      { context: { kind: "mcp_tool_call", tool: "search" } },
    ],
    [{}, { model: "large" }, { context: { kind: "gateway_invocation", model: "large" } }],
    [{ department: "sales", actors: [] }, {}, { department: "sales" }],
    [{ memberships: { south: ["reader"] } }, { workspace: "south" }, { roles: ["reader"] }],
    [
      { actors: [{ subject: "agent", issuer: "https://id.example.com" }, { subject: "bo" }] },
      {},
      { act_chain: ["agent", "bo"].map((user_id) => ({ user_id, kind: { kind: "user" } })) },
    ],
  ])("for a caller with %j who asks with %j has %j", async (identity, question, expected) => {
    const { gate, posts } = await asking();
    await gate.authorize({ ...ana, ...identity }, { entity, ...question });
    expect(JSON.parse(posts[0].body)).toEqual({
      entity,
      user_id: "ana",
      roles: ["writer"],
      department: "",
      trace_id: expect.stringMatching(/^[0-9a-f]{32}$/),
      context: { kind: "none" },
      ...expected,
    });
  });

  it("is not sent without an entity, or for one that the policy denies", async () => {
    const { kind, posts } = await asking();
    expect(await kind(ana, { tool: "search" })).toBe("tool_allow");
    expect(await kind(ana, { entity: { ...entity, id: "payroll" } })).toBe("not_assigned");
    expect(posts).toEqual([]);
  });

  it("is sent for each entity that allowed, also inside `anyOf`", async () => {
    const { kind, posts } = await asking((response, body) =>
      response.end(body.includes("wiki") ? DENY : ALLOW),
    );
    const anyOf = ["payroll", "wiki"].map((id) => ({ entity: { ...entity, id } }));
    expect(await kind(ana, { entity, anyOf })).toBe("hook_deny");
    expect(posts.map(({ body }) => JSON.parse(body).entity.id)).toEqual(["crm", "wiki"]);
  });
});

describe("the reply", () => {
  it("allows with any 2xx status", async () => {
    expect(await (await asking(answer(201, ALLOW))).kind(ana, { entity })).toBe("default_included");
  });

  it("denies with its own reason and policy", async () => {
    const { gate } = await asking(answer(200, DENY));
    const { reason } = await gate.authorize(ana, { entity });
    expect(reason).toEqual({
      kind: "hook_deny",
      policy: "finance",
      reason: { kind: "budget", left: 0 },
    });
  });

  const partly = (response, then) =>
    response.writeHead(200, { "content-length": 99 }).write(ALLOW, then);
  it.each([
    ...[400, 401, 404, 500, 503].map((status) => [`status ${status}`, answer(status, ALLOW)]),
    ...[301, 302, 307, 308].map((status) => [
      `redirect ${status}`,
      answer(status, ALLOW, { location: "/other" }),
    ]),
    ["a deny with status 403", answer(403, DENY)],
    ["status 204", answer(204)],
    ...[
      "allow",
      '"allow"',
      "null",
      "{}",
      `[${ALLOW}]`,
      '{"decision":"ALLOW"}',
      '{"decision":"deny"}',
    ].map((body) => [`the body ${body}`, answer(200, body)]),
    ["an allow of over 64 KB", answer(200, ALLOW + " ".repeat(64 * 1024))],
    ["a reset", (response) => response.destroy()],
    ["a body that breaks off", (response) => partly(response, () => response.destroy())],
  ])("is unavailable with %s, and is not asked for again", async (_name, respond) => {
    const { gate, posts } = await asking(respond);
    const decision = await gate.authorize(ana, { entity });
    expect(decision).toMatchObject({
      allowed: false,
      reason: { kind: "hook_unavailable", hook: "webhook" },
    });
    expect(posts).toHaveLength(1);
  });

  it.each([
    ["never starts", () => {}],
    ["never ends", (response) => partly(response)],
  ])("is unavailable if it %s", async (_name, respond) => {
    const { kind, logs } = await asking(respond, { timeoutMs: 200 });
    expect(await kind(ana, { entity })).toBe("hook_unavailable");
    expect(logs.at(-1).fields.problem).toBe("TimeoutError");
  });

  it("is unavailable if nothing listens, which the log says without the headers", async () => {
    const { kind, close, logs } = await asking(undefined, {
      headers: { authorization: "of-the-service" },
    });
    await close();
    expect(await kind(ana, { entity })).toBe("hook_unavailable");
    expect(logs.at(-1).fields.problem).toBe("the service cannot be reached (ECONNREFUSED)");
    expect(everythingIn(logs)).not.toContain("of-the-service");
  });
});

describe("options", () => {
  const url = "http://127.0.0.1/check";

  it("give 500 ms by default", () => expect(webhook({ url }).timeoutMs).toBe(500));

  it.each([
    [{ url: undefined }, "url"],
    [{ url: "ftp://127.0.0.1/" }, "url"],
    [{ url: ["http://ana", "hidden@127.0.0.1/"].join(":") }, "url"],
    [{ url, timeoutMs: 0 }, "timeoutMs"],
    [{ url, timeout: 100 }, "timeout"],
    [{ url, headers: { authorization: "hidden\n" } }, "headers.authorization"],
    [{ url, headers: { authorization: undefined } }, "headers.authorization"],
  ])("%j are refused, without quoting a secret", (options, place) => {
    expect(() => webhook(options)).toThrow(place);
    expect(() => webhook(options)).not.toThrow("hidden");
  });
});

it.each(frameworks)(
  "$name passes on the trace and the actors, and answers 200, 403 or 503",
  async (framework) => {
    const replies = [ALLOW, DENY, "broken"];
    const { hooks, posts } = await service((response) => response.end(replies.shift()));
    const app = await served(framework, [], [{ path: "/", access: { entity } }], { hooks });
    const traceId = "ab".repeat(16);
    const token = await tokenOf({ act: { sub: "agent" } });
    const sent = { token, headers: { traceparent: `00-${traceId}-${"cd".repeat(8)}-01` } };
    expectAdmitted(await app.get("/", sent), "north");
    expectRefused(await app.get("/", sent), 403);
    expectRefused(await app.get("/", sent), 503);
    expect(JSON.parse(posts[0].body)).toMatchObject({
      trace_id: traceId,
      act_chain: [{ user_id: "agent" }],
    });
    expect(everythingIn(posts)).not.toContain(token);
  },
);
