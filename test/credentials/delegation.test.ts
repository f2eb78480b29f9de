import { describe, expect, test } from "vitest";
import { issuer, openGate, policy } from "../adapters/fixture.ts";
import { outcomeOf } from "../support/outcome.ts";

describe("act", () => {
  const chain = (length) =>
    length === 0 ? undefined : { sub: `agent-${length}`, act: chain(length - 1) };
  const identityOf = async (claims) => (await openGate()).authenticate(await issuer.sign(claims));

  test("lists the actors, latest first, and takes no rights from them", async () => {
    const act = {
      sub: "agent",
      iss: "https://agents.example",
      roles: ["admin"],
      act: { sub: "scheduler" },
    };
    const { subject, roles, actors } = await identityOf({ sub: "u", roles: ["reader"], act });
    expect([subject, roles]).toEqual(["u", ["reader"]]);
    expect(actors).toEqual([
      { subject: "agent", issuer: "https://agents.example" },
      { subject: "scheduler" },
    ]);
    expect(Object.isFrozen(actors[0])).toBe(true);
  });

  test("holds from no actor to 16", async () => {
    expect(await identityOf({})).not.toHaveProperty("actors");
    expect((await identityOf({ act: chain(16) })).actors).toHaveLength(16);
  });

  test.each([
    ["17 actors", chain(17)],
    ["text", "agent"],
    ["a list", [{ sub: "agent" }]],
    ["an empty subject", { sub: "" }],
    ["a gap", { sub: "agent", act: { act: { sub: "scheduler" } } }],
  ])("with %s is refused", async (_, act) => {
    expect(await outcomeOf(await openGate(), await issuer.sign({ act }))).toBe("invalid_claims");
  });
});

describe("rolesFromScopes", () => {
  const gateWith = (options = {}) =>
    openGate({ oidc: { ...issuer.oidc, rolesFromScopes: true, ...options } });

  test.each([
    ["api.read", {}, ["reader"]],
    ["api.write", {}, ["reader", "writer"]],
    ["admin constructor", {}, []],
    ["api.write", { rolesFromScopes: undefined }, []],
    ["api.read", { rolePrefix: "app:", roleMapping: { "app:staff": "writer" } }, ["reader"]],
  ])("turns %s under %o into %o", async (scope, options, roles) => {
    const identity = await (await gateWith(options)).authenticate(await issuer.sign({ scope }));
    expect(identity.roles.toSorted()).toEqual(roles);
  });

  test("follows a reload for a cached token, unless the reload fails", async () => {
    const [gate, token] = [await gateWith(), await issuer.sign({ scope: "api.write" })];
    const canWrite = async () => gate.can(await gate.authenticate(token), "documents:write");
    expect(await canWrite()).toBe(true);
    await expect(gate.reload({ ...policy, scopes: { "api.write": { role: 7 } } })).rejects.toThrow(
      "role",
    );
    expect(await canWrite()).toBe(true);
    await gate.reload({ ...policy, scopes: { "api.write": { role: "reader" } } });
    expect(await canWrite()).toBe(false);
    await gate.reload(policy);
    expect(await canWrite()).toBe(true);
  });
});
