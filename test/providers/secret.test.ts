import { inspect } from "node:util";
import { expect, test } from "vitest";
import { gateFor, jwk, problemsOf, tokenOf } from "./stand-in.ts";

const secret = "s".repeat(32);
const signed = (text, alg = "HS256") => tokenOf("supabase", {}, Buffer.from(text), alg);

test.each([[secret], [Buffer.from(secret)]])(
  "a shared secret admits its own HS256 tokens alone",
  async (value) => {
    const { gate, outcomeOf, asked } = await gateFor("supabase", { secret: value });
    expect((await gate.authenticate(await signed(secret))).roles).toEqual(["writer"]);
    await expect(gate.authenticate(await signed("t".repeat(32)))).rejects.toMatchObject({
      code: "bad_signature",
    });
    await expect(gate.authenticate(await signed(secret, "HS512"))).rejects.toMatchObject({
      code: "algorithm_not_allowed",
    });
    expect(await outcomeOf()).toBe("algorithm_not_allowed");
    expect(asked).toEqual([]);
  },
);

test("a symmetric key that an issuer publishes verifies nothing", async () => {
  const keys = [{ kty: "oct", kid: "k1", k: Buffer.from(secret).toString("base64url") }];
  const { gate, outcomeOf } = await gateFor("supabase", {}, { keys });
  await expect(gate.authenticate(await signed(secret))).rejects.toMatchObject({
    code: "algorithm_not_allowed",
  });
  expect(await outcomeOf()).toBe("keys_unavailable");
});

test.each([
  [{ secret, algorithms: ["HS256"] }, []],
  [{ secret: "é".repeat(16) }, []],
  [{ secret: secret.slice(1) }, ["secret"]],
  [{ secret: 32 }, ["secret"]],
  [{ secret: `-----BEGIN PUBLIC KEY-----\n${secret}` }, ["secret"]],
  [{ secret, jwks: { keys: [jwk] } }, ["secret"]],
  [{ secret, jwksUri: "https://keys.example.com/" }, ["secret"]],
  [{ secret, discoveryUrl: "https://keys.example.com/" }, ["secret"]],
  [{ secret, algorithms: ["HS256", "RS256"] }, ["algorithms"]],
  [{ algorithms: ["HS256"] }, ["algorithms"]],
])("case %# has its problems, if any, at the right place", async (options, places) => {
  expect(await problemsOf("supabase", options)).toEqual(places);
});

test("a refused secret is not in the error", async () => {
  const error = await gateFor("supabase", { secret: "too-short-to-use" }).catch((thrown) => thrown);
  expect(error.message).toContain("at least 32 bytes");
  expect(inspect(error, { depth: 9 })).not.toContain("too-short-to-use");
});
