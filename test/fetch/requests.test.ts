import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { ConfigError } from "claimgate";
import { fetchGuard } from "claimgate/fetch";
import { honoGuard } from "claimgate/hono";
import { Hono } from "hono";
import { describe, expect, test, vi } from "vitest";
import { openGate, tokens } from "../adapters/fixture.ts";
import { recordingLogger } from "../support/recording-logger.ts";

const WRITE = "documents:write";
const JSON_TYPE = "application/json";
const FORM_TYPE = "application/x-www-form-urlencoded";
const MIB = 1024 * 1024;

function createRequest({ path = "/w/north", type, token = tokens.writer, headers, ...init } = {}) {
  return new Request(`http://localhost${path}`, {
    method: "POST",
    duplex: "half",
    headers: {
      authorization: `Bearer ${token}`,
      ...(type && { "content-type": type }),
      ...headers,
    },
    ...init,
  });
}

/** Each gives a function from a request, and a platform's execution context, to the response. */
const WRAPPERS = {
  Fetch(gate, options, requirement, handle) {
    const handler = fetchGuard(gate, options)(requirement, handle);
    return (request, context) => handler(request, { params: { workspace: "north" } }, context);
  },
  Hono(gate, options, requirement, handle) {
    const guard = honoGuard(gate, options);
    const app = new Hono().post("/w/:workspace", guard(requirement), (c) =>
      handle(c.req, guard.optionalAccess(c)),
    );
    return (request, context) => app.fetch(request, {}, context);
  },
};

describe.each(Object.entries(WRAPPERS))("%s", (_, wrap) => {
  const echo = async (request) => new Response(await request.arrayBuffer());
  async function open({ gate, options, requirement = WRITE, handle = echo } = {}) {
    const handler = wrap(await openGate(gate), options, requirement, handle);
    const post = (sent, context) => handler(createRequest(sent), context);
    return { post, status: async (sent) => (await post(sent)).status };
  }

  describe("a body", () => {
    test.each([undefined, "text/plain", FORM_TYPE, "image/png", "application/vnd.api+json"])(
      "that json() would read is checked under the type %s",
      async (type) => {
        const { post, status } = await open();
        const naming = (name) => ({ type, body: Buffer.from(`\ufeff \n{"workspace":"${name}"}`) });
        const echoed = await (await post(naming("north"))).arrayBuffer();
        expect(Buffer.from(echoed)).toEqual(naming("north").body);
        expect(await status(naming("south"))).toBe(400);
      },
    );

    test("that is both JSON and a form is checked as both", async () => {
      const { status } = await open();
      const naming = (name) => `{"a":"&workspace=${name}&","workspace":"north"}`;
      expect(await status({ type: FORM_TYPE, body: naming("north") })).toBe(200);
      expect(await status({ type: FORM_TYPE, body: naming("south") })).toBe(400);
      expect(await status({ type: `text/plain, ${FORM_TYPE}`, body: "workspace=south" })).toBe(400);
    });

    test("that cannot be checked is refused and recorded, unless no workspace is read", async () => {
      const records = [];
      const checked = await open({ gate: { audit: (record) => records.push(record) } });
      const unchecked = await open({ requirement: { capability: WRITE, workspaceField: false } });
      for (const [expected, sent] of [
        [400, { type: JSON_TYPE, body: '{workspace:"south"}' }],
        [400, { type: "multipart/form-data; boundary=a", body: "broken" }],
        [415, { type: JSON_TYPE, body: gzipSync("{}"), headers: { "content-encoding": "gzip" } }],
        [413, { type: JSON_TYPE, body: "{}".padEnd(MIB + 1) }],
        [413, { type: "text/plain", body: "{}".padStart(MIB + 1) }],
      ]) {
        expect([await checked.status(sent), await unchecked.status(sent)]).toEqual([expected, 200]);
      }
      expect(records.map(({ reason }) => reason.kind)).toEqual(Array(5).fill("invalid_workspace"));
      expect(await checked.status({ type: JSON_TYPE, body: "{}".padEnd(MIB) })).toBe(200);
    });

    test("that never ends is read up to maxBodyBytes, and not at all for a stranger", async () => {
      const { status } = await open({ options: { maxBodyBytes: 100 } });
      let chunks = 0;
      const pull = (controller) => controller.enqueue(Buffer.alloc(64, String(++chunks)));
      const endless = () => new ReadableStream({ pull }, { highWaterMark: 0 });
      expect(await status({ type: JSON_TYPE, body: endless(), token: "bad" })).toBe(401);
      expect(chunks).toBe(0);
      expect(await status({ type: JSON_TYPE, body: endless() })).toBe(413);
      expect(chunks).toBeLessThan(10);
    });

    test("that is a file passes whole, at any size", async () => {
      const { post } = await open();
      const body = Buffer.alloc(2 * MIB, "file");
      const response = await post({ type: "application/pdf", body });
      expect(body.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
    });
  });

  describe("audit records", () => {
    async function auditing(options, delay = 20) {
      const written = [];
      const audit = async ({ outcome }) => written.push(await sleep(delay, outcome));
      return { written, ...(await open({ gate: { audit }, options })) };
    }

    test("are written before the response where there is no waitUntil", async () => {
      const { status, written } = await auditing();
      await status();
      await status({ token: tokens.reader });
      expect(written).toEqual(["allow", "deny"]);
    });

    test("are left to the platform's waitUntil, or to the option", async () => {
      const waitUntil = vi.fn();
      for (const [options, context] of [[{ waitUntil }], [{}, { waitUntil }]]) {
        const { post, written } = await auditing(options, 200);
        await post({}, context);
        expect(written).toEqual([]);
        await waitUntil.mock.lastCall[0];
        expect(written).toEqual(["allow"]);
      }
    });

    test("in a sink that hangs do not keep the response back for good", async () => {
      let release = () => {};
      const audit = () =>
        new Promise((resolve) => {
          release = resolve;
        });
      const { status } = await open({ gate: { audit } });
      expect(await status()).toBe(200);
      release();
    });
  });

  test("shadow mode lets a denial through, and never another workspace", async () => {
    const { status } = await open({ gate: { mode: "shadow" } });
    const token = tokens.reader;
    expect(await status({ token })).toBe(200);
    expect(await status({ token, type: JSON_TYPE, body: '{"workspace":"south"}' })).toBe(400);
  });

  test("a cookie is a credential, but not for a POST from another site", async () => {
    const { status } = await open({ gate: { tokenFrom: { cookie: "session" } } });
    const from = (headers) => ({
      headers: { authorization: "", cookie: `a=b; session=${tokens.writer}`, ...headers },
    });
    expect(await status(from({ "sec-fetch-site": "same-origin" }))).toBe(200);
    expect(await status(from({ origin: "http://localhost" }))).toBe(200);
    expect(await status(from({ "sec-fetch-site": "cross-site" }))).toBe(403);
    expect(await status(from({ origin: "http://other.test" }))).toBe(403);
  });

  test.each([{ maxBodyBytes: 0 }, { maxBodyBytes: "1mb" }, { waitUntil: true }])(
    "the options %j stop start-up",
    async (options) => {
      await expect(open({ options })).rejects.toBeInstanceOf(ConfigError);
    },
  );
});

describe("fetchGuard", () => {
  const describeAccess = (_, { workspace }) => Response.json(workspace);
  const call = async (handler, path, params, token = tokens.member) => {
    const response = await handler(createRequest({ path, token }), { params });
    return response.ok ? response.json() : response.status;
  };

  test("refuses a route with a tenant's parameter that it does not read, and logs the fix", async () => {
    const logger = recordingLogger();
    const guard = fetchGuard(await openGate({ logger }));
    const params = { orgId: "south" };
    expect(await call(guard("documents:read", describeAccess), "/o/south", params)).toBe(403);
    expect(logger.entries[0].message).toContain('Set workspaceField to "orgId"');
    const reading = guard(
      { capability: "documents:read", workspaceField: "orgId" },
      describeAccess,
    );
    expect(await call(reading, "/o/south", params)).toBe("south");
  });

  test.each([
    [false, {}, "north"],
    [true, {}, 403],
    [true, { notTenant: "id" }, "north"],
  ])("with strict %s and %j, /teams/:id gives %s", async (strict, more, expected) => {
    const guard = fetchGuard(await openGate({ strict }));
    const handler = guard({ capability: "documents:read", ...more }, describeAccess);
    expect(await call(handler, "/teams/a%20b", { id: "a b" })).toBe(expected);
    expect(await call(handler, "/documents/1", { id: "1" })).toBe("north");
  });

  test("a guard inside another keeps its target", async () => {
    const guard = fetchGuard(await openGate());
    const inner = guard(WRITE, describeAccess);
    const outer = guard({ authenticated: true, workspaceField: "orgId" }, (request) =>
      inner(request),
    );
    expect(await call(outer, "/o/north", { orgId: "north" })).toBe("north");
    expect(await call(outer, "/o/south", { orgId: "south" })).toBe(403);
  });

  test("a request that is given again is decided again", async () => {
    const handler = fetchGuard(await openGate())("documents:read", describeAccess);
    const request = createRequest();
    expect((await handler(request, { params: { workspace: "north" } })).status).toBe(200);
    request.headers.delete("authorization");
    expect((await handler(request, { params: { workspace: "north" } })).status).toBe(401);
  });

  test("refuses a body that was read before it", async () => {
    const handler = fetchGuard(await openGate())(WRITE, describeAccess);
    const request = createRequest({ type: JSON_TYPE, body: '{"workspace":"south"}' });
    await request.json();
    expect((await handler(request)).status).toBe(400);
  });
});

test("the groups of a URLPattern's match are the route's parameters", async () => {
  const handler = fetchGuard(await openGate({ strict: true }))(WRITE, (_, access) =>
    Response.json(access.workspace),
  );
  const post = (workspace) =>
    handler(createRequest({ path: `/w/${workspace}` }), {
      hostname: { groups: { 0: "localhost" } },
      pathname: { groups: { workspace } },
    });
  expect(await (await post("north")).json()).toBe("north");
  expect((await post("south")).status).toBe(403);
});
