import { describe, expect, it } from "vitest";
import { expectAdmitted, expectRefused, tokens } from "../adapters/fixture.ts";
import { ana, governed, served } from "../governance/fixture.ts";
import { frameworks } from "../support/frameworks.ts";

const mode = "shadow";
const routes = [
  { path: "/documents", access: "documents:write" },
  { path: "/w/:workspace/documents", access: "documents:write" },
  { path: "/malformed", access: () => ({ capability: undefined }) },
  {
    path: "/foreign",
    access: () => ({ capability: "documents:write", resource: { workspace: "south" } }),
  },
];
const summary = ({ outcome, reason, shadow }) => [outcome, reason.kind, shadow];

describe.each(frameworks)("$name in shadow mode", (framework) => {
  it("lets a denial through, and records it as one", async () => {
    const app = await served(framework, [], routes, { mode });
    expectAdmitted(await app.get("/documents", { token: tokens.writer }), "north");
    expectAdmitted(await app.get("/documents", { token: tokens.reader }), "north");
    expect(app.records.map(summary)).toEqual([
      ["allow", "granted", undefined],
      ["deny", "missing_capability", true],
    ]);
  });

  it("lets through what governance and hooks deny", async () => {
    const steps = [{ type: "rateLimit", limit: 2, seconds: 600, on: "request" }];
    const answers = [false, "no decision"];
    const app = await served(framework, steps, routes, { mode, hooks: [() => answers.shift()] });
    for (const _ of [1, 2, 3]) {
      expectAdmitted(await app.get("/documents", { token: tokens.writer }), "north");
    }
    const kinds = ["hook_deny", "hook_unavailable", "rate_limit_exceeded"];
    expect(app.records.map(summary)).toEqual(kinds.map((kind) => ["deny", kind, true]));
  });

  it("still enforces authentication, the workspace boundary and well-formed questions", async () => {
    const app = await served(framework, [], routes, { mode });
    expectRefused(await app.get("/documents"), 401);
    expectRefused(await app.get("/documents", { token: tokens.expired }), 401);
    expectRefused(await app.get("/documents", { token: tokens.homeless }), 403);
    expectRefused(await app.get("/malformed", { token: tokens.writer }), 403);
    for (const token of [tokens.writer, tokens.roleless]) {
      for (const path of ["/w/south/documents", "/documents?workspace=south", "/foreign"]) {
        expectRefused(await app.get(path, { token }), 403);
      }
      expectRefused(await app.get("/w/north/documents?workspace=south", { token }), 400);
    }
    // A member of south, whose role with this capability stays at home.
    expectRefused(await app.get("/w/south/documents", { token: tokens.member }), 403);
    expect(app.records.map(({ shadow }) => shadow)).toEqual(Array(13).fill(undefined));
  });

  it("tells the handler the truth", async () => {
    async function handler({ access }) {
      const { decision, can, authorize, filter } = access();
      const asked = "documents:write";
      return [decision.allowed, can(asked), (await authorize(asked)).allowed, filter(asked).kind];
    }
    const app = await served(framework, [], [{ ...routes[0], handler }], { mode });
    expect((await app.get("/documents", { token: tokens.reader })).json).toEqual([
      false,
      false,
      false,
      "never",
    ]);
  });

  it("warns at start-up, and logs what it let through even with no sink", async () => {
    const app = await served(framework, [], routes, { mode, audit: undefined });
    await app.get("/documents", { token: tokens.reader });
    expect(app.logs.filter(({ message }) => message.includes("shadow mode"))).toMatchObject([
      { level: "warn" },
      { level: "info", fields: { subject: "reader", reason: { kind: "missing_capability" } } },
    ]);
  });
});

it("`authorize` denies in shadow mode", async () => {
  const { gate, records } = await governed([{ type: "blocklist", tools: ["shell"] }], { mode });
  expect((await gate.authorize(ana, { tool: "shell" })).allowed).toBe(false);
  expect(records.map(summary)).toEqual([["deny", "tool_blocked", undefined]]);
});

it("a misspelt mode stops start-up", async () => {
  await expect(governed([], { mode: "shadows" })).rejects.toThrow("mode");
});
