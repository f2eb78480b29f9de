import { type Identity, isRecord, ownProperty } from "@claimgate/core";
import {
  type AuthResult,
  authenticateCredential,
  type CallContext,
  isExactId,
  noCredential,
  type Refusal,
  reauthenticate,
  refused,
  repeat,
} from "@claimgate/gate";
import { createJSONRPCSuccessResponse, type JSONRPCID, type JSONRPCRequest } from "json-rpc-2.0";
import type { WebSocket } from "ws";
import {
  type Dispatcher,
  isCall,
  parseError,
  parseMessage,
  type RpcResponse,
  refusalResponse,
} from "../dispatcher.ts";

const AUTHENTICATE = "rpc.authenticate";
const AUTH_FAILURE = 4401;
/**
 * This many frames run at once. Then the socket is not read, so a client that never listens cannot
 * fill the memory.
 */
const MAX_UNANSWERED = 32;

/** Whose socket it is, and how to ask whether that still holds. */
interface Owner {
  readonly subject: string;
  authenticate(): AuthResult | Promise<AuthResult>;
}

/** One WebSocket. Its credential is authenticated again for every frame, and while it is idle. */
export class Connection {
  readonly #socket: WebSocket;
  readonly #dispatcher: Dispatcher;
  readonly #context: Omit<CallContext, "identity">;
  readonly #limits: { authenticateWithinMs: number; recheckMs: number };
  #owner: Owner | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #unanswered = 0;
  #running = 0;
  #onSlotFree: (() => void) | undefined;

  constructor(
    socket: WebSocket,
    dispatcher: Dispatcher,
    context: Omit<CallContext, "identity">,
    limits: { authenticateWithinMs: number; recheckMs: number },
  ) {
    this.#socket = socket;
    this.#dispatcher = dispatcher;
    this.#context = context;
    this.#limits = limits;
  }

  /** Starts to serve. Without an owner, the first message must bring a credential. */
  start(owner: Owner | undefined): void {
    this.#owner = owner;
    const deadline = setTimeout(() => {
      if (this.#owner === undefined) {
        this.#refuse(undefined, noCredential());
      }
    }, this.#limits.authenticateWithinMs).unref();
    const stopWatching = repeat(async () => {
      const watched = this.#owner;
      const result = watched && (await reauthenticate(watched.authenticate, watched.subject));
      if (result?.kind === "refused" && result.refusal.status === 401 && watched === this.#owner) {
        this.#refuse(undefined, result.refusal);
      }
    }, this.#limits.recheckMs);

    // After an error, such as a frame that is too large, ws closes the socket itself.
    this.#socket.on("error", () => {});
    this.#socket.on("close", () => {
      clearTimeout(deadline);
      stopWatching();
    });
    this.#socket.on("message", (data) => {
      if (this.#socket.readyState !== this.#socket.OPEN) {
        return;
      }
      if (++this.#unanswered >= MAX_UNANSWERED) {
        this.#socket.pause();
      }
      // Frames are authenticated in order, so a call may follow `rpc.authenticate` without waiting
      // for its answer.
      this.#queue = this.#queue
        .then(() => this.#receive(data.toString()))
        .catch(() => this.#socket.terminate());
    });
  }

  async #receive(text: string): Promise<void> {
    // A paused socket still emits the frames that it has read. They wait here, before their
    // credential is authenticated.
    if (++this.#running > MAX_UNANSWERED) {
      await new Promise<void>((resolve) => (this.#onSlotFree = resolve));
    }
    if (this.#socket.readyState !== this.#socket.OPEN) {
      return this.#answer(null);
    }
    const message = parseMessage(text);
    if (isCall(message) && message.method === AUTHENTICATE) {
      return this.#answer(await this.#authenticate(message));
    }
    const id = getResponseId(message);
    const result =
      this.#owner === undefined
        ? refused(noCredential())
        : await reauthenticate(this.#owner.authenticate, this.#owner.subject);
    if (result.kind === "refused") {
      return this.#answer(this.#refuse(id, result.refusal));
    }
    if (message === undefined) {
      return this.#answer(parseError());
    }
    void this.#dispatch(message, result.identity);
  }

  async #dispatch(message: unknown, identity: Identity): Promise<void> {
    this.#answer(
      await this.#dispatcher.dispatch(message, { context: { ...this.#context, identity } }),
    );
  }

  /** The first credential, or a fresh one for the same subject. */
  async #authenticate({ id, params }: JSONRPCRequest): Promise<RpcResponse> {
    const credential = ownProperty(params, "credential");
    const authenticate = () =>
      authenticateCredential(this.#dispatcher.pipeline.runtime, credential as string);
    const result = await reauthenticate(authenticate, this.#owner?.subject);
    if (result.kind === "refused") {
      return this.#refuse(id, result.refusal);
    }
    const { subject, expiresAt } = result.identity;
    this.#owner = { subject, authenticate };
    return id === undefined ? null : createJSONRPCSuccessResponse(id, { subject, expiresAt });
  }

  /** An outage refuses one frame. A bad credential also ends the socket. */
  #refuse(id: JSONRPCID | undefined, refusal: Refusal): null {
    const { pipeline } = this.#dispatcher;
    if (this.#socket.readyState !== this.#socket.OPEN) {
      return null;
    }
    pipeline.reject(
      { context: { ...this.#context, identity: undefined }, method: undefined, body: undefined },
      refusal,
    );
    if (id !== undefined) {
      this.#socket.send(JSON.stringify(refusalResponse(id, refusal)));
    }
    if (refusal.status === 401) {
      closeSocket(this.#socket, AUTH_FAILURE, refusal.body.error);
    }
    return null;
  }

  #answer(response: RpcResponse): void {
    const answered = () => {
      this.#running--;
      this.#onSlotFree?.();
      if (--this.#unanswered < MAX_UNANSWERED && this.#socket.isPaused) {
        this.#socket.resume();
      }
    };
    if (response === null) {
      answered();
    } else {
      this.#socket.send(this.#dispatcher.serialize(response), answered);
    }
  }
}

/**
 * Closes a socket, also a paused one, which would never read the client's half of the closing
 * handshake.
 */
export function closeSocket(socket: WebSocket, code: number, reason: string): void {
  socket.close(code, reason);
  socket.resume();
}

/** The id under which a frame is refused. A notification has none, and gets no answer. */
function getResponseId(message: unknown): JSONRPCID | undefined {
  if (!isRecord(message)) {
    return null;
  }
  return isExactId(message.id) || message.id === undefined ? message.id : null;
}
