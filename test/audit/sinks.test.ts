import { mkdtempSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { jsonLines } from "claimgate";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { expectAdmitted, expectRefused, tokens } from "../adapters/fixture.ts";
import { ana, governed, served } from "../governance/fixture.ts";
import { secrets } from "../governance/samples.ts";
import { frameworks } from "../support/frameworks.ts";
import { everythingIn } from "../support/recording-logger.ts";

const rejecting = () => Promise.reject(new Error(`cannot reach ${secrets.url_password}`));
function throwing() {
  throw new Error("disk full");
}
const errorsIn = (logs) => logs.filter(({ level }) => level === "error");
const linesOf = (text) => text.match(/.*\n/g).map((line) => JSON.parse(line));

function newFile() {
  const folder = mkdtempSync(join(tmpdir(), "claimgate-audit-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "audit.jsonl");
}

describe("a sink", () => {
  it.each(frameworks)(
    "that fails or hangs changes no answer of $name, and stops no other",
    async (framework) => {
      const held = [];
      const hanging = () => new Promise((resolve) => held.push(resolve));
      const audit = [throwing, rejecting, hanging, vi.fn()];
      const app = await served(framework, [], [{ path: "/", access: "documents:write" }], {
        audit,
      });
      expectAdmitted(await app.get("/", { token: tokens.writer }), "north");
      expectRefused(await app.get("/", { token: tokens.reader }), 403);
      expectRefused(await app.get("/"), 401);
      expect(audit[3]).toHaveBeenCalledTimes(3);
      for (const release of held) {
        release();
      }
    },
  );

  it("has its failures counted, logged once without secrets, and totalled at close", async () => {
    const { gate, kind, logs } = await governed([], { audit: [rejecting, rejecting] });
    for (const _ of [1, 2, 3]) {
      expect(await kind(ana, "documents:read")).toBe("granted");
    }
    await gate.close();
    expect(errorsIn(logs)).toMatchObject([
      { message: "an audit sink failed", fields: { failures: 1 } },
      { message: "the audit trail is incomplete", fields: { failures: 6 } },
    ]);
    expect(everythingIn(logs)).not.toContain(secrets.url_password);
  });

  it("cannot change a decision or a question through its record", async () => {
    function audit(record) {
      record.reason.entity.id = "other";
      record.question.entity.id = "other";
    }
    const { gate, logs } = await governed([], { audit });
    const question = { entity: { kind: "mcp_server", id: "crm" } };
    const { reason } = await gate.authorize(ana, question);
    expect([reason.entity.id, question.entity.id, errorsIn(logs)]).toEqual(["crm", "crm", []]);
  });

  it("is waited for and flushed by `close`", async () => {
    const done = [];
    const later = (name) => () =>
      new Promise((resolve) => setTimeout(resolve, 20)).then(() => void done.push(name));
    const { gate } = await governed([], {
      audit: Object.assign(later("write"), { flush: later("flush") }),
    });
    await gate.authorize(ana, "documents:read");
    await gate.close();
    expect(done).toEqual(["write", "flush"]);
  });
});

describe("jsonLines", () => {
  it("appends one line for each record, in order, to a file that only its owner reads", async () => {
    const file = newFile();
    const expected = [];
    for (const _ of ["first run", "second run"]) {
      const { gate } = await governed([], {
        audit: [jsonLines(file), (record) => expected.push(record)],
      });
      for (let at = 0; at < 200; at++) {
        void gate.authorize({ ...ana, subject: `a\n"${at}` }, "documents:read");
      }
      await gate.close();
    }
    expect(expected).toHaveLength(400);
    expect(linesOf(readFileSync(file, "utf8"))).toEqual(expected);
    expect(statSync(file).mode & 0o777).toBe(0o600);
  });

  it("lets go of its file at `close`, and still serves another gate", async () => {
    const file = newFile();
    const audit = jsonLines(file);
    const [first, second] = [await governed([], { audit }), await governed([], { audit })];
    await first.kind(ana, "documents:read");
    await first.gate.close();
    renameSync(file, `${file}.1`);
    await second.kind(ana, { role: "admin" });
    await second.gate.close();
    expect(linesOf(readFileSync(`${file}.1`, "utf8"))).toMatchObject([{ outcome: "allow" }]);
    expect(linesOf(readFileSync(file, "utf8"))).toMatchObject([{ outcome: "deny" }]);
  });

  it("writes to a stream, and leaves it open", async () => {
    const stream = new PassThrough();
    const { gate } = await governed([], { audit: jsonLines(stream) });
    await gate.authorize(ana, "documents:read");
    await gate.close();
    expect(linesOf(String(stream.read()))).toMatchObject([{ subject: "ana" }]);
    expect(stream.writable).toBe(true);
  });

  it("counts each record that a broken stream loses", async () => {
    const stream = new Writable({
      write: (_chunk, _encoding, done) => done(new Error("broken pipe")),
    });
    const { gate, kind, logs } = await governed([], { audit: jsonLines(stream) });
    for (const _ of [1, 2]) {
      expect(await kind(ana, "documents:read")).toBe("granted");
    }
    await gate.close();
    expect(errorsIn(logs).map(({ fields }) => fields)).toEqual([
      { failures: 1, problem: "broken pipe" },
      { failures: 2 },
    ]);
  });

  it("drops records once 16 MB wait for a stalled stream", async () => {
    const stream = new Writable({ write() {} });
    stream.write(Buffer.alloc(16 * 1024 * 1024));
    const sink = jsonLines(stream);
    void sink({ id: "kept" });
    await expect(sink({ id: "dropped" })).rejects.toThrow("too slow");
    expect(stream.writableLength).toBe(16 * 1024 * 1024 + '{"id":"kept"}\n'.length);
  });

  it("stops start-up if it cannot write", () => {
    expect(() => jsonLines(join(newFile(), "below"))).toThrow("cannot be opened");
    expect(() => jsonLines(undefined)).toThrow("must be a path or a writable stream");
  });
});
