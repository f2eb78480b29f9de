import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { createGate, jsonLines } from "claimgate";
import { createAdmin, openStore } from "claimgate/store";
import { startIssuer } from "claimgate/testing";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { readLines } from "../../packages/cli/src/replay/lines.ts";
import { secrets } from "../governance/samples.ts";
import { recordingLogger } from "../support/recording-logger.ts";
import { claimgate, folderWith } from "./run.ts";

const OLD = {
  version: 1,
  platformWorkspace: "hq",
  capabilities: ["docs:read", "docs:write"],
  roles: { reader: { grants: ["docs:read"] }, writer: { grants: ["docs:*"] } },
  scopes: { api: { role: "reader" } },
  personas: { analyst: { roles: ["reader"], tools: { allow: ["*"] } } },
};
const withGrants = (reader, writer = ["docs:*"]) => ({
  ...OLD,
  roles: { reader: { grants: reader }, writer: { grants: writer } },
});
const NEW = withGrants(["docs:*"], ["docs:read"]);
const reader = { subject: "zoë😀", roles: ["reader"], workspace: "north" };
const writer = { subject: "bo", roles: ["writer"], workspace: "north" };
const cwd = folderWith();
let files = 0;

function saved(content) {
  const name = `${++files}.json`;
  writeFileSync(
    join(cwd, name),
    typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  );
  return name;
}

/** The log that a gate writes while `act` uses it. */
async function logOf(policy, act, options = {}) {
  const file = join(cwd, saved(""));
  const gate = await createGate({
    policy,
    audit: jsonLines(file),
    logger: recordingLogger(),
    ...options,
  });
  await act(gate);
  await gate.close();
  return readFileSync(file, "utf8");
}

const asking =
  (...pairs) =>
  async (gate) => {
    for (const [identity, question] of pairs) {
      await gate.authorize(identity, question);
    }
  };
const run = (before, after, log, ...flags) =>
  claimgate(["diff", saved(before), saved(after), "--replay", saved(log), ...flags], { cwd });
const replay = async (before, after, log) =>
  JSON.parse((await run(before, after, log, "--json")).stdout).replay;
const results = ({ records }) => records.map(({ line, result }) => `${line} ${result}`);
const doubts = ({ records }) =>
  records.map(({ line, result, explanation }) => `${line} ${result}: ${explanation}`);

let log: string;
beforeAll(async () => {
  log = await logOf(OLD, async (gate) => {
    await asking(
      [reader, "docs:read"],
      [reader, "docs:write"],
      [writer, "docs:write"],
      [null, "docs:read"],
    )(gate);
    await gate.authenticate("not-a-token").catch(() => {});
  });
});
const TOTALS = {
  records: 5,
  unchanged: 2,
  nowAllowed: 1,
  nowDenied: 1,
  notReplayed: 0,
  ignored: 1,
};

describe("changed outcomes", () => {
  it("are listed after the changes", async () => {
    const { code, stdout } = await run(OLD, NEW, log);
    expect([code, ...stdout.split("\n").slice(-6)]).toEqual([
      0,
      "2 changes: 1 gained, 1 lost.",
      "",
      expect.stringMatching(
        /^line 2: now allowed: zoë😀 asks \{"capability":"docs:write"\}: .*reader.*docs:\*/,
      ),
      expect.stringMatching(
        /^line 3: now denied: bo asks \{"capability":"docs:write"\}: .*docs:write/,
      ),
      "5 records: 1 now allowed, 1 now denied, 2 unchanged, 0 not replayed, 1 with no question.",
      "",
    ]);
  });

  it("are one JSON document, also from standard input", async () => {
    const args = ["diff", saved(OLD), saved(NEW), "--replay", "-", "--json"];
    const { ok, changes, replay } = JSON.parse((await claimgate(args, { cwd, input: log })).stdout);
    expect([ok, changes.length, replay.totals, results(replay)]).toEqual([
      true,
      2,
      TOTALS,
      ["2 now_allowed", "3 now_denied"],
    ]);
    expect(replay.records[0]).toEqual({
      line: 2,
      id: JSON.parse(log.split("\n")[1]).id,
      subject: "zoë😀",
      workspace: "north",
      question: { capability: "docs:write" },
      result: "now_allowed",
      reason: { kind: "granted", capability: "docs:write", role: "reader", grant: "docs:*" },
      explanation: expect.any(String),
    });
  });

  it("are none under the policy that wrote the log", async () => {
    const governed = {
      ...OLD,
      governance: [{ type: "blocklist", tools: ["shell"] }],
      methods: { health: "public" },
    };
    const member = { subject: "cy", memberships: { south: ["writer"] } };
    const questions = [
      "public",
      "optional",
      "authenticated",
      "docs:write",
      { method: "health" },
      { tool: "shell" },
      { tool: "vetoed" },
      { capability: "docs:write", workspace: "south" },
    ];
    const pairs = [null, reader, member].flatMap((identity) =>
      questions.map((question) => [identity, question]),
    );
    const hooks = [({ question }) => question.tool !== "vetoed"];
    const written = await logOf(governed, asking(...pairs), { hooks });
    expect(written).toContain("hook_deny");
    expect(await replay(governed, governed, written)).toMatchObject({
      records: [],
      totals: { unchanged: pairs.length },
    });
  });

  it("follow governance, and a condition on what is recorded", async () => {
    const before = { ...OLD, governance: [{ type: "blocklist", tools: ["a"] }] };
    const after = {
      ...withGrants(["read on docs:d1"]),
      governance: [{ type: "blocklist", tools: ["B"] }],
    };
    const reads = ["d1", "d2"].map((id) => [reader, { capability: "docs:read", resource: { id } }]);
    const written = await logOf(
      before,
      asking([reader, { tool: "a" }], [reader, { tool: "b" }], ...reads),
    );
    expect(results(await replay(before, after, written))).toEqual([
      "1 now_allowed",
      "2 now_denied",
      "4 now_denied",
    ]);
  });

  it("fail --fail-on-gain if one is now allowed, even where the policies are the same", async () => {
    const gained = await run(NEW, NEW, log, "--fail-on-gain", "--json");
    expect([gained.code, JSON.parse(gained.stdout).ok]).toEqual([1, false]);
    const lost = await run(OLD, withGrants([]), log, "--fail-on-gain", "--json");
    const { ok, replay } = JSON.parse(lost.stdout);
    expect([lost.code, ok, results(replay)]).toEqual([0, true, ["1 now_denied"]]);
  });
});

describe("a record is not replayed", () => {
  const CONDITION = "a condition reads what is not recorded";
  const scanned = { ...OLD, governance: [{ type: "secretScan" }] };
  const limited = { ...OLD, governance: [{ type: "rateLimit", limit: 1, seconds: 600 }] };
  const read = (context = {}) => [reader, { capability: "docs:read", ...context }];
  const tool = (context = {}) => [reader, { tool: "sql", ...context }];

  // In each log, the first record is the nearest one that can be replayed.
  it.each([
    ["a name in it is redacted", OLD, OLD, tool(), tool({ tool: secrets.claimgate_key })],
    [
      "memberships in the new platform workspace are not recorded",
      OLD,
      { ...OLD, platformWorkspace: "ops" },
      read(),
      [{ ...reader, memberships: { ops: ["writer"] } }, "docs:read"],
    ],
    [
      "its roles may come from scopes that now name other roles",
      OLD,
      { ...OLD, scopes: { api: { role: "writer" } } },
      [{ ...writer, scopes: ["api"] }, "docs:write"],
      [{ ...reader, scopes: ["api"] }, "docs:write"],
    ],
    [
      CONDITION,
      OLD,
      withGrants(["read on docs where id = d1 or size < 3"]),
      read({ resource: { id: "d1" } }),
      read({ resource: { size: 1 } }),
    ],
    [CONDITION, OLD, withGrants(["read on docs where $claims.level > 3"]), tool(), read()],
    [CONDITION, OLD, withGrants(["read on docs where officeHours()"]), tool(), read()],
    [
      "the resource's workspace is not recorded",
      OLD,
      { ...OLD, roles: { reader: { grants: ["*"], workspaces: "*" } } },
      read({ resource: { workspace: "south" } }),
      read({ workspace: "south", resource: { workspace: "west" } }),
    ],
    [
      "secretScan denied it, and cannot be run again",
      scanned,
      scanned,
      tool(),
      tool({ arguments: { key: secrets.claimgate_key } }),
    ],
    ["rateLimit denied it, and cannot be run again", limited, limited, tool(), tool()],
  ])("if %s", async (why, before, after, nearest, doubtful) => {
    const written = await logOf(before, asking(nearest, doubtful));
    expect(written.trim().split("\n")).toHaveLength(2);
    expect(doubts(await replay(before, after, written))).toEqual([`2 not_replayed: ${why}`]);
  });

  it("unless the step that denied it is gone", async () => {
    expect(
      results(await replay(limited, OLD, await logOf(limited, asking(tool(), tool())))),
    ).toEqual(["2 now_allowed"]);
  });

  it("if the caller held a role of the store", async () => {
    const issuer = await startIssuer({ algorithm: "ES256" });
    const store = await openStore(`sqlite:${join(cwd, "store.db")}`);
    onTestFinished(() => Promise.all([issuer.close(), store.close()]));
    async function act(gate) {
      const admin = createAdmin(gate);
      await admin.roles.create({ workspace: "north", name: "clerk", grants: ["docs:read"] });
      await admin.members.assign({ subject: "cy", workspace: "north", role: "clerk" });
      const identity = await gate.authenticate(await issuer.sign({ sub: "cy" }));
      await gate.authorize(identity, { capability: "docs:read", workspace: "north" });
    }
    const found = await replay(OLD, OLD, await logOf(OLD, act, { store, oidc: issuer.oidc }));
    expect(doubts(found)).toEqual([
      "3 not_replayed: the caller held a role that the workspace defines in the store",
    ]);
    expect(found.totals.ignored).toBe(2);
  });

  it("if its line cannot be read, and no such line is repeated", async () => {
    const [, gained] = log.split("\n");
    const lines = [
      `{"password":"hunter2`,
      "",
      '{"outcome":"hunter2"}',
      `"${"hunter2".repeat(160_000)}"`,
      gained,
      "null",
    ];
    const { stdout } = await run(
      OLD,
      NEW,
      Buffer.concat([Buffer.from(`${lines.join("\n")}\n`), Buffer.from(gained, "latin1")]),
      "--json",
    );
    expect(doubts(JSON.parse(stdout).replay)).toEqual([
      "1 not_replayed: the line is not JSON",
      expect.stringMatching(/^3 not_replayed: the line is not an audit record \(outcome: /),
      "4 not_replayed: the line is longer than 1 MB",
      expect.stringMatching(/^5 now_allowed/),
      expect.stringMatching(/^6 not_replayed: the line is not an audit record/),
      "7 not_replayed: the line holds bytes that are not valid UTF-8",
    ]);
    expect(stdout).not.toContain("hunter2");
  });
});

describe.each([
  ["a byte-order mark on each line", (text) => Buffer.from(text.replace(/^(?=.)/gm, "\ufeff"))],
  ["CRLF and no last line end", (text) => Buffer.from(text.trim().replaceAll("\n", "\r\n"))],
  ["UTF-16 with CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["big-endian UTF-16 with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
])("a log with %s", (_name, encode) => {
  it("gives the same result", async () => {
    const found = await replay(OLD, NEW, encode(log));
    expect([found.totals, results(found), found.records[0].subject]).toEqual([
      TOTALS,
      ["2 now_allowed", "3 now_denied"],
      "zoë😀",
    ]);
  });

  it("gives the same lines when it comes a byte at a time", async () => {
    const bytes = Readable.from([...encode("a😀\nb\n")].map((byte) => Buffer.of(byte)));
    const lines = (await Readable.from(readLines(bytes)).toArray()).flat();
    expect(lines.map((line) => line.trim())).toEqual(["a😀", "b"]);
  });
});

it("does not replay what depends on the time or on a step-up claim", async () => {
  const timed = withGrants(["read on docs where $claims.until > $now"]);
  const recorded = await logOf(
    OLD,
    asking(
      [reader, "docs:read"],
      [
        { ...writer, claims: { acr: "mfa" } },
        { capability: "docs:write", acr: ["mfa"] },
      ],
    ),
  );
  expect(results(await replay(OLD, timed, recorded))).toEqual(["1 not_replayed", "2 not_replayed"]);
});
