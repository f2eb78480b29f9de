// Each refusal here rests on one small check of the pipeline.
import { PassThrough } from "node:stream";
import { inspect } from "node:util";
import { Pipeline } from "@claimgate/gate";
import { describe, expect, test, vi } from "vitest";
import { frameworks, frameworksOf } from "../support/frameworks.ts";
import { expectAdmitted, expectRefused, openGate, policy, start, tokens } from "./fixture.ts";

const read = { capability: "documents:read" };
const [reader, member] = [{ token: tokens.reader }, { token: tokens.member }];
const bodyHolder = (request) => request.request ?? request;

describe.each(frameworks)("$name", (framework) => {
  const guarding = (access, { handler, ...gate } = {}) =>
    start(framework, [{ method: "POST", path: "/w/:workspace", access, handler }], { gate });

  test("access answers only for its own workspace, even to a caller who may act in all", async () => {
    const handler = async ({ access, body }) => {
      const [{ can, authorize, filter }, question] = [access(), { ...read, workspace: body.asked }];
      return [can(question), (await authorize(question)).reason.kind, filter(question).kind];
    };
    const app = await guarding(read, { handler });
    const ask = async (asked) =>
      (await app.post("/w/north", { token: tokens.admin, json: { asked } })).json;
    expect(await ask("north")).toEqual([true, "granted", "always"]);
    expect(await ask("south")).toEqual([false, "wrong_workspace", "never"]);
    expect(await ask(["north"])).toEqual([false, "invalid_question", "never"]);
  });

  test("a body that is given another workspace in place withholds access", async () => {
    const handler = ({ access, body }) =>
      Object.assign(body, { workspace: body.late }) && [access().workspace];
    const app = await guarding(read, { handler });
    expect((await app.post("/w/north", { ...reader, json: { late: "north" } })).status).toBe(200);
    expect((await app.post("/w/north", { ...reader, json: { late: "south" } })).status).toBe(400);
  });

  test("a public method does not open another workspace to a known caller", async () => {
    const app = await guarding(() => ({ method: "health" }), {
      policy: { ...policy, methods: { health: "public" } },
    });
    expectAdmitted(await app.post("/w/south", member), "south");
    expectRefused(await app.post("/w/south", reader), 403);
  });

  test("an anonymous caller may not name two workspaces", async () => {
    const app = await guarding("optional");
    expectAdmitted(await app.post("/w/north?workspace=north"), undefined);
    expectRefused(await app.post("/w/north?workspace=south"), 400);
  });

  test("a requirement function may not read the workspace from an unknown place", async () => {
    const app = await guarding(({ query }) => ({ ...read, workspaceFrom: query.from }));
    expectAdmitted(await app.post("/w/north?from=query", reader), "north");
    expectRefused(await app.post("/w/north?from=cookie", reader), 403);
  });

  test.each([
    ["left as it is", (body) => body, 200],
    ["a stream", () => new PassThrough(), 400],
    ["frozen", Object.freeze, 503],
  ])(
    "a body that should bear the workspace and is %s, behind a hook",
    async (_, replace, status) => {
      const access = (request) => {
        bodyHolder(request).body = replace(bodyHolder(request).body);
        return { ...read, workspaceFrom: "body" };
      };
      const app = await guarding(access, { hooks: [async () => true], handler: () => ({}) });
      expect(await app.post("/w/north", { ...reader, json: {} })).toMatchObject({
        status,
        handled: status === 200,
      });
    },
  );

  test("an unforeseen throw or rejection in authentication is 503, and never an anonymous caller", async () => {
    const app = await guarding("optional");
    const error = new Error(`cannot read ${tokens.reader}`);
    vi.spyOn(new Pipeline(app.gate, {}).runtime.authenticator, "authenticate")
      .mockImplementationOnce(() => {
        throw error;
      })
      .mockRejectedValueOnce(error);
    expectRefused(await app.post("/w/north", reader), 503);
    expectRefused(await app.post("/w/north", reader), 503);
    expectAdmitted(await app.post("/w/north", reader), "north");
    expect(inspect(app.logs, { depth: 9 })).not.toContain(tokens.reader);
  });

  test("X-API-Key holds one key, alone, and never a JWT", async () => {
    const key = "a-fixed-token-of-more-than-32-characters";
    const app = await guarding(read, {
      tokens: [{ token: key, identity: { subject: "job", roles: ["reader"], workspace: "north" } }],
    });
    const send = (value, more) =>
      app.post("/w/north", { headers: { "x-api-key": value }, ...more });
    expectAdmitted(await send(key), "north");
    expectRefused(await send(key, reader), 401);
    expectRefused(await send([key, key]), 401);
    // Once to be verified, and once from the cache.
    for (const _ of [1, 2]) {
      expectRefused(await send(tokens.reader), 401);
    }
  });
});

describe.each(frameworksOf("express", "koa"))(
  "$name, with a guard above the route",
  (framework) => {
    const below = (above, route, gate) =>
      start(framework, [{ method: "POST", path: "/w/:workspace", ...route }], {
        gate,
        setup: ({ app, guard }) => app.use(guard(above)),
      });

    test("a parameter that it could not see withholds access", async () => {
      const app = await below(read, {});
      expectAdmitted(await app.post("/w/north", { ...reader, json: {} }), "north");
      expect((await app.post("/w/south", { ...reader, json: {} })).status).toBe(403);
    });

    test("hooks are still asked the route's own question", async () => {
      const hook = ({ question, decision }) =>
        !(question.capability && decision.workspace === "south");
      const app = await below("authenticated", { access: read }, { hooks: [hook] });
      expectAdmitted(await app.post("/w/north", member), "north");
      expectRefused(await app.post("/w/south", member), 403);
    });
  },
);

test("an adapter that decides without having authenticated gets 401", async () => {
  const nothing = () => undefined;
  const headers = () => ({ headers: {}, rawHeaders: [] });
  const pipeline = new Pipeline(await openGate(), {
    headers,
    params: nothing,
    query: nothing,
    body: nothing,
  });
  expect(pipeline.authorize(pipeline.compile("optional"), {})).toBeUndefined();
  expect(pipeline.authorize(pipeline.compile(read), {})).toMatchObject({ status: 401 });
});
