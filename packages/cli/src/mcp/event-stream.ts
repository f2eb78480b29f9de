const KEEP_ALIVE_MS = 15_000;
const MAX_UNREAD_BYTES = 64 * 1024 * 1024;

/** A response of server-sent events. */
export class EventStream {
  readonly response: Response;
  readonly #onClose: () => void;
  readonly #keepAlive = setInterval(() => this.#write(": keep-alive\n\n"), KEEP_ALIVE_MS).unref();
  #controller: ReadableStreamDefaultController<Uint8Array> | undefined;

  /** `onClose` is called once, whichever side ends the stream. */
  constructor(onClose: () => void) {
    this.#onClose = onClose;
    const body = new ReadableStream<Uint8Array>(
      {
        start: (controller) => {
          this.#controller = controller;
        },
        cancel: () => void this.#detach(),
      },
      { highWaterMark: MAX_UNREAD_BYTES, size: (chunk) => chunk.byteLength },
    );
    const headers = { "content-type": "text/event-stream", "x-accel-buffering": "no" };
    this.response = new Response(body, { headers });
  }

  send(message: object): void {
    this.#write(`event: message\ndata: ${JSON.stringify(message)}\n\n`);
  }

  close(): void {
    this.#detach()?.close();
  }

  #write(text: string): void {
    if ((this.#controller?.desiredSize ?? 0) < 0) {
      this.#detach()?.error(new Error("the client does not read its stream"));
    }
    this.#controller?.enqueue(Buffer.from(text));
  }

  #detach(): ReadableStreamDefaultController<Uint8Array> | undefined {
    const controller = this.#controller;
    if (controller !== undefined) {
      this.#controller = undefined;
      clearInterval(this.#keepAlive);
      this.#onClose();
    }
    return controller;
  }
}
