import type { Problem } from "./errors.ts";
import { didYouMean } from "./suggest.ts";
import { SyntaxProblem } from "./syntax-error.ts";

/** The keys that lead to a place in the policy. */
export type Path = Problem["path"];

// Looking for a near name costs a pass over the known ones, and nobody reads further than this.
const MAX_SUGGESTIONS = 100;

/** Collects the problems of one compilation, so that all of them are reported at once. */
export class Diagnostics {
  readonly problems: Problem[] = [];

  add(path: Path, message: string, hint?: string): void {
    this.problems.push({ path, message, hint });
  }

  /**
   * Reports a name that the policy does not declare in `section`, with the nearest one that it
   * does.
   */
  unknown(path: Path, what: string, name: string, known: Iterable<string>, section: string): void {
    this.add(
      path,
      `unknown ${what} ${JSON.stringify(name)}`,
      this.nearest(name, known) ?? `Declare it in ${section}.`,
    );
  }

  nearest(name: string, known: Iterable<string>): string | undefined {
    return this.problems.length < MAX_SUGGESTIONS ? didYouMean(name, known) : undefined;
  }

  /** Runs a parser, and reports its syntax error at `path`. */
  parse<Result>(path: Path, parser: () => Result): Result | undefined {
    try {
      return parser();
    } catch (error) {
      if (!(error instanceof SyntaxProblem)) {
        throw error;
      }
      this.add(
        path,
        error.offset === undefined
          ? error.message
          : `${error.message} at column ${error.offset + 1}`,
        error.hint,
      );
      return undefined;
    }
  }
}
