// Each refusal here rests on one small check.
import { CompactSign } from "jose";
import { expect, test, vi } from "vitest";
import {
  expectAdmitted,
  expectRefused,
  issuer as plainIssuer,
  start,
  tokens,
} from "../adapters/fixture.ts";
import { MAX_AGE_MS, pass, setUp } from "../faults/fixture.ts";
import { newKey, startFaultyIssuer } from "../support/faulty-issuer.ts";
import { frameworks } from "../support/frameworks.ts";

/** Signs the text of an `exp` as it stands, which a JWT library would not. */
function expiringAt(exp, { url, keys: [key] }) {
  const payload = new TextEncoder().encode(
    `{"iss":"${url}","aud":"api","sub":"caller","exp":${exp}}`,
  );
  return new CompactSign(payload)
    .setProtectedHeader({ alg: key.alg, kid: key.jwk.kid })
    .sign(key.privateKey);
}

test("an exp too large for a number is refused", async () => {
  const { issuer, outcome } = await setUp();
  expect(await outcome(expiringAt("1e10", issuer))).toBe("admitted");
  expect(await outcome(expiringAt("1e999", issuer))).toBe("invalid_claims");
});

test("a cached token ends on the very millisecond of its exp", async () => {
  const { issuer, outcome } = await setUp({ clockToleranceSeconds: 0 });
  const exp = Math.floor(Date.now() / 1000) + 60;
  const token = await expiringAt(exp, issuer);
  pass(exp * 1000 - 1 - Date.now());
  expect(await outcome(token)).toBe("admitted");
  pass(1);
  expect(await outcome(token)).toBe("token_expired");
});

test("the request that sets off a refresh is refused if that withdraws its key", async () => {
  const { issuer, outcome } = await setUp();
  const token = await issuer.sign();
  expect(await outcome(token)).toBe("admitted");
  issuer.keys = [await newKey()];
  // A request waits only a second for the refresh, and a busy machine can stall for that long.
  vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout"] });
  pass(MAX_AGE_MS);
  expect(await outcome(token)).toBe("unknown_key");
});

test("a caller with no workspace is refused if their issuer gives workspaces, or if they have no issuer", async () => {
  const tenants = await startFaultyIssuer();
  const oidc = [
    { ...plainIssuer.oidc, subjectPrefix: "staff:" },
    { ...tenants.oidc, subjectPrefix: "tenant:", claims: { workspace: "workspace" } },
  ];
  const identify = () => ({ subject: "session", roles: ["reader"] });
  const routes = [{ method: "POST", path: "/home", access: "documents:read" }];
  const app = await start(frameworks[0], routes, { gate: { oidc, identify } });
  expectAdmitted(await app.post("/home", { token: tokens.homeless }), undefined);
  expectRefused(await app.post("/home", { token: await tenants.sign({ roles: ["reader"] }) }), 403);
  expectRefused(await app.post("/home"), 403);

  const singleTenant = await start(frameworks[0], routes, {
    gate: { oidc: plainIssuer.oidc, identify },
  });
  expectAdmitted(await singleTenant.post("/home"), undefined);
});
