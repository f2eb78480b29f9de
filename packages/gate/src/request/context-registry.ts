import type { RequestContext } from "./context.ts";
import type { RequestHeaders } from "./request-reader.ts";

/**
 * Hands a route's context to a guard below it that sees the request in another form, as tRPC's
 * does.
 */
export class RequestContextRegistry {
  /**
   * By `rawHeaders`, the one object that Node's request and every framework's wrapper of it share.
   */
  readonly #contexts = new WeakMap<object, RequestContext>();

  set({ rawHeaders }: RequestHeaders, requestContext: RequestContext): void {
    this.#contexts.set(rawHeaders, requestContext);
  }

  /** Only the first call of a request gets it, so that a batch cannot slip under a rate limit. */
  take({ rawHeaders }: RequestHeaders): RequestContext | undefined {
    const requestContext = this.#contexts.get(rawHeaders);
    if (requestContext !== undefined) {
      this.#contexts.delete(rawHeaders);
    }
    return requestContext;
  }
}
