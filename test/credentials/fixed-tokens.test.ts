import { expect, test } from "vitest";
import { expectAdmitted, expectRefused, openGate, start, tokens } from "../adapters/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { outcomeOf } from "../support/outcome.ts";
import { everythingIn } from "../support/recording-logger.ts";

const token = "fixed-0123456789-abcdefghij";
const identity = { subject: "ci", roles: ["reader"], workspace: "north" };

test("a fixed token is accepted in either header, beside an issuer's tokens", async () => {
  const routes = ["read", "write"].map((action) => ({
    path: `/${action}`,
    access: `documents:${action}`,
  }));
  const app = await start(frameworks[0], routes, { gate: { tokens: [{ token, identity }] } });
  for (const sent of [{ token }, { headers: { "x-api-key": token } }, { token: tokens.reader }]) {
    expectAdmitted(await app.get("/read", sent), "north");
    expectRefused(await app.get("/write", sent), 403);
  }
  for (const near of [token.slice(0, -1), `${token}k`, token.toUpperCase()]) {
    expectRefused(await app.get("/read", { token: near }), 401);
  }
  expect(everythingIn(app.logs)).not.toContain("0123456789");
});

test("its identity is a frozen copy, and needs no issuer", async () => {
  const own = structuredClone(identity);
  const gate = await openGate({ oidc: undefined, tokens: [{ token, identity: own }] });
  own.roles.push("admin");
  const given = await gate.authenticate(token);
  expect(given).toEqual({ ...identity, via: "token" });
  expect(Object.isFrozen(given.roles)).toBe(true);
});

test.each([
  [3600, "admitted"],
  [-1, "token_expired"],
])("with an `expiresAt` %i seconds away it is %s", async (seconds, expected) => {
  const expiresAt = Date.now() / 1000 + seconds;
  const gate = await openGate({ tokens: [{ token, identity: { ...identity, expiresAt } }] });
  expect(await outcomeOf(gate, token)).toBe(expected);
});

test.each([
  ["an unset variable", [{ token: undefined, identity }]],
  ["an empty token", [{ token: "", identity }]],
  ["a line end", [{ token: `${token}\n`, identity }]],
  ["one token twice", [identity, { subject: "other" }].map((identity) => ({ token, identity }))],
  ["no subject", [{ token, identity: { roles: ["reader"] } }]],
  ["roles that are not a list", [{ token, identity: { subject: "ci", roles: "reader" } }]],
])("%s stops start-up, without showing the token", async (_, tokens) => {
  const error = await openGate({ tokens }).catch((error) => error);
  expect(error).toMatchObject({
    code: "invalid_options",
    message: expect.stringContaining("tokens"),
  });
  expect(everythingIn(error)).not.toContain(token);
});
