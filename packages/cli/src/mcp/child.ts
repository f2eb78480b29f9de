import { type ChildProcessByStdio, spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { isRecord } from "@claimgate/core";
import { wrongUse } from "../output/failure.ts";

const GATE_VARIABLES = /^(OIDC|CLAIMGATE)_/i;
const MAX_LINE_LENGTH = 64 * 1024 * 1024;
const MAX_UNREAD_BYTES = 64 * 1024 * 1024;
const KILL_AFTER_MS = 2000;
/** A process group ends a wrapper, such as `npx`, together with the server that it started. */
const HAS_PROCESS_GROUPS = process.platform !== "win32";

/** How a server is started. */
export interface ServerCommand {
  readonly program: string;
  readonly args: readonly string[];
}

/** A JSON-RPC message. */
export type JsonMessage = Record<string, unknown>;

/** Throws unless a program can be found, so that a typing error stops start-up. */
export function assertRunnable(program: string): void {
  const folders = program.includes("/") ? [""] : (process.env.PATH ?? "").split(delimiter);
  // Windows has its own rules for extensions, so there the first session reports the error.
  if (process.platform !== "win32" && !folders.some((each) => isExecutable(join(each, program)))) {
    throw wrongUse(`the command "${program}" was not found, or cannot be run`);
  }
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A server's process, which reads and writes one message on each line. */
export class Child {
  /** Resolves, once it has ended, to how it did. */
  readonly exited: Promise<string>;
  readonly #process: ChildProcessByStdio<Writable, Readable, null>;
  #hasExited = false;

  constructor({ program, args }: ServerCommand, onMessage: (message: JsonMessage) => void) {
    const env = Object.entries(process.env).filter(([name]) => !GATE_VARIABLES.test(name));
    this.#process = spawn(program, args, {
      env: Object.fromEntries(env),
      stdio: ["pipe", "pipe", "inherit"],
      detached: HAS_PROCESS_GROUPS,
      windowsHide: true,
    });
    this.exited = new Promise<string>((resolve) => {
      this.#process.on("error", (error) => resolve(error.message));
      this.#process.once("close", (code, signal) => resolve(signal ?? `exit status ${code}`));
    }).finally(() => {
      this.#hasExited = true;
    });
    this.#process.once("exit", () => {
      // What it started must neither outlive it nor hold its output open.
      this.kill();
      setTimeout(() => this.#process.stdout.destroy(), KILL_AFTER_MS).unref();
    });
    // A write to a process that has ended fails, which `exited` reports.
    this.#process.stdin.on("error", () => {});
    this.#readLines(onMessage);
  }

  /** Gives `false` if the server has stopped reading. */
  send(message: JsonMessage): boolean {
    const { stdin } = this.#process;
    if (stdin.writableLength > MAX_UNREAD_BYTES) {
      return false;
    }
    stdin.write(`${JSON.stringify(message)}\n`);
    return true;
  }

  /** Asks it to end, and kills it if it does not. */
  stop(): void {
    this.#process.stdin.end();
    this.kill("SIGTERM");
    setTimeout(() => this.kill(), KILL_AFTER_MS).unref();
  }

  kill(signal: NodeJS.Signals = "SIGKILL"): void {
    const { pid } = this.#process;
    if (pid === undefined || this.#hasExited) {
      return;
    }
    try {
      process.kill(HAS_PROCESS_GROUPS ? -pid : pid, signal);
    } catch {
      // It has ended already.
    }
  }

  #readLines(onMessage: (message: JsonMessage) => void): void {
    let unfinished = "";
    this.#process.stdout.setEncoding("utf8").on("data", (chunk: string) => {
      const lines = chunk.split("\n");
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? "";
      for (const message of lines.map(parseLine)) {
        if (message !== undefined) {
          onMessage(message);
        }
      }
      if (unfinished.length > MAX_LINE_LENGTH) {
        unfinished = "";
        this.kill();
      }
    });
  }
}

/** Many servers also print banners and logs to their standard output. */
function parseLine(line: string): JsonMessage | undefined {
  try {
    const message: unknown = JSON.parse(line);
    return isRecord(message) && message.jsonrpc === "2.0" ? message : undefined;
  } catch {
    return undefined;
  }
}
