import type { RequestHeaders } from "../guard/request-reader.ts";
import type { Visit } from "./case.ts";

/** Hands a route's visit to a guard below it that sees the request in another form, as tRPC's does. */
export class RouteVisits {
  /** By `rawHeaders`, the one object that Node's request and every framework's wrapper of it share. */
  readonly #visits = new WeakMap<object, Visit>();

  leave({ rawHeaders }: RequestHeaders, visit: Visit): void {
    this.#visits.set(rawHeaders, visit);
  }

  /** Only the first call of a request gets it, so that a batch cannot slip under a rate limit. */
  take({ rawHeaders }: RequestHeaders): Visit | undefined {
    const visit = this.#visits.get(rawHeaders);
    if (visit !== undefined) {
      this.#visits.delete(rawHeaders);
    }
    return visit;
  }
}
