import { createPrivateKey, createPublicKey, generateKeyPairSync, sign } from "node:crypto";
import { createGate } from "claimgate";
import { describe, expect, test } from "vitest";
import { reply } from "../support/faulty-issuer.ts";
import { outcomeOf } from "../support/outcome.ts";
import { everythingIn, recordingLogger } from "../support/recording-logger.ts";
import { COOLDOWN_MS, MAX_AGE_MS, pass, STALE_MS, setUp, until } from "./fixture.ts";

const ISSUER = "https://id.example.com";

function createKey(type, options, alg) {
  // Through PEM, as Node 20 can hang on a KeyObject that comes straight from key generation.
  const privateKeyEncoding = { type: "pkcs8", format: "pem" };
  const { privateKey: pem } = generateKeyPairSync(type, { ...options, privateKeyEncoding });
  const pair = { privateKey: createPrivateKey(pem), publicKey: createPublicKey(pem) };
  return { ...pair, alg, jwk: { ...pair.publicKey.export({ format: "jwk" }), kid: "7" } };
}
const rsa = createKey("rsa", { modulusLength: 2048 }, "RS256");
const short = createKey("rsa", { modulusLength: 1024 }, "RS256");
const ec = createKey("ec", { namedCurve: "P-256" }, "ES256");
const otherEc = createKey("ec", { namedCurve: "P-256" }, "ES256");
const ed = createKey("ed25519", {}, "EdDSA");

/** Signs with Node alone, which unlike jose takes any key and any header. */
function signWith(
  { privateKey, alg },
  header = {},
  encode = (bytes) => bytes.toString("base64url"),
) {
  const claims = { iss: ISSUER, aud: "api", sub: "ana", exp: Math.floor(Date.now() / 1000) + 600 };
  const text = [{ alg, kid: "7", ...header }, claims]
    .map((part) => encode(Buffer.from(JSON.stringify(part))))
    .join(".");
  const hash = alg === "EdDSA" ? null : "sha256";
  return `${text}.${encode(sign(hash, Buffer.from(text), { key: privateKey, dsaEncoding: "ieee-p1363" }))}`;
}

/** A certificate in base64 with only the parts that X.509 demands, signed by `rsa`. */
function certify({ publicKey }) {
  const der = (tag, ...parts) => {
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    const length = body.length < 128 ? [body.length] : [0x82, body.length >> 8, body.length & 255];
    return Buffer.concat([Buffer.from([tag, ...length]), body]);
  };
  const algorithm = Buffer.from("300d06092a864886f70d01010b0500", "hex");
  const name = der(0x30, der(0x31, der(0x30, [6, 3, 0x55, 4, 3], der(0x0c, "test"))));
  const validity = der(0x30, der(0x17, "200101000000Z"), der(0x17, "210101000000Z"));
  const spki = publicKey.export({ format: "der", type: "spki" });
  const body = der(0x30, der(2, [1]), algorithm, name, validity, name, spki);
  return der(0x30, body, algorithm, der(3, [0], sign("sha256", body, rsa.privateKey))).toString(
    "base64",
  );
}
const certificatePem = (key) =>
  `-----BEGIN CERTIFICATE-----\n${certify(key)}\n-----END CERTIFICATE-----\n`;
const toPem = ({ publicKey }, type = "spki") => publicKey.export({ format: "pem", type });
const reencode = (number, ...lead) =>
  Buffer.from([...lead, ...Buffer.from(number, "base64url")]).toString("base64");

async function open(options) {
  const logger = recordingLogger();
  const oidc = { issuer: ISSUER, audience: "api", ...options };
  const gate = await createGate({ policy: { version: 1 }, oidc, logger });
  return { gate, logs: logger.entries, outcome: (token) => outcomeOf(gate, token) };
}
const publishing = (document) =>
  open({ jwksUri: `${ISSUER}/keys`, fetch: async () => Response.json(document) });

describe("a published key", () => {
  test.each([
    ["only x5c", rsa, { kty: "RSA", kid: "7", x5c: [certify(rsa), certify(ec)] }],
    ["only x5c, for EC and with no kty", ec, { kid: "7", x5c: [certify(ec)] }],
    [
      "x5c in PEM, and empty numbers",
      rsa,
      { ...rsa.jwk, n: "", e: null, x5c: certificatePem(rsa) },
    ],
    ["a modulus in plain base64", rsa, { ...rsa.jwk, n: reencode(rsa.jwk.n) }],
    ["leading zeros", rsa, { ...rsa.jwk, n: reencode(rsa.jwk.n, 0), e: "AAEAAQ==" }],
    ["a coordinate with a leading zero", ec, { ...ec.jwk, x: reencode(ec.jwk.x, 0) }],
    [
      "null and empty members",
      rsa,
      { ...rsa.jwk, alg: null, use: "", key_ops: [], d: null, x5c: [] },
    ],
    ["key_ops for both halves", rsa, { ...rsa.jwk, key_ops: ["sign", "verify"] }],
    ["use in full", rsa, { ...rsa.jwk, use: "signature" }],
    ["its type as its alg", rsa, { ...rsa.jwk, alg: "RSA" }],
    ["Java's name for its alg", rsa, { ...rsa.jwk, alg: "SHA256withRSA" }],
    ["OpenSSL's name for its curve", ec, { ...ec.jwk, crv: "prime256v1" }],
    ["the newer name for EdDSA", ed, { ...ed.jwk, alg: "Ed25519" }],
    ["a number as its kid", rsa, { ...rsa.jwk, kid: 7 }],
    ["the token's kid as its x5t", rsa, { ...rsa.jwk, kid: "other", x5t: "7" }],
  ])("with %s verifies its own tokens only", async (_, key, jwk) => {
    const { outcome, logs } = await publishing({ keys: [jwk] });
    const token = signWith(key);
    expect(await outcome(token)).toBe("admitted");
    expect(logs).toEqual([]);
    const forged = token.replace(/[^.]*$/, signWith(key, { cty: "other" }).split(".")[2]);
    expect(await outcome(forged)).toMatch(/^(bad_signature|unknown_key)$/);
  });

  test.each([
    ["alone", rsa.jwk],
    ["as a certificate under its id", { 7: certificatePem(rsa) }],
    ["in PEM under its id", { 7: toPem(rsa) }],
  ])("may be served %s", async (_, document) => {
    expect(await (await publishing(document)).outcome(signWith(rsa))).toBe("admitted");
  });

  test.each([
    [{ kid: 7 }],
    [{ kid: null }],
    [{ kid: undefined, x5t: "thumb" }],
    [{ crit: ["b64"], b64: true }],
  ])("serves a token with the header %j", async (header) => {
    expect(await (await publishing({ keys: [rsa.jwk] })).outcome(signWith(rsa, header))).toBe(
      "admitted",
    );
  });

  test.each([
    [/1024 bits/, short, short.jwk],
    [/1024 bits/, short, { kid: "7", x5c: [certify(short)] }],
    [/exponent/, rsa, { ...rsa.jwk, e: "AQ" }],
    [/secret part/, rsa, { ...rsa.privateKey.export({ format: "jwk" }), kid: "7" }],
    [/`alg`/, rsa, { ...rsa.jwk, alg: "ES256" }],
    [/cannot be read/, ec, { ...ec.jwk, y: otherEc.jwk.y }],
    [/secp256k1/, ec, createKey("ec", { namedCurve: "secp256k1" }).jwk],
  ])("is named once, with %s, if it cannot be used", async (reason, key, jwk) => {
    const keys = [jwk, { ...ed.jwk, kid: "good" }, { ...rsa.jwk, kid: "enc", use: "enc" }];
    const { outcome, logs } = await publishing({ keys });
    expect(await outcome(signWith(ed, { kid: "good" }))).toBe("admitted");
    // An unknown key makes the gate fetch and read the set again.
    expect(await outcome(signWith(key))).toBe("unknown_key");
    expect(logs.filter(({ message }) => message.includes("cannot be used"))).toMatchObject([
      { level: "warn", message: expect.stringMatching(reason), fields: { kid: "7" } },
    ]);
  });
});

describe.each([
  ["no key", []],
  ["only a key for encryption", [{ ...rsa.jwk, use: "enc" }]],
  ["only a short key", [short.jwk]],
])("a set with %s", (_, keys) => {
  const jwks = (response) => reply(response, { keys });

  test("is an outage from the start", async () => {
    const { issuer, gate, outcome } = await setUp({ faults: { jwks } });
    await expect(gate.ready()).rejects.toMatchObject({ code: "keys_unavailable" });
    expect(await outcome(issuer.sign())).toBe("keys_unavailable");
  });

  test("leaves the last good keys to serve, for as long as they may", async () => {
    const { issuer, gate, outcome, logs } = await setUp();
    await gate.ready();
    issuer.faults.jwks = jwks;
    pass(MAX_AGE_MS);
    expect(await outcome(issuer.sign())).toBe("admitted");
    await until(() => logs.some(({ fields }) => fields.problem?.includes("no usable")));
    pass(STALE_MS);
    expect(await outcome(issuer.sign())).toBe("keys_unavailable");
  });

  test("ends a cached token at the next refresh under `staleMs: 0`", async () => {
    const { issuer, outcome } = await setUp({ keys: { staleMs: 0 } });
    const token = await issuer.sign({ exp: Math.floor(Date.now() / 1000) + 3600 });
    expect(await outcome(token)).toBe("admitted");
    issuer.faults.jwks = jwks;
    pass(MAX_AGE_MS);
    expect(await outcome(token)).toBe("keys_unavailable");
  });
});

test("`jwks` with only a short key is an outage too", async () => {
  const { gate, outcome, logs } = await open({ jwks: { keys: [short.jwk] } });
  expect(logs[0].message).toContain("1024 bits");
  await expect(gate.ready()).rejects.toMatchObject({ code: "keys_unavailable" });
  expect(await outcome(signWith(short))).toBe("keys_unavailable");
});

test("keys are asked for under the one media type that Kubernetes serves", async () => {
  const { issuer, outcome } = await setUp();
  issuer.faults.jwks = (response, document) =>
    response.req.headers.accept.includes("application/jwk-set+json")
      ? reply(response, document)
      : response.writeHead(406).end();
  expect(await outcome(issuer.sign())).toBe("admitted");
});

test.each([
  ["fetches again at once", COOLDOWN_MS, "admitted", 2],
  ["is told from a fetch that merely failed", 0, "keys_unavailable", 1],
])("a process that was frozen during a fetch %s", async (_, frozenMs, expected, fetches) => {
  const { issuer, outcome } = await setUp();
  issuer.faults.jwks = (response) => {
    issuer.faults = {};
    pass(frozenMs);
    response.destroy();
  };
  expect([await outcome(issuer.sign()), issuer.requests.jwks]).toEqual([expected, fetches]);
});

test("padding is named, and refused also under a header that is known", async () => {
  const { outcome, logs } = await publishing({ keys: [ec.jwk] });
  const pad = (bytes) => bytes.toString("base64").replaceAll("+", "-").replaceAll("/", "_");
  expect(await outcome(signWith(ec, {}, pad))).toBe("malformed_token");
  expect(logs[0].message).toContain("padding");
  expect(await outcome(signWith(ec))).toBe("admitted");
  for (const loose of [`${signWith(ec)}==`, signWith(ec).replace(/.$/, " $&")]) {
    expect(await outcome(loose)).toBe("malformed_token");
  }
});

describe("`publicKey`", () => {
  test.each([
    ["an RSA key", rsa, toPem(rsa)],
    ["a PKCS #1 key", rsa, toPem(rsa, "pkcs1")],
    ["an EC key as bytes", ec, Buffer.from(toPem(ec))],
    ["an Ed25519 key", ed, toPem(ed)],
    [
      "a chain of certificates",
      ec,
      `subject=test\n${certificatePem(ec)}${certificatePem(otherEc)}`,
    ],
    ["a key on one line, as in a variable", rsa, toPem(rsa).replaceAll("\n", "\\n")],
    ["a key without its armor", rsa, toPem(rsa).replace(/-.*-/g, "")],
    ["a key in PEM, all in base64", rsa, btoa(toPem(rsa))],
    ["a key in DER", ec, ec.publicKey.export({ format: "der", type: "spki" })],
    ["a certificate in DER", rsa, Buffer.from(certify(rsa), "base64")],
    ["the first of two keys in one text", rsa, toPem(rsa) + toPem(ed)],
    ["the second of two keys in one text", ec, toPem(rsa, "pkcs1") + toPem(ec)],
    ["a list", ec, [toPem(rsa), toPem(ec)]],
  ])("may be %s", async (_, key, publicKey) => {
    const { gate, outcome } = await open({ publicKey, fetch: () => expect.unreachable() });
    await gate.ready();
    expect(await outcome(signWith(key))).toBe("admitted");
    expect(await outcome(signWith(otherEc))).toBe(key === ec ? "bad_signature" : "unknown_key");
    expect(await outcome(signWith(key, { alg: "HS256" }))).toBe("algorithm_not_allowed");
  });

  test.each([
    [/private key/, { publicKey: ec.privateKey.export({ format: "pem", type: "pkcs8" }) }],
    [/private key/, { publicKey: btoa(ec.privateKey.export({ format: "pem", type: "pkcs8" })) }],
    [/cannot be read/, { publicKey: ec.privateKey.export({ format: "der", type: "pkcs8" }) }],
    [/1024 bits/, { publicKey: toPem(short) }],
    [/1024 bits/, { publicKey: toPem(rsa) + toPem(short) }],
    [/cannot be read/, { publicKey: "keys/public.pem" }],
    [/cannot stand beside/, { publicKey: toPem(ec), jwksUri: ISSUER }],
    [/HS256/, { publicKey: toPem(ec), algorithms: ["HS256"] }],
  ])("stops start-up with %s", async (message, options) => {
    const error = await open(options).catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(everythingIn(error)).not.toContain("-----");
  });
});
