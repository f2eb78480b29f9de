import { METHODS } from "node:http";
import { ClaimgateError } from "@claimgate/core";
import type { CoveredRoute } from "../../request/route-registry.ts";
import type { GateRuntime } from "../../runtime.ts";
import type { RouteProblem, RouteResult } from "./route.ts";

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
  readonly #runtime: GateRuntime;
  readonly #covered: CoveredRoute[] = [];
  readonly #errors = new Set<string>();
  readonly #warnings = new Set<string>();

  constructor(runtime: GateRuntime) {
    this.#runtime = runtime;
  }

  /** Notes a route's result. A route on every method is listed once, and GET stands for HEAD. */
  add(methods: readonly string[], path: string, { requirements, problems }: RouteResult): void {
    for (const method of listMethods(methods)) {
      this.#covered.push({ method, path, requirements });
    }
    this.addProblems(methods, path, problems);
  }

  /** Notes problems without listing a route. */
  addProblems(methods: readonly string[], path: string, problems: readonly RouteProblem[]): void {
    const listed = listMethods(methods);
    for (const { kind, message } of problems) {
      if (kind === "doubt") {
        this.addDoubt(`${listed.join()} ${path}: ${message}`);
        continue;
      }
      for (const method of listed) {
        this.#errors.add(`${method} ${path}: ${message}`);
      }
    }
  }

  /** Notes something that may be right, but cannot be proved safe. */
  addDoubt(line: string): void {
    (this.#runtime.strict ? this.#errors : this.#warnings).add(line);
  }

  /** Logs the warnings and gives the routes. Throws a `CoverageError` if there are errors. */
  finish(): CoveredRoute[] {
    if (this.#errors.size > 0) {
      throw new CoverageError([...this.#errors]);
    }
    for (const line of this.#warnings) {
      this.#runtime.doubts.warnOnce({}, line);
    }
    return this.#covered;
  }
}

function listMethods(methods: readonly string[]): string[] {
  const names = methods.map((method) => method.toUpperCase());
  return METHODS.every((method) => names.includes(method))
    ? ["ALL"]
    : names.filter((method) => method !== "HEAD" || !names.includes("GET"));
}
