import { METHODS } from "node:http";
import { ClaimgateError } from "@claimgate/core";
import type { CoveredRoute } from "../../request/route-registry.ts";

/** The options of `assertCovered`. */
export interface CoverageOptions {
  /**
   * What cannot be inspected and has been checked on its own: sub-apps, or the paths that they are
   * mounted at.
   */
  readonly checkedSeparately?: readonly (object | string)[];
}

/** Some routes are not guarded, or cannot be shown to be. */
export class CoverageError extends ClaimgateError<"uncovered_routes"> {
  override readonly name: string = "CoverageError";
  /** One line for each route, with its problem and the fix. */
  readonly routes: readonly string[];

  constructor(routes: readonly string[]) {
    super(
      "uncovered_routes",
      `Not every route is guarded:\n${routes.map((line) => `  - ${line}`).join("\n")}`,
    );
    this.routes = routes;
  }
}

/** Collects the results of one coverage check. */
export class CoverageReport {
  readonly #covered: CoveredRoute[] = [];
  readonly #uncovered: string[] = [];

  /**
   * Notes a route's requirements, or its problem. A route on every method is listed once, and GET
   * stands for HEAD.
   */
  add(methods: readonly string[], path: string, result: readonly unknown[] | string): void {
    const names = methods.map((method) => method.toUpperCase());
    const listed = names.filter((method) => method !== "HEAD" || !names.includes("GET"));
    for (const method of METHODS.every((each) => names.includes(each)) ? ["ALL"] : listed) {
      if (typeof result === "string") {
        this.#uncovered.push(`${method} ${path}: ${result}`);
      } else {
        this.#covered.push({ method, path, requirements: result });
      }
    }
  }

  /** The routes, if all are covered. */
  finish(): CoveredRoute[] {
    if (this.#uncovered.length > 0) {
      throw new CoverageError([...new Set(this.#uncovered)]);
    }
    return this.#covered;
  }
}
