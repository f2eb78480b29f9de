import { describe, expect, onTestFinished, test, vi } from "vitest";
import { hangUp, newKey, reply } from "../support/faulty-issuer.ts";
import { COOLDOWN_MS, MAX_AGE_MS, pass, setUp, until } from "./fixture.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe("rotation", () => {
  test("under traffic loses no request", async () => {
    const { issuer, outcome } = await setUp();
    const seen = [];
    let isRunning = true;
    const clients = times(20, async () => {
      const kept = await issuer.sign();
      while (isRunning) {
        seen.push(await outcome(issuer.sign()), await outcome(kept));
      }
    });
    const traffic = (goal = seen.length + 200) => until(() => seen.length >= goal);
    try {
      for (let round = 0; round < 3; round++) {
        await traffic();
        const key = await newKey();
        pass(COOLDOWN_MS);
        issuer.keys.unshift(key);
      }
      await traffic();
    } finally {
      isRunning = false;
      await Promise.all(clients);
    }
    expect(new Set(seen)).toEqual(new Set(["admitted"]));
    expect(issuer.requests).toMatchObject({ discovery: 1, jwks: 4 });
  });

  test("is followed at once after the first load, and then once per cool-down", async () => {
    const { issuer, gate, outcome } = await setUp();
    await gate.ready();
    issuer.keys.unshift(await newKey());
    expect(await outcome(issuer.sign())).toBe("admitted");
    issuer.keys.unshift(await newKey());
    pass(COOLDOWN_MS - 1);
    expect(await outcome(issuer.sign())).toBe("unknown_key");
    pass(1);
    expect(await outcome(issuer.sign())).toBe("admitted");
  });
});

describe("a withdrawn key", () => {
  test("refuses the very request that set off the refresh", async () => {
    const { issuer, outcome } = await setUp();
    const token = await issuer.sign();
    expect(await outcome(token)).toBe("admitted");
    issuer.keys = [await newKey()];
    // A request waits only a second for the refresh, and a busy machine can stall for that long.
    vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout"] });
    pass(MAX_AGE_MS);
    expect(await outcome(token)).toBe("unknown_key");
  });

  test("ends its cached tokens, though every request is a cache hit, and no others", async () => {
    const { issuer, gate, outcome } = await setUp();
    issuer.keys.push(await newKey());
    const [doomed, spared] = await Promise.all(issuer.keys.map((key) => issuer.sign({}, { key })));
    const identity = await gate.authenticate(spared);
    await outcome(doomed);
    issuer.keys.shift();
    pass(MAX_AGE_MS - 1);
    expect(await outcome(doomed)).toBe("admitted");
    pass(1);
    await until(async () => (await outcome(doomed)) === "unknown_key");
    expect(await gate.authenticate(spared)).toBe(identity);
    expect(issuer.requests.jwks).toBe(2);
  });

  test.each([
    ["another id", () => ({}), "unknown_key"],
    ["the same id", ({ kid }) => ({ kid }), "bad_signature"],
  ])(
    "ends its cached tokens when a key with %s is fetched in its place",
    async (_, fields, code) => {
      const { issuer, outcome } = await setUp();
      const token = await issuer.sign();
      expect(await outcome(token)).toBe("admitted");
      issuer.keys = [await newKey(), await newKey(fields(issuer.keys[0].jwk))];
      expect(await outcome(issuer.sign())).toBe("admitted");
      expect(await outcome(token)).toBe(code);
    },
  );
});

describe("published keys", () => {
  test.each([
    ["alg", { alg: undefined }],
    ["kid", { kid: undefined }],
    ["alg, kid or use", { alg: undefined, kid: undefined, use: undefined }],
  ])("without %s verify their own tokens only, and rotate", async (_, fields) => {
    const { issuer, outcome, outcomes } = await setUp();
    issuer.keys = await Promise.all(
      ["ES256", "ES256", "RS256", "EdDSA"].map((alg) => newKey(fields, alg)),
    );
    expect(await outcomes(issuer.keys.map((key) => issuer.sign({}, { key })))).toEqual([
      "admitted",
    ]);
    issuer.keys.unshift(await newKey(fields));
    expect(await outcome(issuer.sign())).toBe("admitted");
    expect(await outcome(issuer.sign({}, { key: await newKey(fields) }))).toBe("unknown_key");
  });

  test("serve a token that has an id where they have none, and the reverse", async () => {
    const { issuer, outcomes } = await setUp();
    issuer.keys.push(await newKey({ kid: undefined }));
    const unnamed = issuer.sign({}, { header: { kid: undefined } });
    expect(
      await outcomes([unnamed, issuer.sign({}, { key: issuer.keys[1], header: { kid: "a" } })]),
    ).toEqual(["admitted"]);
  });

  test.each([{ use: "enc" }, { alg: "ES384" }])("are not used against their %o", async (fields) => {
    const { issuer, outcome } = await setUp();
    issuer.keys = [await newKey(fields), await newKey()];
    expect(await outcome(issuer.sign())).toBe("unknown_key");
  });

  test("serve beside entries that are broken", async () => {
    const broken = [
      null,
      "key",
      {},
      { kty: "future" },
      { kty: "EC", crv: "P-256", x: "!", y: "!" },
    ];
    const jwks = (response, { keys }) => reply(response, { keys: [...broken, ...keys] });
    const { issuer, outcomes } = await setUp({ faults: { jwks } });
    expect(
      await outcomes([issuer.sign(), issuer.sign({}, { header: { kid: undefined } })]),
    ).toEqual(["admitted"]);
  });
});

describe("one fetch serves", () => {
  const invented = (issuer) =>
    times(1000, (index) => issuer.sign({}, { header: { kid: `invented-${index}` } }));

  test.each([
    ["admitted", {}],
    ["keys_unavailable", { jwks: hangUp }],
  ])("1,000 concurrent first requests that are %s", async (expected, faults) => {
    const { issuer, outcomes } = await setUp({ faults });
    expect(await outcomes(times(1000, () => issuer.sign()))).toEqual([expected]);
    expect(issuer.requests).toMatchObject({ discovery: 1, jwks: 1 });
  });

  test.each([
    ["a new gate", 0],
    ["a gate that has keys", 1],
  ])("1,000 invented key ids in one cool-down, on %s", async (_, earlier) => {
    const { issuer, gate, outcome, outcomes } = await setUp();
    if (earlier) {
      await gate.ready();
    }
    const tokens = await Promise.all(invented(issuer));
    expect(await outcomes(tokens.slice(0, 500))).toEqual(["unknown_key"]);
    for (const token of tokens.slice(500)) {
      pass(50);
      expect(await outcome(token)).toBe("unknown_key");
    }
    expect(await outcome(issuer.sign())).toBe("admitted");
    expect(issuer.requests.jwks).toBe(earlier + 1);
    pass(COOLDOWN_MS);
    await outcomes(tokens);
    expect(issuer.requests.jwks).toBe(earlier + 2);
  });
});

test("a token over 16 KB is refused before any fetch or cryptography", async () => {
  const { issuer, outcome } = await setUp();
  const sized = async (length) => {
    const room = Math.floor(((length - (await issuer.sign({ pad: "" })).length) * 3) / 4);
    // Base64 skips every fourth length, so the header is padded too.
    const tokens = times(100, (index) =>
      issuer.sign(
        { pad: "x".repeat(room - (index >> 2)) },
        { header: { p: "x".repeat(index % 4) } },
      ),
    );
    return (await Promise.all(tokens)).find((token) => token.length === length);
  };
  const [largest, tooLarge] = [await sized(16_384), await sized(16_385)];
  const verify = vi.spyOn(crypto.subtle, "verify");
  onTestFinished(() => verify.mockRestore());
  expect(await outcome(tooLarge)).toBe("token_too_large");
  expect([verify.mock.calls.length, issuer.requests.discovery]).toEqual([0, 0]);
  expect(await outcome(largest)).toBe("admitted");
  expect(verify).toHaveBeenCalledOnce();
});

test("the cache drops the least recently used token at its bound", async () => {
  const { issuer, gate } = await setUp({ cache: 2 });
  const [a, b, c] = await Promise.all(times(3, () => issuer.sign()));
  const [first, second] = [await gate.authenticate(a), await gate.authenticate(b)];
  await gate.authenticate(a);
  await gate.authenticate(c);
  expect(await gate.authenticate(a)).toBe(first);
  expect(await gate.authenticate(b)).not.toBe(second);
});
