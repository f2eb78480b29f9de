import { describe, expect, it, onTestFinished, vi } from "vitest";
import { expectAdmitted, expectRefused, tokens } from "../adapters/fixture.ts";
import { ana, governed, served } from "../governance/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { everythingIn } from "../support/recording-logger.ts";

const never = () => new Promise(() => {});
function failing() {
  throw new Error("quotes a claim");
}

it.each([
  [undefined, { kind: "granted" }],
  [true, { kind: "granted" }],
  [{ allowed: true }, { kind: "granted" }],
  [false, { kind: "hook_deny", policy: "hours" }],
  [{ allowed: false }, { kind: "hook_deny", policy: "hours" }],
  [
    { allowed: false, policy: "office", reason: { kind: "closed", until: 9 } },
    { kind: "hook_deny", policy: "office", reason: { kind: "closed", until: 9 } },
  ],
  ...[null, 0, 1, "", "allow", {}, [], { allowed: "true" }].map((odd) => [
    odd,
    { kind: "hook_unavailable" },
  ]),
])("takes the answer %j as %j", async (answer, reason) => {
  const hours = async () => answer;
  const { gate } = await governed([], { hooks: [hours] });
  expect(await gate.authorize(ana, "documents:read")).toMatchObject({
    allowed: reason.kind === "granted",
    reason,
  });
});

it("runs hooks one by one, up to the first denial", async () => {
  const ran = [];
  const hook = (name, answer) => async () => {
    ran.push(`${name} starts`);
    await new Promise(setImmediate);
    ran.push(`${name} ends`);
    return answer;
  };
  const { gate, records } = await governed([], {
    hooks: [hook("a", true), hook("b", false), hook("c", true)],
  });
  expect((await gate.authorize(ana, "documents:read")).reason).toEqual({
    kind: "hook_deny",
    policy: "hooks[1]",
  });
  expect(ran).toEqual(["a starts", "a ends", "b starts", "b ends"]);
  expect(records[0].passed).toEqual([{ kind: "policy_allow", policy: "hooks[0]" }]);
});

it("asks no hook about what the policy or governance denies, nor in `check`", async () => {
  const hook = vi.fn(() => true);
  const { gate, kind } = await governed([{ type: "blocklist", tools: ["shell"] }], {
    hooks: [hook],
  });
  expect(await kind(ana, { role: "admin" })).toBe("missing_role");
  expect(await kind(undefined, "documents:read")).toBe("unauthenticated");
  expect(await kind(ana, { tool: "shell" })).toBe("tool_blocked");
  expect(gate.can(ana, "documents:read")).toBe(true);
  expect(hook).not.toHaveBeenCalled();
});

it("tells a hook every part that allowed, and the active roles", async () => {
  const hook = vi.fn();
  const { gate } = await governed([], { hooks: [hook] });
  const identity = { ...ana, roles: ["reader"], memberships: { south: ["writer"] } };
  const question = {
    anyOf: [{ role: "admin" }, { method: "jobs.run" }],
    workspace: "south",
    traceId: "t-1",
  };
  await gate.authorize(identity, question);
  expect(hook.mock.calls[0][0]).toEqual({
    identity,
    question,
    decision: gate.check(identity, question),
    parts: [{}, { method: "jobs.run" }, { tool: "shell" }],
    roles: ["writer"],
    traceId: "t-1",
    signal: expect.any(AbortSignal),
  });
});

it.each([
  [undefined, 2000],
  [50, 50],
])("with `timeoutMs: %s` gives up and aborts after %i ms", async (timeoutMs, ms) => {
  const hook = Object.assign(vi.fn(never), { timeoutMs });
  const { kind } = await governed([], { hooks: [hook] });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const asking = kind(ana, "documents:read");
  await vi.advanceTimersByTimeAsync(ms - 1);
  const { signal } = hook.mock.calls[0][0];
  expect(signal.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect([await asking, signal.aborted]).toEqual(["hook_unavailable", true]);
});

it("logs a hook that keeps failing once, without its message", async () => {
  const { kind, logs, records } = await governed([], { hooks: [failing] });
  for (const _ of [1, 2, 3]) {
    expect(await kind(ana, "documents:read")).toBe("hook_unavailable");
  }
  expect(logs.filter(({ level }) => level === "error")).toMatchObject([
    { fields: { hook: "failing" } },
  ]);
  expect(everythingIn([logs, records])).not.toContain("quotes a claim");
});

it.each([["a name"], [Object.assign(() => true, { timeoutMs: 0 })]])(
  "does not start with the hook %s",
  async (hook) => {
    await expect(governed([], { hooks: [hook] })).rejects.toThrow("hooks[0]");
  },
);

describe.each(frameworks)("$name", (framework) => {
  it("answers 403 to a hook's denial and 503 to its failure, and leaves public routes alone", async () => {
    const hook = async ({ identity }) =>
      identity.subject === "admin" ? failing() : identity.subject === "writer";
    const routes = [
      { path: "/", access: "documents:read" },
      { path: "/health", access: "public" },
    ];
    const app = await served(framework, [], routes, { hooks: [hook] });
    expectAdmitted(await app.get("/", { token: tokens.writer }), "north");
    expectRefused(await app.get("/", { token: tokens.reader }), 403);
    const outage = await app.get("/", { token: tokens.admin });
    expectRefused(outage, 503);
    expect(outage.headers["retry-after"]).toBe("5");
    expectAdmitted(await app.get("/health", { token: tokens.admin }), undefined);
  });
});
