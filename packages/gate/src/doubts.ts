import { ConfigError, describeProblem, type Problem } from "@claimgate/core";
import type { Logger } from "@claimgate/identity";

/**
 * Reports what may be right, but cannot be proved safe: a warning each, or an error under `strict`.
 */
export class Doubts {
  readonly #logger: Logger;
  readonly #strict: boolean;
  readonly #reported = new Set<string>();

  constructor(logger: Logger, strict: boolean) {
    this.#logger = logger;
    this.#strict = strict;
  }

  /** For start-up. Under `strict` it throws a `ConfigError` with all the problems. */
  report(problems: readonly Problem[], code: ConfigError["code"] = "invalid_options"): void {
    if (this.#strict && problems.length > 0) {
      throw new ConfigError(code, problems);
    }
    for (const problem of problems) {
      this.warnOnce({}, describeProblem(problem));
    }
  }

  /** Logs a message the first time only. It must not hold text that a client chose. */
  warnOnce(fields: object, message: string): void {
    if (!this.#reported.has(message)) {
      this.#reported.add(message);
      this.#logger.warn(fields, message);
    }
  }
}
