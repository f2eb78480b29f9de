import { createRpc } from "claimgate/rpc";
import { expect, it } from "vitest";
import { admin, ana, bo, governed, policyWith } from "./fixture.ts";

const call = { tool: "search" };
const limit = (settings) => ({ type: "rateLimit", limit: 1, seconds: 600, ...settings });

it("lets exactly the limit through, also all at once, and says when to retry", async () => {
  const { gate } = await governed([limit({ limit: 5 })]);
  const decisions = await Promise.all(Array.from({ length: 20 }, () => gate.authorize(ana, call)));
  expect(decisions.filter(({ allowed }) => allowed)).toHaveLength(5);
  const { reason } = decisions.at(-1);
  expect(reason).toMatchObject({ kind: "rate_limit_exceeded", window: { limit: 5, seconds: 600 } });
  expect(reason.retryAfterMs).toBeGreaterThan(500_000);
  expect(reason.retryAfterMs).toBeLessThanOrEqual(600_000);
});

it("counts each subject apart, wherever they act", async () => {
  const { kind } = await governed([limit()]);
  expect(await kind(admin, call)).toBe("tool_allow");
  expect(await kind(admin, { ...call, workspace: "south" })).toBe("rate_limit_exceeded");
  expect(await kind(bo, call)).toBe("tool_allow");
});

it("counts the target with `per: workspace`, and the subject where there is none", async () => {
  const { kind } = await governed([limit({ per: "workspace" })]);
  expect(await kind(ana, call)).toBe("tool_allow");
  expect(await kind(bo, call)).toBe("rate_limit_exceeded");
  expect(await kind(admin, { ...call, workspace: "south" })).toBe("tool_allow");
  const homeless = { subject: "north", roles: ["writer"] };
  expect([await kind(homeless, call), await kind(homeless, call)]).toEqual([
    "tool_allow",
    "rate_limit_exceeded",
  ]);
});

it("keeps apart steps that differ only in whom they exempt", async () => {
  const { kind } = await governed(
    ["admin", "writer"].map((role) => limit({ per: "workspace", exceptRoles: [role] })),
  );
  expect([await kind(ana, call), await kind(admin, call)]).toEqual(["tool_allow", "tool_allow"]);
  expect(await kind(bo, call)).toBe("rate_limit_exceeded");
});

it("allows again when the window ends", async () => {
  const { kind } = await governed([limit({ seconds: 1 })]);
  expect(await Promise.all([kind(ana, call), kind(ana, call)])).toEqual([
    "tool_allow",
    "rate_limit_exceeded",
  ]);
  await expect.poll(() => kind(ana, call), { timeout: 10_000 }).toBe("tool_allow");
});

it("keeps its counts over a reload, unless the step changes", async () => {
  const { gate, kind } = await governed([limit()]);
  await kind(ana, call);
  await gate.reload(policyWith({ type: "secretScan" }, limit()));
  expect(await kind(ana, call)).toBe("rate_limit_exceeded");
  await gate.reload(policyWith(limit({ seconds: 300 })));
  expect(await kind(ana, call)).toBe("tool_allow");
});

it.each(["method", "request"])("charges each call of an RPC batch, with `on: %s`", async (on) => {
  const { gate } = await governed([limit({ limit: 2, on })]);
  const rpc = createRpc(gate, { "documents.list": () => "listed" });
  const batch = [1, 2, 3].map((id) => ({ jsonrpc: "2.0", id, method: "documents.list" }));
  const replies = await rpc.handle(batch, ana);
  expect(replies.map(({ result, error }) => result ?? error.code).sort()).toEqual([
    429,
    "listed",
    "listed",
  ]);
});

it("refuses a `redis` that is no client", async () => {
  await expect(governed([], { rateLimit: { redis: "a URL" } })).rejects.toThrow("rateLimit.redis");
});
