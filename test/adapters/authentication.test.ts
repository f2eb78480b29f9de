import { inspect } from "node:util";
import { Pipeline } from "@claimgate/gate";
import { describe, expect, test, vi } from "vitest";
import { adapters } from "../support/adapters.ts";
import { recordingLogger } from "../support/recording-logger.ts";
import {
  expectAdmitted,
  expectRefused,
  issuer,
  openGate,
  startOneRoute,
  tokens,
} from "./fixture.ts";

const read = { capability: "documents:read" };
const reader = { token: tokens.reader };

describe.each(adapters)("$name", (framework) => {
  test("an unforeseen throw or rejection in authentication is 503, and never an anonymous caller", async () => {
    const app = await startOneRoute(framework, "optional");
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
    const app = await startOneRoute(framework, read, {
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

test("a misspelt role in the options is warned of, and a misspelt option of the local issuer refused", async () => {
  const logger = recordingLogger();
  await openGate({
    logger,
    oidc: { ...issuer.oidc, defaultRoles: ["raeder", "reader", "offline_access"] },
  });
  expect(logger.entries).toMatchObject([
    { fields: { role: "raeder" }, message: expect.stringContaining('"reader"') },
  ]);
  await expect(issuer.sign({}, { expiresIn: -60 })).rejects.toThrow(/expiresIn: unknown key/);
});
