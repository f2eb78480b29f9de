import { describe, expect, test } from "vitest";
import { ZITADEL_ROLES, zitadelRolesOf } from "./shapes.ts";
import { gateFor } from "./stand-in.ts";

const clerkV1 = { v: undefined, o: undefined, org_id: "org_1", org_role: "org:admin" };

test.each([
  ["zitadel", "2", {}, {}],
  ["clerk", "org_1", {}, {}],
  ["clerk", "org_1", clerkV1, {}],
  ["clerk", "org_1", {}, { claims: { roles: "o.rol" } }],
  ["clerk", "north", {}, { claims: { workspace: "o.slg" } }],
  ["clerk", "org_1", { o: { id: "org_1", rol: "owner" } }, { roleMapping: { owner: "admin" } }],
  ["workos", "org_1", {}, {}],
  ["workos", "org_1", { role: undefined, roles: undefined }, { rolesFromScopes: true }],
  ["auth0", "org_1", { permissions: ["posts:read"] }, { rolesFromScopes: true }],
])(
  "%s: an admin of %s reads there alone, though the role reaches everywhere (%j, %j)",
  async (provider, own, claims, options) => {
    const { gate, identityOf } = await gateFor(provider, options);
    const identity = await identityOf(claims);
    const readsIn = (workspace) => gate.can(identity, { capability: "documents:read", workspace });
    expect([own, "1", "3", "org_2"].filter(readsIn)).toEqual([own]);
    expect(identity.roles).toEqual([]);
  },
);

test.each([
  ["clerk", { ...clerkV1, org_id: undefined }],
  ["workos", { org_id: undefined }],
])("%s: a role without its organization is dropped", async (provider, claims) => {
  const { roles, memberships } = await (await gateFor(provider)).identityOf(claims);
  expect({ roles, memberships }).toEqual({ roles: [], memberships: undefined });
});

describe("Zitadel's role claim", () => {
  const noOwn = { [zitadelRolesOf(100)]: undefined };
  const onlyGeneral = { ...noOwn, [zitadelRolesOf(200)]: undefined };
  const general = { 3: ["admin"] };

  test.each([
    ["is none if the project has none", {}, noOwn, undefined],
    ["is never the general one for a project", {}, onlyGeneral, undefined],
    ["is the general one for the token's own client", { audience: "101" }, {}, general],
    ["is none for another client's token", { audience: "101" }, { client_id: "201" }, undefined],
    [
      "is the general one without an audience",
      { audience: false, requiredClaims: { client_id: "101" } },
      {},
      general,
    ],
    [
      "is the one that is named",
      { claims: { memberships: zitadelRolesOf(200) } },
      {},
      { 1: ["admin"] },
    ],
    [
      "gives way to a claim of the usual shape",
      { claims: { memberships: "teams" } },
      { teams: { a: "x" } },
      { a: ["x"] },
    ],
    [
      "may be a list",
      { audience: "101" },
      { [ZITADEL_ROLES]: [{ a: { 1: "d" } }, { b: { 1: "d" } }] },
      { 1: ["a", "b"] },
    ],
    [
      "gives nothing if malformed",
      { audience: "101" },
      { [ZITADEL_ROLES]: ["admin", { a: "12", b: ["1"] }] },
      undefined,
    ],
  ])("%s", async (_name, options, claims, memberships) => {
    expect((await (await gateFor("zitadel", options)).identityOf(claims)).memberships).toEqual(
      memberships,
    );
  });
});
