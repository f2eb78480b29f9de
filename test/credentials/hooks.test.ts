import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  expectAdmitted,
  expectRefused,
  issuer,
  openGate,
  start,
  tokens,
} from "../adapters/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { outcomeOf } from "../support/outcome.ts";
import { everythingIn } from "../support/recording-logger.ts";

const gateWith = (options) => openGate({ oidc: { ...issuer.oidc, ...options } });
const appWith = (options) =>
  start(frameworks[0], [{ path: "/", access: "documents:read" }], {
    gate: { oidc: { ...issuer.oidc, ...options } },
  });
const fail = () => {
  throw new Error("private words");
};

describe("isRevoked", () => {
  test.each([
    ["synchronous", (answer) => answer],
    ["asynchronous", async (answer) => answer],
  ])("is asked on every request, cached token or not, when %s", async (_, wrap) => {
    const revoked = new Set(["writer"]);
    const isRevoked = vi.fn(({ sub }) => wrap(revoked.has(sub)));
    const gate = await gateWith({ isRevoked });
    expect(await outcomeOf(gate, tokens.writer)).toBe("token_revoked");
    expect(await outcomeOf(gate, tokens.writer)).toBe("token_revoked");
    const identity = await gate.authenticate(tokens.reader);
    revoked.add("reader");
    expect(await outcomeOf(gate, tokens.reader)).toBe("token_revoked");
    revoked.clear();
    expect(await gate.authenticate(tokens.reader)).toBe(identity);
    expect(isRevoked).toHaveBeenCalledTimes(5);
  });

  test("gives 401 for a revoked token, and 503 when it fails on a cached one", async () => {
    const app = await appWith({
      isRevoked: vi.fn(fail).mockReturnValueOnce(false).mockReturnValueOnce(true),
    });
    expectAdmitted(await app.get("/", { token: tokens.reader }), "north");
    expectRefused(await app.get("/", { token: tokens.reader }), 401);
    expectRefused(await app.get("/", { token: tokens.reader }), 503);
  });

  test("sees the claims as they were signed", async () => {
    const isRevoked = vi.fn(() => false);
    await (await gateWith({ isRevoked, mapClaims: () => ({ sub: "mapped" }) })).authenticate(
      tokens.reader,
    );
    expect(isRevoked.mock.calls).toMatchObject([[{ sub: "reader" }]]);
  });
});

describe("mapClaims", () => {
  test.each([
    ["lays claims over the token's", async () => ({ roles: ["writer"] }), ["writer"], "north"],
    ["replaces them with a result that has `iss`", ({ iss, sub }) => ({ iss, sub }), [], undefined],
    ["keeps them with no result", () => undefined, ["reader"], "north"],
  ])("%s, once for a cached token", async (_, hook, roles, workspace) => {
    const mapClaims = vi.fn(hook);
    const gate = await gateWith({ mapClaims });
    await gate.authenticate(tokens.reader);
    const identity = await gate.authenticate(tokens.reader);
    expect([identity.roles, identity.workspace, mapClaims.mock.calls.length]).toEqual([
      roles,
      workspace,
      1,
    ]);
  });

  test.each([null, false, "reader", [], { roles: fail }])(
    "fails with the result %o",
    async (result) => {
      expect(await outcomeOf(await gateWith({ mapClaims: () => result }), tokens.reader)).toBe(
        "hook_unavailable",
      );
    },
  );

  test("cannot lengthen a token's life", async () => {
    const identity = await (await gateWith({ mapClaims: () => ({ exp: 2 ** 40 }) })).authenticate(
      tokens.reader,
    );
    expect(identity.expiresAt).toBeLessThan(Date.now() / 1000 + 3601);
  });
});

describe.each(["isRevoked", "mapClaims"])("%s", (name) => {
  test.each([
    ["throws", fail],
    ["rejects", async () => fail()],
  ])("gives 503 when it %s, for that request only", async (_, hook) => {
    const app = await appWith({ [name]: vi.fn().mockImplementationOnce(hook) });
    expectRefused(await app.get("/", { token: tokens.reader }), 503);
    expect(app.logs[0]).toMatchObject({ level: "error", fields: { hook: name } });
    expect(everythingIn(app.logs)).not.toContain("private words");
    expectAdmitted(await app.get("/", { token: tokens.reader }), "north");
  });

  test("is given up after five seconds", async () => {
    const hook = () => {
      queueMicrotask(() => vi.advanceTimersByTime(5000));
      return new Promise(() => {});
    };
    const gate = await gateWith({ [name]: hook });
    await gate.ready();
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    expect(await outcomeOf(gate, tokens.reader)).toBe("hook_unavailable");
  });

  test("never sees a token that failed verification", async () => {
    const hook = vi.fn();
    expect(await outcomeOf(await gateWith({ [name]: hook }), tokens.expired)).toBe("token_expired");
    expect(hook).not.toHaveBeenCalled();
  });
});

test("a hook that keeps failing is logged once a minute", async () => {
  const app = await appWith({ isRevoked: fail });
  for (let request = 0; request < 3; request++) {
    expectRefused(await app.get("/", { token: tokens.reader }), 503);
  }
  expect(app.logs.filter(({ level }) => level === "error")).toHaveLength(1);
});
