import { Worker } from "node:worker_threads";
import type { CompiledQuery } from "kysely";
import { type AuditBatch, UNPACK_SOURCE } from "./audit-batch.ts";
import type { AuditThread } from "./engine.ts";
import { findDriverFile } from "./sqlite-driver.ts";
import { AUDIT_COLUMNS, type Tables } from "./tables.ts";

/** The thread's program. It is text, so that no bundler has to find or keep a second file. */
const PROGRAM = `
const { parentPort, workerData } = require("node:worker_threads");
const Driver = require(workerData.driver);
const database = new Driver(workerData.file, { timeout: 1000, fileMustExist: true });
database.pragma("synchronous = FULL");
// Lower than the main thread's, which then never has much to copy.
database.pragma("wal_autocheckpoint = 5000");
const statements = new Map();
function prepare(text) {
  if (!statements.has(text)) {
    if (statements.size >= 100) statements.clear();
    statements.set(text, database.prepare(text));
  }
  return statements.get(text);
}
const unpack = ${UNPACK_SOURCE};
const tasks = {
  insert: database.transaction(({ versionSql, version, sql, texts }) => {
    const found = prepare(versionSql).get().version;
    const insert = prepare(sql);
    for (const text of found <= version ? texts : []) {
      unpack(text, (...values) => insert.run(...values));
    }
    return found;
  }).immediate,
  select: ({ sql, values }) => prepare(sql).all(values),
  checkpoint: () => void database.pragma("wal_checkpoint(passive)"),
  close: () => void database.close(),
  ping() {},
};
parentPort.on("message", ({ task, input }) => {
  try {
    parentPort.postMessage({ result: tasks[task](input) });
  } catch ({ message, code }) {
    parentPort.postMessage({ failure: { message, code } });
  }
});
`;

interface Answer {
  readonly result?: unknown;
  readonly failure?: { readonly message: string; readonly code?: string | undefined };
}

/** The statement that inserts one audit row, unless it is there. */
export function formatAuditInsert(tables: Tables): string {
  return `insert or ignore into "${tables.audit}" (${AUDIT_COLUMNS}) values (${AUDIT_COLUMNS.map(() => "?")})`;
}

/** Runs the slow work on a SQLite file in a worker thread, which starts on first use. */
export class SqliteThread implements AuditThread {
  readonly #file: string;
  readonly #driver: unknown;
  /** The thread answers in the order in which it was asked. */
  readonly #waiting: ((answer: Answer) => void)[] = [];
  #worker: Worker | undefined;
  #starting: Promise<unknown> | undefined;

  constructor(file: string, driver: unknown) {
    this.#file = file;
    this.#driver = driver;
  }

  async isAvailable(): Promise<boolean> {
    // Where threads are forbidden, or the driver is inside a bundle, the main thread does the work.
    this.#starting ??= this.#start().catch(() => {});
    await this.#starting;
    return this.#worker !== undefined;
  }

  insert(tables: Tables, batch: AuditBatch, version: number): Promise<number> {
    const versionSql = `select version from "${tables.meta}"`;
    const sql = formatAuditInsert(tables);
    return this.#ask("insert", { versionSql, version, sql, texts: batch.toTexts() });
  }

  select<Row>({ sql, parameters }: CompiledQuery<Row>): Promise<Row[]> {
    return this.#ask("select", { sql, values: parameters });
  }

  /** Copies the log into the file. It never rejects: SQLite does the same by itself, later. */
  async checkpoint(): Promise<void> {
    if (await this.isAvailable()) {
      await this.#ask("checkpoint").catch(() => {});
    }
  }

  async close(): Promise<void> {
    this.#starting ??= Promise.resolve();
    await this.#starting;
    await this.#ask("close").catch(() => {});
    await this.#worker?.terminate();
  }

  async #start(): Promise<void> {
    const driver = findDriverFile(this.#driver);
    if (driver === undefined) {
      return;
    }
    const workerData = { driver, file: this.#file };
    const worker = new Worker(PROGRAM, { eval: true, workerData, execArgv: [] });
    const onEnd = () => {
      this.#worker = undefined;
      for (const settle of this.#waiting.splice(0)) {
        settle({ failure: { message: "the audit thread has ended" } });
      }
    };
    worker
      .on("error", onEnd)
      .on("exit", onEnd)
      .on("message", (answer: Answer) => {
        this.#waiting.shift()?.(answer);
        if (this.#waiting.length === 0) {
          worker.unref();
        }
      });
    this.#worker = worker;
    await this.#ask("ping");
  }

  async #ask<Result>(task: string, input?: object): Promise<Result> {
    const worker = this.#worker;
    if (worker === undefined) {
      throw new Error("the audit thread has ended");
    }
    worker.postMessage({ task, input });
    worker.ref();
    const { result, failure } = await new Promise<Answer>((settle) => this.#waiting.push(settle));
    if (failure !== undefined) {
      throw Object.assign(new Error(failure.message), { code: failure.code });
    }
    return result as Result;
  }
}
