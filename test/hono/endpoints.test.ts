import { resourceMetadata } from "claimgate";
import { createConsole } from "claimgate/console";
import { fetchGuard } from "claimgate/fetch";
import { describe, expect, test } from "vitest";
import { openGate, policy, tokens } from "../adapters/fixture.ts";
import * as mcp from "../mcp/fixture.ts";
import { call, MEGABYTE, openRpc, success } from "../rpc/fixture.ts";
import { honoDriver } from "../support/drivers/hono.ts";
import { mount } from "../support/mount.ts";
import { serve } from "../support/serve.ts";

const serveOnHono = (gate, setup, more) => serve(honoDriver, { gate, routes: [], setup, ...more });

describe("JSON-RPC", () => {
  test.each([
    ["alone", () => {}],
    ["below a guard", ({ app, guard }) => app.use(guard("authenticated"))],
    ["after the body was read", ({ app }) => app.use((c, next) => c.req.text().then(next))],
  ])("is served %s", async (_, before) => {
    const { gate, rpc, ran } = await openRpc();
    const app = await serveOnHono(gate, (native) => {
      before(native);
      mount("/w/:workspace/rpc", rpc)(native);
    });
    const ask = (caller, json) => app.post("/w/south/rpc", { token: tokens[caller], json });
    expect((await ask("member", call("documents.list"))).json).toEqual(
      success({ subject: "member", workspace: "south" }),
    );
    expect((await ask("reader", call("documents.list"))).status).toBe(403);
    expect((await ask("expired", call("documents.list"))).status).toBe(401);
    expect((await ask("member", call("documents.list", ["a".repeat(MEGABYTE)]))).status).toBe(413);
    expect(ran).toEqual(["list"]);
  });

  test("is served by fetchGuard", async () => {
    const { gate, rpc } = await openRpc();
    const handler = fetchGuard(gate).serve(rpc);
    const ask = (caller) => {
      const headers = {
        authorization: `Bearer ${tokens[caller]}`,
        "content-type": "application/json",
      };
      const body = JSON.stringify(call("documents.list"));
      const request = new Request("http://localhost/rpc", { method: "POST", headers, body });
      return handler(request, { params: Promise.resolve({ workspace: "south" }) });
    };
    expect(await (await ask("member")).json()).toEqual(
      success({ subject: "member", workspace: "south" }),
    );
    expect([(await ask("reader")).status, (await ask("expired")).status]).toEqual([403, 401]);
  });
});

describe("MCP", () => {
  test("a client lists and calls only its tools, through CORS", async () => {
    const app = await mcp.start({ framework: honoDriver, cors: true });
    const client = await app.connect(mcp.tokens.analyst);
    expect(await mcp.listTools(client)).toEqual(["sql_query"]);
    expect(await mcp.call(client, "sql_query")).toMatchObject({ subject: "analyst" });
    await expect(mcp.call(client, "sql_drop")).rejects.toThrow();
    expect(app.ran.map(({ name }) => name)).toEqual(["sql_query"]);
    const { headers } = await app.rpc(mcp.tokens.analyst, "initialize", mcp.INITIALIZE);
    expect(headers["access-control-allow-origin"]).toBe("*");
  });

  test("a session's stream opens at once, and is free again when its client leaves", async () => {
    const app = await mcp.start({ framework: honoDriver });
    const opened = await app.rpc(mcp.tokens.analyst, "initialize", mcp.INITIALIZE);
    const headers = {
      ...mcp.ACCEPT,
      authorization: `Bearer ${mcp.tokens.analyst}`,
      "mcp-session-id": opened.headers["mcp-session-id"],
    };
    const listen = async () => {
      const response = await fetch(app.url(), { headers });
      return { status: response.status, leave: () => response.body.cancel() };
    };
    const first = await listen();
    expect([first.status, (await listen()).status]).toEqual([200, 409]);
    await first.leave();
    await expect.poll(async () => (await listen()).status, { timeout: 10_000 }).toBe(200);
  });
});

test("the resource's metadata is served to anyone, and counts as covered", async () => {
  const gate = await openGate({ protectedResource: { resource: "https://api.example.com/mcp" } });
  const metadata = resourceMetadata(gate);
  const app = await serveOnHono(gate, mount(metadata.path, metadata));
  expect((await app.get(metadata.path)).json.resource).toBe("https://api.example.com/mcp");
  expect((await app.request("OPTIONS", metadata.path)).status).toBe(204);
  expect(app.guard.assertCovered(app.app)).toEqual([
    { method: "ALL", path: metadata.path, requirements: ["public"] },
  ]);
});

test("the console serves its page, and its API only to those who may use it", async () => {
  const gate = await openGate({
    policy: { ...policy, capabilities: [...policy.capabilities, "platform:configure"] },
  });
  const app = await serveOnHono(gate, mount("/console/*", createConsole(gate)));
  expect((await app.get("/console")).headers["content-type"]).toContain("text/html");
  const status = async (caller) =>
    (await app.post("/console/api/v1/routes.list", { token: tokens[caller], json: {} })).status;
  expect([await status("admin"), await status("reader"), await status()]).toEqual([200, 403, 401]);
});
