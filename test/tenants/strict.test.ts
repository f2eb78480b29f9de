import { expressGuard } from "claimgate/express";
import { requires } from "claimgate/rpc";
import express from "express";
import { describe, expect, test } from "vitest";
import { issuer, openGate, policy, tokens } from "../adapters/fixture.ts";
import { recordingLogger } from "../support/recording-logger.ts";
import { openAuditedGate, serveListener } from "./apps.ts";

const unsafe = { ...policy, roles: { ...policy.roles, admin: { grants: ["*"], workspaces: "*" } } };

describe("a role that reaches other workspaces from any tenant", () => {
  test("is one warning, also after a reload", async () => {
    const logger = recordingLogger();
    await (await openGate({ logger, policy: unsafe })).reload();
    expect(logger.entries.filter(({ level }) => level === "warn")).toEqual([
      expect.objectContaining({ message: expect.stringMatching(/roles\.admin.*crossTenant/s) }),
    ]);
  });

  test("stops start-up and a reload under strict, unless it is marked as meant", async () => {
    await expect(openGate({ strict: true, policy: unsafe })).rejects.toMatchObject({
      code: "invalid_policy",
    });
    const gate = await openGate({ strict: true });
    await expect(
      gate.reload({ ...unsafe, capabilities: [...policy.capabilities, "new"] }),
    ).rejects.toThrow(/crossTenant/);
    expect(gate.capabilities()).toHaveLength(policy.capabilities.length);
  });
});

describe("a resource's workspace", () => {
  async function ask(options, field, resource) {
    const guard = expressGuard(await openGate({ ...options }));
    const question = { capability: "documents:read", resource };
    const base = { capability: "documents:read", workspaceField: field };
    const app = express()
      .post(`/can/:${field}`, guard(base), (req, res) => res.json(guard.access(req).can(question)))
      .post(
        `/ask/:${field}`,
        guard(() => ({ ...base, resource })),
        (_req, res) => res.end(),
      )
      .post(`/load/:${field}`, guard({ ...base, load: () => resource }), (_req, res) => res.end());
    const post = await serveListener(app);
    const [can, asked, loaded] = await Promise.all(
      ["can", "ask", "load"].map((way) => post(`/${way}/north`, { token: tokens.reader })),
    );
    return [can.json, asked.status, loaded.status];
  }
  const [ALLOWED, DENIED] = [
    [true, 200, 200],
    [false, 403, 404],
  ];

  test("is read under the route's field and the gate's", async () => {
    expect(await ask({}, "orgId", { orgId: "north" })).toEqual(ALLOWED);
    expect(await ask({}, "orgId", { orgId: "south" })).toEqual(DENIED);
    expect(await ask({}, "orgId", { orgId: "north", workspace: "south" })).toEqual(DENIED);
  });

  test("is read by workspace.ofResource", async () => {
    const workspace = { ofResource: (row) => row.project.org };
    expect(await ask({ workspace }, "workspace", { project: { org: "north" } })).toEqual(ALLOWED);
    expect(await ask({ workspace }, "workspace", { project: { org: "south" } })).toEqual(DENIED);
  });

  test("must be there under strict", async () => {
    expect(await ask({}, "workspace", { title: "a" })).toEqual(ALLOWED);
    expect(await ask({ strict: true }, "workspace", { title: "a" })).toEqual(DENIED);
  });
});

describe("shadow mode", () => {
  async function open() {
    const { gate, records } = await openAuditedGate({ mode: "shadow" });
    const guard = expressGuard(gate);
    const purge = requires({ role: "admin" }, () => "purged");
    const end = (_req, res) => res.end();
    const app = express()
      .post("/plain/:workspace", guard("documents:write"), end)
      .post("/either/:workspace", guard({ anyOf: [{ role: "admin" }, "documents:write"] }), end)
      .post("/direct", guard("documents:read"), (req, res) =>
        res.send(purge({}, guard.access(req))),
      )
      .use(guard("documents:write"))
      .post("/below/:workspace", guard({ role: "admin" }), end);
    return { post: await serveListener(app), records };
  }

  test.each(["plain", "either", "below"])(
    "lets no role of another workspace act, at the %s route",
    async (route) => {
      const { post } = await open();
      const byMembership = await issuer.sign({
        workspace: "north",
        memberships: { north: ["writer"], south: ["reader"] },
      });
      for (const token of [tokens.member, byMembership]) {
        expect((await post(`/${route}/south`, { token })).status).toBe(403);
      }
      expect((await post(`/${route}/north`, { token: tokens.reader })).status).toBe(200);
    },
  );

  test("records a direct call that it lets through", async () => {
    const { post, records } = await open();
    expect((await post("/direct", { token: tokens.writer })).text).toBe("purged");
    expect(records.at(-1)).toMatchObject({
      outcome: "deny",
      shadow: true,
      workspace: "north",
      question: { role: "admin" },
    });
  });
});

test("authorize scans the request's body when the question has no arguments", async () => {
  const governed = {
    ...policy,
    personas: { all: { tools: { allow: ["*"] } } },
    defaultPersona: "all",
    governance: [{ type: "secretScan" }],
  };
  const { gate, records } = await openAuditedGate({ policy: governed });
  const guard = expressGuard(gate);
  const handler = async (req, res) =>
    res.json((await guard.access(req).authorize({ tool: "send" })).reason.kind);
  const app = express()
    .post("/parsed", express.json(), guard("authenticated"), handler)
    .post("/unparsed", guard("authenticated"), handler);
  const post = await serveListener(app);
  const decide = async (target, json) => [
    (await post(target, { token: tokens.writer, json })).json,
    records.at(-1).passed.length,
  ];
  expect(await decide("/parsed", { dsn: "postgres://app:hunter22@db/app" })).toEqual([
    "secret_leak",
    0,
  ]);
  expect(await decide("/parsed", { text: "hello" })).toEqual(["tool_allow", 1]);
  expect(await decide("/unparsed", { text: "hello" })).toEqual(["unscannable_arguments", 0]);
  expect(await decide("/unparsed", undefined)).toEqual(["tool_allow", 0]);
});
