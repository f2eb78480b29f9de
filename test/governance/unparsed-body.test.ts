import { once } from "node:events";
import { connect, createServer } from "node:http2";
import { Readable } from "node:stream";
import { koaGuard } from "claimgate/koa";
import { createMcp } from "claimgate/mcp";
import { createRpc, requires } from "claimgate/rpc";
import Koa from "koa";
import { describe, expect, it, onTestFinished } from "vitest";
import { tokens } from "../adapters/fixture.ts";
import { server1 } from "../mcp/sdks.ts";
import { frameworks, frameworksOf } from "../support/frameworks.ts";
import { serve } from "../support/serve.ts";
import { governed, served } from "./fixture.ts";
import { secrets } from "./samples.ts";

const token = tokens.writer;
const scan = { type: "secretScan", on: "request" };
const unparsed = {
  outcome: "deny",
  reason: { kind: "unscannable_arguments", limit: "unparsed" },
  passed: [],
};
const answer = (context, res) =>
  typeof res.end === "function" ? res.end() : Object.assign(context, { status: 200 });

describe.each(frameworksOf("express", "koa"))(
  "$name, with no parser before the guard",
  (framework) => {
    async function start(steps, chainOf) {
      const { gate, records } = await governed(steps);
      const rpc = createRpc(gate, { echo: requires("authenticated", () => "ran") });
      const source = server1.createSource(
        (McpServer) => new McpServer({ name: "empty", version: "1" }),
      );
      const mcp = await createMcp(gate, source, { sessions: false });
      const setup = ({ app, guard, router = app }) =>
        void router.post("/", ...chainOf(guard, { rpc, mcp }));
      return { ...(await serve(framework, { gate, routes: [], setup })), records };
    }
    const plain = (guard) => [guard("authenticated"), answer];

    it("denies a body, of a stated length or not, and admits a request without one", async () => {
      const app = await start([scan], plain);
      expect((await app.post("/", { token, json: { a: 1 } })).status).toBe(403);
      const streamed = { method: "POST", body: Readable.from([Buffer.from("{}")]), duplex: "half" };
      const headers = { authorization: `Bearer ${token}` };
      expect((await fetch(`http://127.0.0.1:${app.port}/`, { ...streamed, headers })).status).toBe(
        403,
      );
      expect(app.records).toMatchObject([unparsed, unparsed]);
      expect((await app.post("/", { token })).status).toBe(200);
    });

    it("admits a body that no scan would read", async () => {
      const uncovered = await start([{ type: "secretScan" }], plain);
      const apart = await start([scan], (guard) => [
        guard({ tool: "search", arguments: { q: "a" } }),
        answer,
      ]);
      for (const app of [uncovered, apart]) {
        expect((await app.post("/", { token, json: {} })).status).toBe(200);
      }
    });

    it.each([
      ["rpc", "echo", 0],
      ["rpc", "echo", 2],
      ["mcp", "ping", 0],
      ["mcp", "ping", 2],
    ])("leaves the body to %s, which scans %s behind %i guards", async (name, method, guards) => {
      const app = await start([scan], (guard, endpoints) => [
        ...Array.from({ length: guards }, () => guard("authenticated")),
        guard.serve(endpoints[name]),
      ]);
      const headers = { accept: "application/json, text/event-stream" };
      const send = (a) =>
        app.post("/", { token, headers, json: { jsonrpc: "2.0", id: 1, method, params: { a } } });
      expect((await send("plain")).status).toBe(200);
      expect(app.records.map(({ passed }) => passed.length)).toEqual([...Array(guards).fill(0), 1]);
      expect((await send(secrets.jwt)).status).toBe(403);
      expect(app.records.at(-1).reason.kind).toBe("secret_leak");
    });

    it("denies it if other middleware comes before the endpoint", async () => {
      const app = await start([scan], (guard, { rpc }) => [...plain(guard), guard.serve(rpc)]);
      await app.post("/", { token, json: {} });
      expect(app.records).toMatchObject([unparsed]);
    });
  },
);

it.each(frameworks)("$name denies a body that its parser skips", async (framework) => {
  const app = await served(framework, [scan], [{ path: "/", access: "authenticated" }]);
  const headers = { "content-type": "application/octet-stream", "content-length": "5" };
  expect((await app.get("/", { token, headers, body: "bytes" })).status).toBe(403);
  expect(app.records).toMatchObject([unparsed]);
});

it("denies an unread body over HTTP/2, which no header announces", async () => {
  const { gate } = await governed([scan]);
  const app = new Koa().use(koaGuard(gate)("authenticated")).use(answer);
  const server = createServer(app.callback()).listen(0, "127.0.0.1");
  await once(server, "listening");
  const client = connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => void server.close(client.destroy()));
  async function statusOf(method, body) {
    const request = client.request({ ":method": method, authorization: `Bearer ${token}` });
    return (await once(request.end(body).resume(), "response"))[0][":status"];
  }
  expect([await statusOf("GET"), await statusOf("POST", "{}")]).toEqual([200, 403]);
});
