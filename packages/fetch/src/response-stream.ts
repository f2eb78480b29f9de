import { PassThrough } from "node:stream";
import type { EndpointCall } from "@claimgate/gate";

type EndpointStream = ReturnType<EndpointCall["takeOver"]>;

const STATUSES_WITHOUT_BODY = new Set([204, 205, 304]);

/** Takes what an endpoint writes as it would to Node's response, and makes a `Response` of it. */
export class ResponseStream extends PassThrough implements EndpointStream {
  statusCode = 200;
  readonly #headers = new Headers();
  #onResponse: ((response: Response) => void) | undefined;

  /** `onResponse` is called once, as soon as the status and the headers are final. */
  constructor(onResponse: (response: Response) => void) {
    super();
    this.#onResponse = onResponse;
    // The client learns of a failure from the body, which ends with an error.
    this.on("error", () => {});
    this.once("close", () => this.#respond(new Response(null, { status: 500 })));
  }

  setHeader(name: string, value: string): void {
    this.#headers.set(name, value);
  }

  appendHeader(name: string, value: string): void {
    this.#headers.append(name, value);
  }

  writeHead(status: number, headers: Readonly<Record<string, string>>): this {
    this.statusCode = status;
    for (const [name, value] of Object.entries(headers)) {
      this.setHeader(name, value);
    }
    return this;
  }

  flushHeaders(): void {
    if (this.#onResponse === undefined) {
      return;
    }
    const init = { status: this.statusCode, headers: this.#headers };
    if (STATUSES_WITHOUT_BODY.has(init.status)) {
      this.resume();
      this.#respond(new Response(null, init));
    } else {
      this.#respond(new Response(this.#toBody(), init));
    }
  }

  override _transform(
    chunk: Buffer,
    _encoding: string,
    done: (error: null, chunk: Buffer) => void,
  ) {
    this.flushHeaders();
    done(null, chunk);
  }

  override _flush(done: () => void): void {
    this.flushHeaders();
    done();
  }

  /** A client that leaves closes this stream, as it would close Node's response. */
  #toBody(): ReadableStream<Uint8Array> {
    const chunks = this[Symbol.asyncIterator]();
    return new ReadableStream({
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) {
          controller.close();
        } else {
          controller.enqueue(value);
        }
      },
      cancel: () => void this.destroy(),
    });
  }

  #respond(response: Response): void {
    this.#onResponse?.(response);
    this.#onResponse = undefined;
  }
}
