import { startIssuer } from "claimgate/testing";
import { afterAll, describe, expect, test } from "vitest";
import {
  expectAdmitted,
  expectRefused,
  openGate,
  issuer as ours,
  start,
  tokens,
} from "../adapters/fixture.ts";
import { hangUp, startFaultyIssuer } from "../support/faulty-issuer.ts";
import { frameworks } from "../support/frameworks.ts";
import { outcomeOf } from "../support/outcome.ts";

const customer = await startIssuer();
afterAll(customer.close);

const policy = {
  version: 1,
  capabilities: ["read", "audit", "operate"],
  roles: {
    reader: { grants: ["read"] },
    auditor: { grants: ["audit"], workspaces: "*" },
    operator: { grants: ["operate"], workspaces: "*", platform: true },
  },
  scopes: { ops: { role: "operator" } },
  owners: ["root"],
};
const claims = { memberships: "memberships" };
const confined = {
  ...customer.oidc,
  claims,
  subjectPrefix: "north|",
  workspaces: ["north", "north-*"],
};
const gateWith = (options = {}, additions = {}) =>
  openGate({
    policy: { ...policy, ...additions },
    oidc: [
      { ...ours.oidc, claims },
      { ...confined, ...options },
    ],
  });

describe("several issuers", () => {
  test("keep equal subjects apart", async () => {
    const gate = await gateWith();
    const [one, other] = await Promise.all(
      [ours, customer].map(async ({ sign }) => gate.authenticate(await sign({ sub: "root" }))),
    );
    expect(one).toMatchObject({ subject: "root", issuer: ours.url });
    expect(other).toMatchObject({ subject: "north|root", issuer: customer.url });
    expect([one, other].map((identity) => gate.can(identity, { owner: true }))).toEqual([
      true,
      false,
    ]);
  });

  test("refuse a subject that starts with another issuer's prefix", async () => {
    const gate = await gateWith();
    expect(await outcomeOf(gate, await ours.sign({ sub: "north|u" }))).toBe("invalid_claims");
    expect(await outcomeOf(gate, await ours.sign({ sub: "north" }))).toBe("admitted");
  });

  test("share neither keys nor audiences", async () => {
    const gate = await gateWith({ audience: "north-api" });
    expect(await outcomeOf(gate, await customer.sign({ aud: "north-api" }))).toBe("admitted");
    expect(await outcomeOf(gate, await customer.sign())).toBe("wrong_audience");
    expect(await outcomeOf(gate, await customer.sign({ iss: ours.url }))).toBe("unknown_key");
  });

  test("do not share an outage, though `ready` reports it", async () => {
    const down = await startFaultyIssuer();
    down.faults.discovery = hangUp;
    const gate = await gateWith(down.oidc);
    await expect(gate.ready()).rejects.toMatchObject({ code: "keys_unavailable" });
    expect(await outcomeOf(gate, await down.sign())).toBe("keys_unavailable");
    expect(await outcomeOf(gate, await ours.sign())).toBe("admitted");
  });

  test.each([
    [undefined, undefined],
    ["a|", "a|"],
    ["a", "ab"],
  ])("do not start with the prefixes %s and %s", async (one, other) => {
    const oidc = [
      { ...ours.oidc, subjectPrefix: one },
      { ...customer.oidc, subjectPrefix: other },
    ];
    await expect(openGate({ oidc })).rejects.toThrow(/subjectPrefix.*apart/);
  });
});

describe("an issuer with `workspaces`", () => {
  test.each([
    ["north", "admitted"],
    ["north-eu", "admitted"],
    ["northern", "workspace_not_allowed"],
    ["North", "workspace_not_allowed"],
  ])("and the home %s: %s", async (workspace, expected) => {
    expect(await outcomeOf(await gateWith(), await customer.sign({ workspace }))).toBe(expected);
  });

  test("gives memberships inside them, and nothing else", async () => {
    const memberships = { north: ["auditor"], "north-eu": ["reader"], south: ["reader"] };
    const token = await customer.sign({ workspace: "north", roles: ["reader"], memberships });
    const identity = await (await gateWith()).authenticate(token);
    expect(identity.roles).toEqual([]);
    expect(identity.memberships).toEqual({ north: ["reader", "auditor"], "north-eu": ["reader"] });
  });

  test.each(["north", undefined])("gives no wide role, with the home %s", async (workspace) => {
    const gate = await gateWith();
    const reach = async ({ sign }) => {
      const identity = await gate.authenticate(await sign({ workspace, roles: ["auditor"] }));
      return ["north", "north-eu", "south"].filter((workspace) =>
        gate.can(identity, { capability: "audit", workspace }),
      );
    };
    expect(await reach(ours)).toEqual(["north", "north-eu", "south"]);
    expect(await reach(customer)).toEqual(workspace ? ["north"] : []);
  });

  describe.each([{}, { platformWorkspace: "hq" }])("under the policy %o", (additions) => {
    test.each([
      ["its roles", { roles: ["operator"] }, {}],
      ["memberships", { memberships: { hq: ["operator"], north: ["operator"] } }, {}],
      ["scopes", { scope: "ops" }, { rolesFromScopes: true }],
      ["defaultRoles", {}, { defaultRoles: ["operator"] }],
      ["mapClaims", {}, { mapClaims: () => ({ roles: ["operator"] }) }],
    ])("gives no platform role through %s", async (_, given, options) => {
      const gate = await gateWith(options, additions);
      const operator = await gate.authenticate(
        await ours.sign({ workspace: "hq", roles: ["operator"] }),
      );
      for (const home of ["north", undefined]) {
        const identity = await gate.authenticate(
          await customer.sign({ workspace: home, ...given }),
        );
        for (const workspace of ["north", "south", "hq", undefined]) {
          const question = { capability: "operate", ...(workspace && { workspace }) };
          expect([gate.can(operator, question), gate.can(identity, question)]).toEqual([
            true,
            false,
          ]);
        }
      }
    });
  });
});

test("a caller with no workspace is refused if their issuer gives workspaces, or if they have no issuer", async () => {
  const tenants = await startFaultyIssuer();
  const oidc = [
    { ...ours.oidc, subjectPrefix: "staff:" },
    { ...tenants.oidc, subjectPrefix: "tenant:", claims: { workspace: "workspace" } },
  ];
  const identify = () => ({ subject: "session", roles: ["reader"] });
  const routes = [{ method: "POST", path: "/home", access: "documents:read" }];
  const app = await start(frameworks[0], routes, { gate: { oidc, identify } });
  expectAdmitted(await app.post("/home", { token: tokens.homeless }), undefined);
  expectRefused(await app.post("/home", { token: await tenants.sign({ roles: ["reader"] }) }), 403);
  expectRefused(await app.post("/home"), 403);

  const singleTenant = await start(frameworks[0], routes, {
    gate: { oidc: ours.oidc, identify },
  });
  expectAdmitted(await singleTenant.post("/home"), undefined);
});
