import type { Logger } from "@claimgate/identity";
import { UpstreamError, type UpstreamFactory } from "@claimgate/mcp";
import type { ServerCommand } from "./child.ts";
import { ChildSession } from "./child-session.ts";
import type { McpFlags } from "./flags.ts";

/** Many clients leave without ending their session. One this idle makes room for a new one. */
const ABANDONED_AFTER_MS = 30_000;

type Limits = Pick<McpFlags, "maxSessions" | "maxSessionsPerSubject" | "idleTimeout">;

/** Starts a process for each session, within the limits. */
export class ChildPool implements UpstreamFactory {
  readonly hasSessions = true;
  readonly #command: ServerCommand;
  readonly #limits: Limits;
  readonly #logger: Logger;
  /** The subject of each session whose process has not exited, the oldest first. */
  readonly #subjects = new Map<ChildSession, string>();
  #isClosed = false;

  constructor(command: ServerCommand, limits: Limits, logger: Logger) {
    this.#command = command;
    this.#limits = limits;
    this.#logger = logger;
    process.once("exit", () => {
      for (const { child } of this.#subjects.keys()) {
        child.kill();
      }
    });
  }

  readonly open: UpstreamFactory["open"] = async (subject, { id, method }) => {
    if (method !== "initialize" || id === undefined) {
      throw new UpstreamError(400, "Send `initialize` first, and then its Mcp-Session-Id");
    }
    for (let old = this.#findSessionToEnd(subject); old; old = this.#findSessionToEnd(subject)) {
      old.release();
      await old.child.exited;
      this.#subjects.delete(old);
    }
    if (this.#isClosed) {
      throw new UpstreamError(503, "The gate is stopping");
    }
    const session = new ChildSession(this.#command, this.#limits.idleTimeout * 1000, this.#logger);
    this.#subjects.set(session, subject);
    void session.child.exited.then(() => this.#subjects.delete(session));
    return session;
  };

  /** Ends every process, and waits for them. */
  async close(): Promise<void> {
    this.#isClosed = true;
    const sessions = [...this.#subjects.keys()];
    for (const session of sessions) {
      session.release();
    }
    await Promise.all(sessions.map(({ child }) => child.exited));
  }

  /** The session that must end before a subject can open one. It is never another's live one. */
  #findSessionToEnd(subject: string): ChildSession | undefined {
    const all = [...this.#subjects.keys()].sort((one, other) => other.idleMs - one.idleMs);
    const own = all.filter((session) => this.#subjects.get(session) === subject);
    if (own.length >= this.#limits.maxSessionsPerSubject) {
      return own.find(({ ended }) => ended.aborted) ?? own[0];
    }
    if (all.length < this.#limits.maxSessions) {
      return undefined;
    }
    const found =
      all.find(({ ended }) => ended.aborted) ??
      all.find(({ idleMs }) => idleMs >= ABANDONED_AFTER_MS) ??
      own.find(({ idleMs }) => idleMs > 0);
    if (found === undefined) {
      throw new UpstreamError(503, "The MCP server has too many sessions. Try again later");
    }
    return found;
  }
}
