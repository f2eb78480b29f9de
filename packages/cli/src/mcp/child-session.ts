import { randomUUID } from "node:crypto";
import { ownProperty } from "@claimgate/core";
import type { Logger } from "@claimgate/identity";
import { createErrorMessage, type Upstream, UpstreamError } from "@claimgate/mcp";
import { Child, type JsonMessage, type ServerCommand } from "./child.ts";
import { EventStream } from "./event-stream.ts";

/** Long enough for `npx` to download a server. */
const START_TIMEOUT_MS = 60_000;
const MAX_BACKLOG = 100;
const INTERNAL_ERROR = -32603;
const STOPPED = "The MCP server stopped";

/** A client's request that the server has yet to answer. */
interface PendingRequest {
  readonly stream: EventStream;
  readonly progressToken: unknown;
}

/** One session of Streamable HTTP, served by its own process over stdio. */
export class ChildSession implements Upstream {
  readonly child: Child;
  readonly #ending = new AbortController();
  readonly ended = this.#ending.signal;
  readonly #pending = new Map<unknown, PendingRequest>();
  readonly #idleTimer: NodeJS.Timeout;
  /** The client's GET stream, and what the server said while no stream was open. */
  #standalone: EventStream | undefined;
  #backlog: JsonMessage[] = [];
  #isStarted = false;
  #onInitialized: ((response: JsonMessage) => void) | undefined;
  #lastUsedAt = performance.now();

  constructor(command: ServerCommand, idleMs: number, logger: Logger) {
    this.child = new Child(command, (message) => this.#route(message));
    this.#idleTimer = setTimeout(() => this.#hasOpenRequest() || this.release(), idleMs).unref();
    void this.child.exited.then((how) => {
      if (!this.ended.aborted) {
        logger.error({ how }, "the MCP server stopped, which ends its session");
        this.release();
      }
    });
  }

  /** For how long it has had no request or stream. */
  get idleMs(): number {
    return this.#hasOpenRequest() ? 0 : performance.now() - this.#lastUsedAt;
  }

  readonly fetch: Upstream["fetch"] = async (request, { parsedBody }) => {
    if (this.ended.aborted) {
      throw new UpstreamError(502, STOPPED);
    }
    this.#touch();
    if (request.method === "POST") {
      const message = parsedBody as JsonMessage;
      return this.#isStarted ? this.#post(message) : this.#initialize(message, request.signal);
    }
    return request.method === "GET" ? this.#listen() : new Response(null);
  };

  release(): void {
    if (this.ended.aborted) {
      return;
    }
    this.#ending.abort();
    for (const [id, { stream }] of this.#pending) {
      stream.send(createErrorMessage(id, INTERNAL_ERROR, STOPPED));
      stream.close();
    }
    this.#standalone?.close();
    clearTimeout(this.#idleTimer);
    this.child.stop();
  }

  /** Waits for the answer, so that a server that cannot start opens no session. */
  async #initialize(message: JsonMessage, disconnected: AbortSignal): Promise<Response> {
    this.#isStarted = true;
    let timer: NodeJS.Timeout | undefined;
    const answer = await new Promise<JsonMessage>((resolve, reject) => {
      const fail = () => reject(new UpstreamError(502, `${STOPPED} while it was starting`));
      const giveUp = () => reject(new UpstreamError(504, "The MCP server did not start in time"));
      timer = setTimeout(giveUp, START_TIMEOUT_MS);
      this.ended.addEventListener("abort", fail);
      disconnected.addEventListener("abort", fail);
      this.#onInitialized = resolve;
      this.#send(message);
    }).finally(() => {
      clearTimeout(timer);
      this.#onInitialized = undefined;
      this.#touch();
    });
    const headers = "result" in answer ? { "mcp-session-id": randomUUID() } : undefined;
    return Response.json(answer, { headers });
  }

  #post(message: JsonMessage): Response {
    const { id, method, params } = message;
    if (method === undefined || id === undefined) {
      this.#send(message);
      if (method === "notifications/cancelled") {
        // A server does not answer a cancelled request.
        this.#pending.get(ownProperty(params, "requestId"))?.stream.close();
      }
      return new Response(null, { status: 202 });
    }
    if (method === "initialize") {
      throw new UpstreamError(400, "The session is initialized already");
    }
    if (this.#pending.has(id) || !(typeof id === "string" || typeof id === "number")) {
      throw new UpstreamError(400, "A request needs an id that no open request has");
    }
    this.#send(message);
    const stream = new EventStream(() => {
      this.#pending.delete(id);
      this.#touch();
    });
    const progressToken = ownProperty(ownProperty(params, "_meta"), "progressToken");
    this.#pending.set(id, { stream, progressToken });
    return stream.response;
  }

  /** A new stream replaces the old one, whose connection may be dead without our knowing. */
  #listen(): Response {
    this.#standalone?.close();
    const stream = new EventStream(() => {
      this.#standalone = undefined;
      this.#touch();
    });
    this.#standalone = stream;
    for (const message of this.#backlog.splice(0)) {
      stream.send(message);
    }
    return stream.response;
  }

  #send(message: JsonMessage): void {
    if (!this.child.send(message)) {
      throw new UpstreamError(503, "The MCP server does not read its input");
    }
  }

  #route(message: JsonMessage): void {
    if (message.method === undefined) {
      this.#onInitialized?.(message);
      const stream = this.#pending.get(message.id)?.stream;
      stream?.send(message);
      stream?.close();
      return;
    }
    const stream = this.#chooseStream(message);
    if (stream === undefined) {
      this.#backlog = [...this.#backlog.slice(1 - MAX_BACKLOG), message];
    } else {
      stream.send(message);
    }
  }

  /** Over stdio only progress says which request it is about. A client takes the rest anywhere. */
  #chooseStream({ id, method, params }: JsonMessage): EventStream | undefined {
    const pending = [...this.#pending.values()];
    const token = ownProperty(params, "progressToken");
    const related = pending.find((each) => token !== undefined && each.progressToken === token);
    // With one request open, a question or a log line is its own, and must come before its result.
    const isOfOnlyRequest =
      pending.length === 1 && (id !== undefined || method === "notifications/message");
    const standalone = isOfOnlyRequest ? undefined : this.#standalone;
    return related?.stream ?? standalone ?? pending.at(-1)?.stream;
  }

  #hasOpenRequest(): boolean {
    return (
      this.#pending.size > 0 || this.#standalone !== undefined || this.#onInitialized !== undefined
    );
  }

  #touch(): void {
    this.#lastUsedAt = performance.now();
    this.#idleTimer.refresh();
  }
}
