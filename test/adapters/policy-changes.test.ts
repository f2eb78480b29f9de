import { createGate } from "claimgate";
import { describe, expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";
import { serve } from "../support/serve.ts";
import { issuer } from "./fixture.ts";

const identity = { subject: "u", roles: ["r"], workspace: "north", memberships: { south: ["r"] } };
const tokens = [{ token: "secret", identity }];
const token = "secret";
const granting = (capability) => ({
  version: 1,
  capabilities: [capability],
  roles: { r: { grants: ["*"] } },
});

describe.each(adapters)("$name", (framework) => {
  test("a returning token's allow outlives neither its workspace nor a reload", async () => {
    const gate = await createGate({ policy: granting("read"), oidc: issuer.oidc });
    const routes = [{ path: "/w/:workspace", access: "read" }];
    const app = await serve(framework, { gate, routes });
    const caller = { token: await issuer.sign({ sub: "u", roles: ["r"], workspace: "north" }) };
    const refused = { status: 403, handled: false };

    expect((await app.get("/w/north", caller)).status).toBe(200);
    expect(await app.get("/w/south", caller)).toMatchObject(refused);
    expect((await app.get("/w/north", caller)).status).toBe(200);
    expect((await app.get("/w/north", caller)).status).toBe(200);
    await gate.reload({ ...granting("read"), roles: { r: { grants: [] } } });
    expect(await app.get("/w/north", caller)).toMatchObject(refused);
  });

  test("a returning token gets each guard's own answer, however many it meets", async () => {
    const policy = { ...granting("read"), roles: { r: { grants: ["read"] }, other: {} } };
    const gate = await createGate({ policy, oidc: issuer.oidc });
    const accessAt = (index) => (index % 2 === 0 ? "read" : { role: "other" });

    const routes = Array.from({ length: 18 }, (_, at) => ({
      path: `/${at}`,
      access: accessAt(at),
    }));
    const app = await serve(framework, { gate, routes });
    const caller = { token: await issuer.sign({ sub: "u", roles: ["r"], workspace: "north" }) };

    for (const at of [...routes.keys(), 17, 16, 2, 1, 0]) {
      expect((await app.get(`/${at}`, caller)).status).toBe(at % 2 === 0 ? 200 : 403);
    }
  });

  test("a route denies while a reload has removed its capability", async () => {
    const gate = await createGate({ policy: granting("read"), tokens });
    const app = await serve(framework, { gate, routes: [{ path: "/a", access: "read" }] });
    await gate.reload(granting("other"));
    expect(await app.get("/a", { token })).toMatchObject({ status: 403, handled: false });
    expect((await app.get("/a")).status).toBe(401);
    await gate.reload(granting("read"));
    expect((await app.get("/a", { token })).status).toBe(200);
  });

  test("a method requirement follows what the policy in force says of the method", async () => {
    const withMethod = (m) => ({ ...granting("read"), methods: { m } });
    const gate = await createGate({ policy: withMethod("public"), tokens });
    const app = await serve(framework, { gate, routes: [{ path: "/a", access: { method: "m" } }] });
    expect((await app.get("/a")).status).toBe(200);

    await gate.reload(withMethod("read"));
    expect((await app.get("/a")).status).toBe(401);
    expect((await app.get("/a?workspace=south", { token })).status).toBe(403);

    await gate.reload(withMethod({ capability: "read", workspaceFrom: "query" }));
    expect((await app.get("/a?workspace=south", { token })).json.workspace).toBe("south");
    expect((await app.get("/a?workspace=east", { token })).status).toBe(403);
  });
});
