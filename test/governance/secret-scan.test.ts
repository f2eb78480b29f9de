import { compilePolicy } from "claimgate/core";
import { describe, expect, it } from "vitest";
import { SECRET_PATTERNS } from "../../packages/gate/src/secrets/patterns.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { ana, governed, policyWith } from "./fixture.ts";
import { ordinary, secrets, variants } from "./samples.ts";

const secret = secrets.github_token;

async function scan(given, settings = {}) {
  const { gate, records, logs } = await governed([{ type: "secretScan", ...settings }]);
  const decision = await gate.authorize(ana, { tool: "search", arguments: given });
  return { ...decision, written: everythingIn([decision, records, logs]) };
}

describe("kinds of secret", () => {
  it("are at least 30, each with a sample", () => {
    expect(Object.keys(secrets).sort()).toEqual(SECRET_PATTERNS.map(({ id }) => id).sort());
    expect(SECRET_PATTERNS.length).toBeGreaterThanOrEqual(30);
  });

  it.each([...Object.entries(secrets), ...variants])(
    "%s is found, and never repeated",
    async (patternId, sample) => {
      for (const text of [sample, `Use "${sample}" for the job.`]) {
        const { allowed, reason, written } = await scan({ text });
        expect(allowed).toBe(false);
        expect(reason).toEqual({
          kind: "secret_leak",
          patternId,
          patternName: expect.any(String),
          location: "text",
        });
        expect(written).not.toContain(sample.slice(-16));
      }
    },
  );

  it.each(ordinary)("passes ordinary text: %s", async (text) => {
    expect((await scan({ text })).reason.kind).toBe("tool_allow");
  });
});

describe("a key that only its name gives away", () => {
  const key = "a1B2".repeat(10);

  it.each([
    [{ aws_secret_access_key: key }, "aws_secret_key", "aws_secret_access_key"],
    [{ Credentials: { SecretAccessKey: key } }, "aws_secret_key", "Credentials.SecretAccessKey"],
    [{ env: new Map([["AWS_SECRET_ACCESS_KEY", key]]) }, "aws_secret_key", "env[0][1]"],
    [{ argv: ["--secret-access-key", key] }, "aws_secret_key", "argv[1]"],
    [{ accountKey: key }, "azure_storage_key", "accountKey"],
  ])("is found in %j", async (given, patternId, location) => {
    const { reason, written } = await scan(given);
    expect(reason).toMatchObject({ kind: "secret_leak", patternId, location });
    expect(written).not.toContain(key);
  });

  it("passes under another name, as does a shorter value", async () => {
    expect((await scan({ SecretAccessKey: key.slice(1), commit: key })).allowed).toBe(true);
  });
});

describe("a command line as a list", () => {
  it.each([
    [{ argv: ["psql", "--password", "hunter2"] }, "argv[2]"],
    [{ argv: ["curl", "-H", "Accept: */*", "-u", "admin:hunter2"] }, "argv[4]"],
    [{ command: "/usr/bin/mysql", args: ["-phunter2", "shop"] }, "args[0]"],
    [{ argv: ["redis-cli", "-a", "hunter2"] }, "argv[2]"],
    [{ argv: ["mongosh", "-p", "hunter2"] }, "argv[2]"],
    [{ argv: ["mariadb", "-phunter2"] }, "argv[1]"],
    [{ command: "docker", args: ["login", "-p", "hunter2"] }, "args[2]"],
  ])("holds a password in %j", async (given, location) => {
    const { reason, written } = await scan(given);
    expect(reason).toMatchObject({ patternId: "password_assignment", location });
    expect(written).not.toContain("hunter2");
  });

  it.each([
    [["psql", "--password", "--host", "db"]],
    [["psql", "--password"]],
    [["docker", "run", "-u", "app:staff"]],
  ])("passes %j", async (argv) => {
    expect((await scan({ argv })).allowed).toBe(true);
  });
});

describe("where it looks", () => {
  it("passes a date, and objects whose toJSON gives themselves or a copy", async () => {
    const itself = {
      toJSON() {
        return this;
      },
    };
    const copy = {
      toJSON() {
        return { ...this };
      },
    };
    expect((await scan({ at: new Date(), itself, copy })).allowed).toBe(true);
  });

  it.each([
    ["a nested field", { jobs: [{ dsn: secret }] }, "jobs[0].dsn"],
    ["a later item", { list: [1, null, true, secret] }, "list[3]"],
    ["a key", { env: { [secret]: 1 } }, "env (a key)"],
    ["a key above another secret", { [secret]: { a: secrets.npm_token } }, "(a key)"],
    ["a key named __proto__", JSON.parse(`{"__proto__":{"a":"${secret}"}}`), "__proto__.a"],
    ["the end of a long text", { a: `${"word ".repeat(200_000)}${secret}` }, "a"],
    ["a Map", { a: new Map([["k", secret]]) }, "a[0][1]"],
    ["a Set", { a: new Set([secret]) }, "a[0]"],
    ["a URL", { a: new URL(secrets.url_password) }, "a"],
    ["a Buffer", { a: Buffer.from(secret) }, "a"],
    ["an ArrayBuffer", { a: new TextEncoder().encode(secret).buffer }, "a"],
    ["an error", { a: new Error("failed", { cause: new Error(secret) }) }, "a.cause.message"],
    ["what toJSON gives", { a: { toJSON: () => ({ key: secret }) } }, "a.toJSON.key"],
    ["a String object", { a: Object(secret) }, "a"],
  ])("finds a secret in %s", async (_name, given, location) => {
    const { reason, written } = await scan(given);
    expect(reason).toMatchObject({ kind: "secret_leak", location });
    expect(written).not.toContain(secret);
  });

  it.each([[undefined], [{}], [{ a: 1, b: null, c: [false] }]])("passes %j", async (given) => {
    expect((await scan(given)).allowed).toBe(true);
  });
});

describe("limits", () => {
  const nested = (depth, leaf) => Array.from({ length: depth }).reduce((a) => ({ a }), leaf);
  const past = (limit) => ({ kind: "unscannable_arguments", limit });
  const MB = 1024 * 1024;

  it("reads 64 levels, and denies 65", async () => {
    expect((await scan(nested(64, "plain"))).allowed).toBe(true);
    expect((await scan(nested(64, secret))).reason.kind).toBe("secret_leak");
    expect((await scan(nested(65, "plain"))).reason).toEqual(past("depth"));
  });

  it("reads 4 MB, and denies more, in one piece or many", async () => {
    expect((await scan({ a: "x".repeat(4 * MB - 3) })).allowed).toBe(true);
    expect((await scan({ a: "x".repeat(4 * MB - 2) })).reason).toEqual(past("size"));
    expect((await scan({ a: Array(5).fill("x".repeat(MB)) })).reason).toEqual(past("size"));
    expect((await scan({ a: Buffer.alloc(4 * MB + 1) })).reason).toEqual(past("size"));
  });

  it("denies a file and a stream", async () => {
    for (const a of [new Blob([secret]), new Blob([secret]).stream()]) {
      expect((await scan({ a })).reason).toEqual(past("unparsed"));
    }
  });

  it("denies a cycle, and a small value that unfolds to a huge one", async () => {
    const cycle = {};
    cycle.self = cycle;
    expect((await scan(cycle)).reason).toEqual(past("depth"));
    expect((await scan({ a: Array.from({ length: 40 }).reduce((a) => [a, a], 0) })).reason).toEqual(
      past("size"),
    );
  });

  it("denies arguments that throw when read", async () => {
    const get = () => {
      throw new Error(secret);
    };
    const { reason, written } = await scan(
      Object.defineProperty({}, "a", { enumerable: true, get }),
    );
    expect(reason.kind).toBe("invalid_question");
    expect(written).not.toContain(secret);
  });
});

describe("extra patterns", () => {
  const extra = ["ACME-\\d{6}", { id: "badge", name: "Badge", pattern: "badge_[a-z]+_(?<$n>\\d)" }];

  it("add to the known kinds", async () => {
    const getReason = async (a) => (await scan({ a }, { extra })).reason;
    expect(await getReason("is ACME-123456")).toMatchObject({
      patternId: "extra_1",
      location: "a",
    });
    expect(await getReason("badge_red_7")).toMatchObject({
      patternId: "badge",
      patternName: "Badge",
    });
    expect(await getReason(secret)).toMatchObject({ patternId: "github_token" });
    expect(await getReason("ACME-12345 badge_red_")).toMatchObject({ kind: "tool_allow" });
  });

  it("stop an open repeat at 256", async () => {
    const getKind = async (n) =>
      (await scan({ a: `<${"x".repeat(n)}>` }, { extra: ["<x+>"] })).reason.kind;
    expect([await getKind(256), await getKind(257)]).toEqual(["secret_leak", "tool_allow"]);
  });

  it.each([
    ["(a", "is not a regular expression"],
    ["(a+)+b", "a group may not repeat"],
    ["(a)\\1", "back-references"],
    ["a.*b.*c", "could take too long"],
    [`${"(a|a)".repeat(13)}b`, "could take too long"],
    ["a{300}", "longer than 256"],
    ["a*", "matches every text"],
    ["key_\\p{L}{8}", "are not supported"],
    ["key_[\\p{L}]{8}", "are not supported"],
    ["key_\\u{41}", "are not supported"],
  ])("refuse %s at load, with its place", (pattern, message) => {
    const load = () => compilePolicy(policyWith({ type: "secretScan", extra: [pattern] }));
    expect(load).toThrow(message);
    expect(load).toThrow("governance[0].extra[0]");
  });
});
