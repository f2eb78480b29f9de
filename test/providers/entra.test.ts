import { describe, expect, test } from "vitest";
import { TENANT } from "./shapes.ts";
import { gateFor, jwk, problemsOf } from "./stand-in.ts";

const SECOND = "bbbbcccc-1111-dddd-2222-eeee3333ffff";
const UNLISTED = "ccccdddd-2222-eeee-3333-ffff4444aaaa";
const issuerOf = (tenant) => `https://login.microsoftonline.com/${tenant}/v2.0`;
const from = (tid) => ({ iss: issuerOf(tid), tid });
const several = { issuer: issuerOf("{tenantid}"), requiredClaims: { tid: [TENANT, SECOND] } };

describe("several tenants", () => {
  test("keeps equal subjects of two tenants apart", async () => {
    const { identityOf, asked } = await gateFor("entra", several);
    for (const tid of [TENANT, SECOND]) {
      expect(await identityOf(from(tid))).toMatchObject({
        subject: `${tid}:pairwise`,
        workspace: tid,
      });
    }
    expect(asked[0]).toBe(
      "https://login.microsoftonline.com/common/v2.0/.well-known/openid-configuration",
    );
  });

  test("admits version 1 tokens under their own issuer", async () => {
    const { outcomeOf, asked } = await gateFor("entra", {
      ...several,
      issuer: "https://sts.windows.net/{tenantid}/",
    });
    expect(await outcomeOf({ iss: `https://sts.windows.net/${TENANT}/` })).toBe("admitted");
    expect(await outcomeOf()).toBe("unknown_issuer");
    expect(asked[0]).toBe(
      "https://login.microsoftonline.com/common/.well-known/openid-configuration",
    );
  });

  test.each([
    ["unknown_issuer", from(UNLISTED)],
    ["unknown_issuer", from("{tenantid}")],
    ["unknown_issuer", { tid: SECOND }],
    ["unknown_issuer", { tid: [TENANT] }],
    ["claim_mismatch", { tid: UNLISTED }],
    ["claim_mismatch", { tid: undefined }],
  ])("%s for %j", async (code, claims) => {
    expect(await (await gateFor("entra", several)).outcomeOf(claims)).toBe(code);
  });

  test.each([
    ["{tenantid}", "admitted"],
    [TENANT, "admitted"],
    [SECOND, "unknown_key"],
  ])("a key whose own issuer is for %s: %s", async (tenant, outcome) => {
    const { outcomeOf } = await gateFor("entra", several, {
      keys: [{ ...jwk, issuer: issuerOf(tenant) }],
    });
    expect(await outcomeOf()).toBe(outcome);
  });

  test.each([
    [{ issuer: several.issuer }, "requiredClaims"],
    [{ ...several, requiredClaims: { ver: "2.0" } }, "requiredClaims"],
    [{ ...several, requiredClaims: { tid: [] } }, "requiredClaims.tid"],
    [{ ...several, requiredClaims: { tid: "*" } }, "requiredClaims.tid"],
    [{ issuer: issuerOf("common") }, "issuer"],
    [{ issuer: issuerOf("9188040d-6c67-4c5b-b112-36a304b66dad") }, "requiredClaims"],
  ])("does not start with %j", async (options, place) => {
    expect(await problemsOf("entra", options)).toEqual([place]);
  });
});

describe.each([
  {
    groups: undefined,
    _claim_names: { groups: "src1" },
    _claim_sources: { src1: { endpoint: "https://graph.example.com/" } },
  },
  { groups: undefined, hasgroups: true },
])("group overage as %j", (overage) => {
  const byGroups = { claims: { roles: ["roles", "groups"] } };

  test("fails where groups give roles, and the token's address is not fetched", async () => {
    const { outcomeOf, asked } = await gateFor("entra", byGroups);
    expect(await outcomeOf(overage)).toBe("group_overage");
    expect(await outcomeOf({ groups: undefined })).toBe("admitted");
    expect(asked).not.toContain("https://graph.example.com/");
  });

  test("does not matter where they give none", async () => {
    expect(await (await gateFor("entra")).outcomeOf(overage)).toBe("admitted");
  });

  test("is resolved only by a `mapClaims` that gives the groups", async () => {
    const resolving = await gateFor("entra", {
      ...byGroups,
      mapClaims: async () => ({ groups: ["looked-up"] }),
    });
    expect((await resolving.identityOf(overage)).roles).toEqual(["writer", "looked-up"]);
    const idle = await gateFor("entra", {
      ...byGroups,
      mapClaims: () => ({ department: "sales" }),
    });
    expect(await idle.outcomeOf(overage)).toBe("group_overage");
  });
});
