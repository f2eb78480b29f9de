import { setImmediate } from "node:timers/promises";
import { ClaimgateError, ConfigError, RefusalError } from "claimgate";
import { describe, expect, test, vi } from "vitest";
import { adapters } from "../support/adapters.ts";
import { expectAdmitted, expectRefused, readRequest, start, tokens } from "./fixture.ts";

const routes = [{ path: "/w/:workspace", access: "documents:write" }];
const reader = { token: tokens.reader };

describe.each(adapters)("$name", (framework) => {
  const open = (onRefusal) => start(framework, routes, { adapter: { onRefusal } });

  test("a function gets the refusal and the framework's own arguments, and answers in its own format", async () => {
    const onRefusal = vi.fn(({ reason }, ...native) =>
      framework.respond(native, 404, { problem: reason.kind }),
    );
    const app = await open(onRefusal);
    expectAdmitted(await app.get("/w/north", { token: tokens.writer }), "north");
    expect(onRefusal).not.toHaveBeenCalled();

    const response = await app.get("/w/north", reader);
    expect(response).toMatchObject({
      status: 404,
      json: { problem: "missing_capability" },
      handled: false,
    });
    expect(onRefusal).toHaveBeenCalledTimes(1);
    const [refusal, ...native] = onRefusal.mock.calls[0];
    expect(refusal).toMatchObject({ status: 403, headers: {}, body: { error: "access denied" } });
    expect(readRequest(framework, native[0]).params.workspace).toBe("north");
    // A further argument would be a `next`, with which the function could go on to the handler.
    expect(native).toHaveLength(["koa", "hono"].includes(framework.family) ? 1 : 2);
    expect(app.errors).toEqual([]);
  });

  test("an async function answers every kind of refusal", async () => {
    const app = await open(async ({ status }, ...native) => {
      await setImmediate();
      return framework.respond(native, status, { code: status });
    });
    for (const [status, target, sent] of [
      [401, "/w/north"],
      [400, "/w/north?workspace=south", reader],
      [403, "/w/north", reader],
    ]) {
      expect(await app.get(target, sent)).toMatchObject({
        status,
        json: { code: status },
        handled: false,
      });
    }
    expect(app.errors).toEqual([]);
  });

  test.each([
    ["returns nothing", () => {}],
    ["returns true", () => true],
    ["resolves later", () => setImmediate()],
    ["returns its last argument", (...all) => all.at(-1)],
  ])("a function that %s without answering leaves the default answer", async (_, onRefusal) => {
    const app = await open(onRefusal);
    expectRefused(await app.get("/w/north", reader), 403);
    const anonymous = await app.get("/w/north");
    expectRefused(anonymous, 401);
    expect(anonymous.headers["www-authenticate"]).toBe("Bearer");
  });

  test.each([[new Error("broken")], [undefined], [null], ["route"], ["router"]])(
    "a function that throws or rejects with %s ends the request as a failure",
    async (thrown) => {
      const throws = () => {
        throw thrown;
      };
      for (const onRefusal of [throws, async () => throws()]) {
        const app = await open(onRefusal);
        for (const sent of [{}, reader]) {
          const { status, handled } = await app.get("/w/north", sent);
          expect(handled).toBe(false);
          expect([sent.token ? 403 : 401, 500]).toContain(status);
        }
      }
    },
  );

  test("a function cannot read the access of a refused caller", async () => {
    const seen = [];
    const app = await open(
      (_, request) =>
        void seen.push(app.guard?.optionalAccess?.(request) ?? request.optionalAccess),
    );
    expectRefused(await app.get("/w/north", reader), 403);
    expect(seen).toEqual([undefined]);
  });

  test('"throw" hands a RefusalError to the framework, which sends its status and headers', async () => {
    const app = await open("throw");
    const anonymous = await app.get("/w/north");
    expect(anonymous).toMatchObject({
      status: 401,
      headers: { "www-authenticate": "Bearer" },
      handled: false,
    });
    const denied = await app.get("/w/north", reader);
    expect(denied).toMatchObject({ status: 403, handled: false });
    expect(denied.text).not.toContain("missing_capability");
    expectAdmitted(await app.get("/w/north", { token: tokens.writer }), "north");

    expect(app.errors).toHaveLength(2);
    const error = app.errors[1];
    expect(error).toBeInstanceOf(RefusalError);
    expect(error).toBeInstanceOf(ClaimgateError);
    expect(error).toMatchObject({
      status: 403,
      statusCode: 403,
      headers: {},
      body: { error: "access denied" },
    });
    expect(error.reason.kind).toBe("missing_capability");
  });

  test.each([[{ onRefusal: "next" }], [{ onRefusl: "throw" }]])(
    "the options %j stop start-up",
    async (adapter) => {
      await expect(start(framework, routes, { adapter })).rejects.toBeInstanceOf(ConfigError);
    },
  );
});
