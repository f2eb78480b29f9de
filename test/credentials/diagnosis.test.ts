import { createGate } from "claimgate";
import { startIssuer } from "claimgate/testing";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { everythingIn, recordingLogger } from "../support/recording-logger.ts";

const issuer = await startIssuer();
afterAll(issuer.close);
afterEach(() => vi.useRealTimers());

async function start(options = {}) {
  const logger = recordingLogger();
  const gate = await createGate({
    policy: { version: 1 },
    oidc: { ...issuer.oidc, ...options },
    logger,
  });
  const present = async (claims) =>
    gate.authenticate(claims.opaque ?? (await issuer.sign(claims))).catch(() => {});
  return { present, lines: logger.entries };
}

test.each([
  [{ iss: `${issuer.url}/` }, /final slash/, { found: `${issuer.url}/`, expected: [issuer.url] }],
  [{ iss: "https://other.example.com" }, /not configured/, { found: "https://other.example.com" }],
  [{ aud: ["account", "web"] }, /audience/, { found: "account web", expected: "api" }],
  [{ opaque: "private-opaque-token" }, /opaque/, {}],
  [
    { realm_access: { roles: ["private"] }, groups: "private" },
    /role path/,
    { candidates: ["realm_access.roles", "groups"] },
  ],
  [{ cnf: {} }, /plain bearer/, { code: "bound_token" }],
])("%j is explained once a minute, without the token", async (claims, message, fields) => {
  const { present, lines } = await start();
  for (let count = 0; count < 5; count++) {
    await present({ ...claims, email: "private@example.com" });
  }
  expect(lines).toMatchObject([{ level: "warn", message: expect.stringMatching(message), fields }]);
  expect(everythingIn(lines)).not.toMatch(/private|eyJ/);

  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 61_000 });
  await present(claims);
  expect(lines[1].fields.suppressed).toBe(4);
});

test("a role path that has found a role is not doubted again", async () => {
  const { present, lines } = await start({ claims: { roles: "app.roles" } });
  await present({ app: { roles: ["reader"] } });
  await present({ groups: ["staff"] });
  expect(lines).toEqual([]);
});
