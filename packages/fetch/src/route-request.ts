import { isRecord } from "@claimgate/core";
import type { GuardInfo } from "@claimgate/gate";
import { collectFields } from "@claimgate/gate";
import { GuardedRequest } from "./guarded-request.ts";

/** A request to a function that `fetchGuard` has wrapped. */
export class RouteRequest extends GuardedRequest {
  readonly native = this.raw;
  /** The guards that it has met, outermost first. */
  readonly guards: GuardInfo[] = [];
  params: Record<string, unknown> = {};

  /**
   * Takes the parameters from the context, or from the request, where Bun puts them. They are left
   * on the request, for `load` and requirement functions.
   */
  async takeParams(context: unknown): Promise<void> {
    const given = isRecord(context) ? ((await context.params) ?? readGroups(context)) : undefined;
    const params: unknown = given ?? Reflect.get(this.raw, "params");
    this.params = isRecord(params) ? params : {};
    this.#define("params", this.params);
  }

  readParams(): unknown {
    return this.params;
  }

  readQuery(): unknown {
    return collectFields(new URL(this.raw.url).searchParams);
  }

  replaceBody(reading: "json" | "formData", value: unknown): void {
    this.#define(reading, async () => value);
  }

  /** On the request itself: a copy would lose what a platform adds, such as Next.js's `cookies`. */
  #define(name: string, value: unknown): void {
    Object.defineProperty(this.raw, name, { value, configurable: true, writable: true });
  }
}

/** The named groups of a `URLPattern`'s match, which Deno's router passes as the context. */
function readGroups({ hostname, pathname }: Record<string, unknown>): unknown {
  const groups = [hostname, pathname].flatMap((part) =>
    isRecord(part) && isRecord(part.groups) ? Object.entries(part.groups) : [],
  );
  const named = groups.filter(([name]) => !/^\d+$/.test(name));
  return named.length > 0 ? collectFields(named) : undefined;
}
