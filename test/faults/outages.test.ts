import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { expectAdmitted, expectRefused } from "../adapters/fixture.ts";
import { hangUp, newKey, reply } from "../support/faulty-issuer.ts";
import { frameworks } from "../support/frameworks.ts";
import { serve } from "../support/serve.ts";
import { COOLDOWN_MS, MAX_AGE_MS, pass, STALE_MS, setUp, until } from "./fixture.ts";

describe("an issuer that is down at start", () => {
  test("is tried once per cool-down, and serves when it is back", async () => {
    const { issuer, outcome, logs } = await setUp({ faults: { discovery: hangUp } });
    const token = await issuer.sign();
    expect(await outcome(token)).toBe("keys_unavailable");
    issuer.faults = {};
    pass(COOLDOWN_MS - 1);
    expect(await outcome(token)).toBe("keys_unavailable");
    expect(issuer.requests.discovery).toBe(1);
    pass(1);
    expect(await outcome(token)).toBe("admitted");
    expect(
      logs.filter(({ message }) => message.includes("keys")).map(({ level }) => level),
    ).toEqual(["warn", "info"]);
  });

  test("is logged with the network's reason", async () => {
    const { issuer, outcome, logs } = await setUp();
    await once(issuer.server.close(), "close");
    expect(await outcome(issuer.sign())).toBe("keys_unavailable");
    expect(logs[0].fields.problem).toContain("ECONNREFUSED");
  });
});

describe("an issuer that goes down later", () => {
  test("leaves its last good keys serving for staleMs, cached token or not", async () => {
    const { issuer, outcome, outcomes } = await setUp();
    const cached = await issuer.sign();
    await outcome(cached);
    issuer.faults = { discovery: hangUp, jwks: hangUp };
    pass(MAX_AGE_MS + STALE_MS - 1);
    expect(await outcomes([cached, issuer.sign()])).toEqual(["admitted"]);
    pass(1);
    expect(await outcomes([cached, issuer.sign()])).toEqual(["keys_unavailable"]);
    issuer.faults = {};
    pass(COOLDOWN_MS);
    expect(await outcomes([cached, issuer.sign()])).toEqual(["admitted"]);
  });

  test("makes an unknown key an outage, while a wrong signature stays the caller's fault", async () => {
    const { issuer, gate, outcome } = await setUp();
    await gate.ready();
    issuer.faults.jwks = hangUp;
    const key = await newKey();
    expect(await outcome(issuer.sign({}, { key }))).toBe("keys_unavailable");
    expect(await outcome(issuer.sign({}, { key, header: { kid: issuer.keys[0].jwk.kid } }))).toBe(
      "bad_signature",
    );
    expect(await outcome(issuer.sign())).toBe("admitted");
  });
});

describe("a slow issuer", () => {
  test("is waited for when there are no keys yet", async () => {
    const { issuer, outcome } = await setUp({
      faults: { jwks: (...answer) => setTimeout(reply, 1200, ...answer) },
    });
    expect(await outcome(issuer.sign())).toBe("admitted");
  });

  test("does not hold up requests that the last good keys can serve, and its late answer counts", async () => {
    const { issuer, outcome, outcomes, logs } = await setUp();
    const cached = await issuer.sign();
    await outcome(cached);
    let answer;
    issuer.faults.jwks = (response) => {
      answer = response;
    };
    pass(MAX_AGE_MS);
    expect(await outcomes([cached, issuer.sign()])).toEqual(["admitted"]);
    expect(logs.filter(({ fields }) => fields.problem)).toEqual([]);
    await until(() => answer);
    reply(answer, { keys: [(await newKey()).jwk] });
    await until(async () => (await outcome(cached)) === "unknown_key");
  });

  test.each([
    ["never answers discovery", "discovery", () => {}],
    ["never sends the keys", "jwks", () => {}],
    ["stops in the middle of the keys", "jwks", (response) => response.write('{"keys":[')],
  ])("that %s is given up after timeoutMs, and hung up on", async (_, document, stall) => {
    const stalled = [];
    const fault = (response) => {
      stalled.push(once(response, "close"));
      stall(response);
    };
    const { issuer, outcome, logs } = await setUp({
      faults: { [document]: fault },
      keys: { timeoutMs: 300 },
    });
    expect(await outcome(issuer.sign())).toBe("keys_unavailable");
    expect(logs[0].fields.problem).toBe("no answer within 300 ms");
    await Promise.all(stalled);
  });
});

test.each(frameworks)(
  "$name answers 503 for as long as there are no keys to go by",
  async (framework) => {
    const { issuer, gate } = await setUp({ faults: { jwks: hangUp } });
    const routes = ["documents:read", "optional", "public"].map((access, index) => ({
      path: `/${index}`,
      access,
    }));
    const app = await serve(framework, { gate, routes });
    const token = await issuer.sign({ roles: ["reader"], workspace: "north" });

    async function expectOutage() {
      for (const path of ["/0", "/1"]) {
        const response = await app.get(path, { token });
        expectRefused(response, 503);
        expect(response.headers["retry-after"]).toBe("5");
        expect(response.headers["www-authenticate"]).toBeUndefined();
      }
      expectRefused(await app.get("/0"), 401);
      expectAdmitted(await app.get("/2", { token }), undefined);
    }

    await expectOutage();
    issuer.faults = {};
    pass(COOLDOWN_MS);
    expectAdmitted(await app.get("/0", { token }), "north");
    issuer.faults.jwks = hangUp;
    pass(MAX_AGE_MS);
    expectAdmitted(await app.get("/0", { token }), "north");
    pass(STALE_MS);
    await expectOutage();
  },
);
