import { CompactSign } from "jose";
import { expect, test } from "vitest";
import { pass, setUp } from "../faults/fixture.ts";

/** Signs the text of an `exp` as it stands, which a JWT library would not. */
function signWithExpiry(exp, { url, keys: [key] }) {
  const payload = new TextEncoder().encode(
    `{"iss":"${url}","aud":"api","sub":"caller","exp":${exp}}`,
  );
  return new CompactSign(payload)
    .setProtectedHeader({ alg: key.alg, kid: key.jwk.kid })
    .sign(key.privateKey);
}

test("an exp too large for a number is refused", async () => {
  const { issuer, outcome } = await setUp();
  expect(await outcome(signWithExpiry("1e10", issuer))).toBe("admitted");
  expect(await outcome(signWithExpiry("1e999", issuer))).toBe("invalid_claims");
});

test("a cached token ends on the very millisecond of its exp", async () => {
  const { issuer, outcome } = await setUp({ clockToleranceSeconds: 0 });
  const exp = Math.floor(Date.now() / 1000) + 60;
  const token = await signWithExpiry(exp, issuer);
  pass(exp * 1000 - 1 - Date.now());
  expect(await outcome(token)).toBe("admitted");
  pass(1);
  expect(await outcome(token)).toBe("token_expired");
});
