import { expect, test } from "vitest";
import { gateFor } from "./stand-in.ts";

async function linesFor(provider, claims, options?) {
  const { outcomeOf, lines } = await gateFor(provider, options);
  await outcomeOf(claims);
  return lines;
}

test.each([
  ["cognito", { client_id: "client2" }, "client2"],
  ["clerk", { azp: "https://other.example.com", aud: "unread" }, "https://other.example.com"],
  ["clerk", { azp: undefined, aud: "web" }, "web"],
  ["keycloak", { aud: "account", azp: "unread" }, "account"],
])("%s: the audience found in %j is %s", async (provider, claims, found) => {
  expect(await linesFor(provider, claims)).toMatchObject([
    { fields: { code: "wrong_audience", found } },
  ]);
});

test("the expected issuers are all the spellings that the preset accepts", async () => {
  const expected = ["https://accounts.google.com", "accounts.google.com"];
  expect(await linesFor("google", { iss: "accounts.google.com/" })).toMatchObject([
    { message: expect.stringContaining("final slash"), fields: { expected } },
  ]);
});

test("the expected issuers of several tenants are theirs, not the template", async () => {
  const tid = "aaaabbbb-0000-cccc-1111-dddd2222eeee";
  const options = {
    issuer: "https://login.microsoftonline.com/{tenantid}/v2.0",
    requiredClaims: { tid },
  };
  expect(await linesFor("entra", { iss: "https://other.example.com" }, options)).toMatchObject([
    { fields: { expected: [`https://login.microsoftonline.com/${tid}/v2.0`] } },
  ]);
});

test.each([
  [
    "entra",
    { groups: undefined, hasgroups: true },
    { claims: { roles: "groups" } },
    "look the groups up",
  ],
  ["clerk", { sts: "pending" }, {}, "`provider`"],
  ["clerk", { act: {} }, {}, "`act`"],
])("%s: %j gets advice that fits", async (provider, claims, options, advice) => {
  expect(await linesFor(provider, claims, options)).toMatchObject([
    { level: "warn", message: expect.stringContaining(advice) },
  ]);
});
