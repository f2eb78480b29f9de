import { describe, expect, it } from "vitest";
import { tokens } from "../adapters/fixture.ts";
import { served } from "../governance/fixture.ts";
import { frameworks } from "../support/frameworks.ts";

const forTools = [{ type: "secretScan" }, { type: "rateLimit", limit: 9, seconds: 9 }];

describe.each(frameworks)("$name, with a known token", (framework) => {
  it.each([
    ["none of this", true, [], { audit: undefined }],
    ["steps for tools only", true, forTools, { audit: undefined }],
    [
      "a sink, telemetry and shadow mode",
      true,
      [],
      { audit: async () => {}, telemetry: true, mode: "shadow" },
    ],
    ["a hook", false, [], { hooks: [() => true] }],
  ])("and %s, reaches the handler without waiting: %s", async (_name, expected, steps, options) => {
    let isDispatching = false;
    const route = {
      path: "/",
      access: "documents:read",
      parser: "none",
      handler: () => ({ isDispatching }),
    };
    const app = await served(framework, steps, [route], options);
    // These two run just before and just after the framework's own listener.
    app.server.prependListener("request", () => {
      isDispatching = true;
    });
    app.server.on("request", () => {
      isDispatching = false;
    });
    await app.gate.authenticate(tokens.reader);
    expect((await app.get("/", { token: tokens.reader })).json).toEqual({
      isDispatching: expected,
    });
  });
});
