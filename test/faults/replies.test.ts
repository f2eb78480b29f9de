import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { expectRefused } from "../adapters/fixture.ts";
import { reply } from "../support/faulty-issuer.ts";
import { frameworks } from "../support/frameworks.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { serve } from "../support/serve.ts";
import { COOLDOWN_MS, MAX_AGE_MS, pass, setUp, until } from "./fixture.ts";

const MB = 1024 * 1024;
const padded = (document, size) => JSON.stringify(document).padEnd(size);
const page = (status) => (response) =>
  response.writeHead(status, { "content-type": "text/html" }).end("<html>private words</html>");
const compressed = (response, document) =>
  response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(padded(document, 2 * MB)));

const BAD_REPLIES = [
  ["an HTML error page", page(502), "the status is 502"],
  ["an HTML page with status 200", page(200), "not a JSON object"],
  ["no content", (response) => response.writeHead(204).end(), "not a JSON object"],
  ["a JSON list", (response) => reply(response, []), "not a JSON object"],
  ["a redirect", (response) => response.writeHead(302, { location: "/moved" }).end(), "redirect"],
  [
    "one byte over 1 MB",
    (response, document) => response.end(padded(document, MB + 1)),
    "larger than 1 MB",
  ],
  [
    "over 1 MB, and unfinished",
    (response) => response.write(" ".repeat(2 * MB)),
    "larger than 1 MB",
  ],
  ["over 1 MB once unpacked", compressed, "larger than 1 MB"],
];

describe.each(["discovery", "jwks"])("a reply for %s", (document) => {
  test.each(BAD_REPLIES)("that is %s is an outage", async (_, fault, problem) => {
    const { issuer, gate, outcome, logs } = await setUp({ faults: { [document]: fault } });
    const app = await serve(frameworks[0], {
      gate,
      routes: [{ path: "/", access: "authenticated" }],
    });
    const token = await issuer.sign();
    expectRefused(await app.get("/", { token }), 503);
    expect(logs[0].fields.problem).toContain(problem);
    expect(everythingIn(logs)).not.toContain("private words");
    expect(issuer.requests.other).toBe(0);
    issuer.faults = {};
    pass(COOLDOWN_MS);
    expect(await outcome(token)).toBe("admitted");
  });

  test("of exactly 1 MB is read", async () => {
    const { issuer, outcome } = await setUp({
      faults: { [document]: (response, body) => response.end(padded(body, MB)) },
    });
    expect(await outcome(issuer.sign())).toBe("admitted");
  });
});

test.each([
  ...BAD_REPLIES,
  ["JSON without keys", (response) => reply(response, { error: "busy" }), "not a key set"],
])("a refresh that gets %s keeps the last good keys", async (_, fault, problem) => {
  const { issuer, gate, outcome, logs } = await setUp();
  await gate.ready();
  issuer.faults.jwks = fault;
  pass(MAX_AGE_MS);
  await gate.ready();
  await until(() => logs.length > 0);
  expect(logs[0].fields.problem).toContain(problem);
  expect(await outcome(issuer.sign())).toBe("admitted");
});

test.each([
  [
    "is for another issuer",
    ({ issuer }) => ({ issuer: `${issuer}/other` }),
    "must equal that exactly",
  ],
  [
    "differs by a final slash",
    ({ issuer }) => ({ issuer: `${issuer}/` }),
    "must equal that exactly",
  ],
  ["names no issuer", () => ({ issuer: undefined }), "must equal that exactly"],
  ["names no keys", () => ({ jwks_uri: undefined }), "jwks_uri must be an https URL"],
])("a discovery document that %s is not followed", async (_, change, problem) => {
  const discovery = (response, document) => reply(response, { ...document, ...change(document) });
  const { issuer, outcome, logs } = await setUp({ faults: { discovery } });
  expect(await outcome(issuer.sign())).toBe("keys_unavailable");
  expect(logs[0].fields.problem).toContain(problem);
  expect(issuer.requests.jwks).toBe(0);
});

test("keys that have moved are found again through discovery", async () => {
  const { issuer, gate, outcome, logs } = await setUp({ keys: { staleMs: 0 } });
  await gate.ready();
  issuer.faults.jwks = page(404);
  issuer.faults.discovery = (response, document) =>
    reply(response, { ...document, jwks_uri: `${issuer.url}/moved` });
  pass(MAX_AGE_MS);
  expect(await outcome(issuer.sign())).toBe("keys_unavailable");
  expect(logs[0].fields.problem).toContain("the status is 404");
  pass(COOLDOWN_MS);
  expect(await outcome(issuer.sign())).toBe("admitted");
});
