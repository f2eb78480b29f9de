import { describe, expect, it } from "vitest";
import { issuer, tokens } from "../adapters/fixture.ts";
import { admin, ana, governed, policyWith, served, tokenOf } from "../governance/fixture.ts";
import { secrets } from "../governance/samples.ts";
import { frameworks } from "../support/frameworks.ts";
import { everythingIn } from "../support/recording-logger.ts";

const TRACE = "ab".repeat(16);
const SPAN = "cd".repeat(8);
const routes = [
  { method: "ALL", path: "/w/:workspace", access: "documents:write" },
  { path: "/health", access: "public" },
];

describe.each(frameworks)("$name", (framework) => {
  it("records who was allowed what, where and why", async () => {
    const hours = () => true;
    const app = await served(framework, [{ type: "secretScan", on: "request" }], routes, {
      hooks: [hours],
    });
    const token = await tokenOf({
      act: { sub: "agent" },
      email: "ana@example.com",
      scope: "api.read",
    });
    await app.post("/w/north?q=1", {
      token,
      json: { a: 1 },
      headers: { traceparent: `00-${TRACE}-${SPAN}-01` },
    });
    expect(app.records).toEqual([
      {
        id: expect.stringMatching(/^[0-9a-f-]{36}$/),
        time: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]{12}Z$/),
        traceId: TRACE,
        subject: "ana",
        issuer: issuer.oidc.issuer,
        actors: [{ subject: "agent" }],
        roles: ["writer"],
        scopes: ["api.read"],
        home: "north",
        workspace: "north",
        persona: "author",
        route: { method: "POST", path: "/w/:workspace" },
        question: { capability: "documents:write" },
        outcome: "allow",
        reason: expect.objectContaining({ kind: "granted", role: "writer" }),
        passed: ["secretScan", "hours"].map((policy) => ({ kind: "policy_allow", policy })),
        policyRevision: expect.stringMatching(/^\w{8,}$/),
      },
    ]);
  });

  it("makes one record of each refusal, none on a public route, and keeps credentials out", async () => {
    const fixed = [{ token: "a-fixed-token", identity: { subject: "job" } }];
    const app = await served(framework, [], routes, { tokens: fixed });
    await app.get("/health", { token: tokens.expired });
    await app.get(`/w/north?access_token=${tokens.writer}`);
    await app.get("/w/north", { token: tokens.expired });
    await app.get("/w/north", { token: "an-opaque-credential" });
    await app.get("/w/north", { headers: { "x-api-key": secrets.claimgate_key } });
    await app.get("/w/north", { token: tokens.reader });
    await app.get(`/w/${secrets.claimgate_key}`, { token: tokens.writer });
    await app.get(`/w/north?workspace=${secrets.claimgate_key}`, { token: tokens.writer });
    expect(
      app.records.map(({ outcome, subject, reason }) => [outcome, subject, reason.kind]),
    ).toEqual([
      ["deny", undefined, "no_credential"],
      ...Array(3).fill(["deny", undefined, "invalid_credential"]),
      ["deny", "reader", "missing_capability"],
      ["deny", "writer", "wrong_workspace"],
      ["deny", "writer", "invalid_workspace"],
    ]);
    const written = everythingIn([app.records, app.logs]);
    for (const credential of [
      ...Object.values(tokens),
      "an-opaque-credential",
      secrets.claimgate_key,
    ]) {
      expect(written).not.toContain(credential.slice(-20));
    }
  });

  it("gives a request's decisions one trace id, made up if `traceparent` is unfit", async () => {
    const handler = ({ access }) => access().authorize("documents:read");
    const app = await served(framework, [], [{ path: "/", access: "authenticated", handler }]);
    const unfit = ["nonsense", `ff-${TRACE}-${SPAN}-01`, `00-${"0".repeat(32)}-${SPAN}-01`];
    for (const traceparent of unfit) {
      await app.get("/", { token: tokens.reader, headers: { traceparent } });
    }
    const ids = app.records.map(({ traceId }) => traceId);
    expect(ids).toEqual([...new Set(ids)].flatMap((id) => [id, id]));
    expect(ids).toEqual(Array(6).fill(expect.stringMatching(/^(?!0{32}|(ab){16})[0-9a-f]{32}$/)));
  });
});

it("records `authorize` and a failed `authenticate`, and nothing else of the gate", async () => {
  const { gate, records } = await governed([]);
  gate.check(await gate.authenticate(tokens.reader), "documents:read");
  await expect(gate.authenticate(tokens.expired)).rejects.toThrow();
  await gate.authorize(ana, "documents:read");
  expect(records.map(({ reason }) => reason.kind)).toEqual(["invalid_credential", "granted"]);
});

it("names the revision of the policy that decided", async () => {
  const { gate, records } = await governed([]);
  for (const steps of [[], [{ type: "secretScan" }], []]) {
    await gate.reload(policyWith(...steps));
    await gate.authorize(ana, "documents:read");
  }
  const [first, changed, restored] = records.map(({ policyRevision }) => policyRevision);
  expect(changed).not.toBe(first);
  expect(restored).toBe(first);
});

it("leaves out claims, arguments, a resource's attributes and a route's query", async () => {
  const { gate, records } = await governed([]);
  const identity = { ...ana, claims: { email: "private" } };
  const route = { method: "GET", path: "/v1/items?key=private" };
  const question = {
    tool: "search",
    arguments: { q: "private" },
    resource: { id: 7, title: "private" },
  };
  await gate.authorize(identity, question);
  await gate.authorize(identity, { anyOf: [{ connection: "crm", route }] });
  await gate.authorize(identity, {
    connection: "crm",
    route: { ...route, path: `/..${route.path}` },
  });
  await gate.authorize(identity, { ...question, tool: 7 });
  expect(records).toHaveLength(4);
  expect(records[0].question).toEqual({ tool: "search", resource: { id: 7 } });
  expect(everythingIn(records)).not.toContain("private");
});

describe.each([secrets.claimgate_key, "ACME-123456"])(
  "a secret in a name that callers can choose (%#)",
  (secret) => {
    it.each([
      ["tool", { tool: secret }],
      ["connection", { tool: "search", connection: secret }],
      ["workspace", { tool: "search", workspace: secret }],
      ["resource", { capability: "documents:read", resource: { id: secret } }],
      ["entity", { entity: { kind: "mcp_server", id: secret } }],
      ["path", { connection: "crm", route: { method: "GET", path: `/bot/${secret}/send` } }],
      ["alternative", { anyOf: [{ method: secret }, "documents:read"] }],
      [
        "context",
        { tool: "search", model: secret, agent: secret, channel: secret, traceId: secret },
      ],
    ])("is blanked in the %s", async (_name, question) => {
      const { gate, records } = await governed([{ type: "secretScan", extra: ["ACME-\\d{6}"] }]);
      await gate.authorize(admin, question);
      expect(everythingIn(records)).toContain("[redacted]");
      expect(everythingIn(records)).not.toContain(secret);
    });
  },
);

it("records a hook's reason that holds a secret and a cycle as plain JSON", async () => {
  const reason = { kind: "leak", found: secrets.jwt };
  reason.again = reason;
  const { gate, records } = await governed([], { hooks: [() => ({ allowed: false, reason })] });
  await gate.authorize(ana, "documents:read");
  expect(JSON.parse(JSON.stringify(records[0])).reason.reason).toMatchObject({
    kind: "leak",
    found: "[redacted]",
  });
});

it("blanks the keys that look like secrets, at any depth, and keeps their values apart", async () => {
  const { jwt, npm_token } = secrets;
  const reason = {
    kind: "leak",
    [jwt]: 1,
    [npm_token]: { [jwt]: 2 },
    SecretAccessKey: "a1B2".repeat(10),
  };
  const { gate, records } = await governed([], { hooks: [() => ({ allowed: false, reason })] });
  await gate.authorize(ana, "documents:read");
  expect(records[0].reason.reason).toEqual({
    kind: "leak",
    "[redacted] 1": 1,
    "[redacted] 2": { "[redacted] 0": 2 },
    SecretAccessKey: "[redacted]",
  });
});

it.each([[null], [7], [[]], [{}], [{ anyOf: [null] }]])(
  "records the malformed question %j as a denial",
  async (odd) => {
    const { kind, records } = await governed([]);
    expect(await kind(ana, odd)).toBe("invalid_question");
    expect(records).toMatchObject([{ subject: "ana", outcome: "deny", question: undefined }]);
  },
);
