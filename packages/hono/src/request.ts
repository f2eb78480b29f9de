import {
  GuardedRequest,
  type ParsedBody,
  parseBody,
  toFormBody,
  unreadable,
} from "@claimgate/fetch";
import type { RoutePattern } from "@claimgate/gate";
import type { MaybePromise } from "@claimgate/identity";
import type { Context } from "hono";
import { isHandler, listMatched, unwrap } from "./matched.ts";

const VALIDATED_PARTS = ["json", "form", "query", "param"];
const PARSED_READINGS = ["json", "formData", "parsedBody"];

/** A request to a Hono app. */
export class HonoRequest extends GuardedRequest {
  readonly native: Context;
  /** What validators and middleware have made of the request. Only the last check reads it. */
  validated: unknown[] = [];

  constructor(c: Context) {
    super(c.req.raw);
    this.native = c;
  }

  /** Catches up with middleware that has replaced the request, or may have set a header. */
  refresh(readsHeader: boolean): void {
    const before = this.raw;
    this.raw = this.native.req.raw;
    if (this.raw !== before) {
      this.body = undefined;
    }
    if (this.raw !== before || readsHeader) {
      this.headers = this.readHeaders(before.headers);
    }
  }

  listValid(): unknown[] {
    const { req } = this.native;
    return VALIDATED_PARTS.map((part) => req.valid(part as never)).filter(Boolean);
  }

  /**
   * Hono gives later functions the same parsed body, with whatever middleware has changed in it.
   */
  listParsed(): MaybePromise<unknown[]> {
    const { req } = this.native;
    const valid = this.listValid();
    const kept = PARSED_READINGS.map((name) => Reflect.get(req.bodyCache, name)).filter(Boolean);
    if (kept.length === 0) {
      return valid;
    }
    return Promise.allSettled(kept).then((results) => [
      ...valid,
      ...results.map((result) => result.status === "fulfilled" && toFields(result.value)),
    ]);
  }

  override readBodyValue(): unknown {
    return this.validated.length === 0 ? this.body?.value : [this.body?.value, this.validated];
  }

  readParams(): unknown {
    return this.native.req.param();
  }

  readQuery(): unknown {
    const entries = Object.entries(this.native.req.queries());
    return Object.fromEntries(entries.map(([name, all]) => [name, all.length > 1 ? all : all[0]]));
  }

  override listFunctions(): readonly unknown[] {
    return listMatched(this.native).map(([[, { handler }]]) => unwrap(handler));
  }

  override findPattern(): RoutePattern | undefined {
    const routes = listMatched(this.native).map(([[, route]]) => route);
    const route = routes.slice(this.native.req.routeIndex).find(isHandler) ?? routes.at(-1);
    return route && { method: this.raw.method, path: route.path };
  }

  /** Hono keeps a body that a middleware has read through `c.req`, and the handler gets that. */
  override async parseBody(maxBytes: number): Promise<ParsedBody> {
    const { req } = this.native;
    if (!this.#isCached()) {
      return super.parseBody(maxBytes);
    }
    try {
      // Hono 4 makes the other readings from the first, which for a form gives other bytes.
      if (Object.keys(req.bodyCache)[0] === "formData" && !("arrayBuffer" in req.bodyCache)) {
        return toFormBody(await req.formData());
      }
      return await parseBody(
        new Response(await req.arrayBuffer()).body,
        this.raw.headers,
        maxBytes,
      );
    } catch {
      return unreadable(400, "the body is incomplete, or is not a valid form");
    }
  }

  override async *streamBody(): AsyncIterable<Uint8Array> {
    yield* this.#isCached() ? [await this.#readCachedBytes()] : super.streamBody();
  }

  replaceBody(reading: "json" | "formData", value: unknown): void {
    const { req } = this.native;
    if (reading === "json") {
      Object.assign(req, { json: async () => value });
    } else {
      // The bytes go first, so that `text()` and `arrayBuffer()` still give what the client sent.
      req.arrayBuffer().catch(() => {});
      Object.assign(req.bodyCache, { formData: Promise.resolve(value) });
    }
  }

  async #readCachedBytes(): Promise<Uint8Array> {
    return new Uint8Array(await this.native.req.arrayBuffer());
  }

  #isCached(): boolean {
    return Object.keys(this.native.req.bodyCache).length > 0;
  }
}

function toFields(body: unknown): unknown {
  return body instanceof FormData ? toFormBody(body).value : body;
}
