/** The base of every error that claimgate throws. `code` is stable; the message may be reworded. */
export class ClaimgateError<Code extends string = string> extends Error {
  override readonly name: string = "ClaimgateError";
  readonly code: Code;

  constructor(code: Code, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** One mistake in a policy, in the options or in a guard. */
export interface Problem {
  /** The keys that lead to the mistake, such as `["roles", "writer", "grants", 0]`. */
  readonly path: readonly (string | number)[];
  readonly message: string;
  /** What to change, such as the nearest right name. */
  readonly hint?: string;
  /** The file that holds the mistake, or `policy[1]` for an object in a list of sources. */
  readonly source?: string;
  /** The place in that file, counted from 1. */
  readonly line?: number;
  readonly column?: number;
}

const SUBJECTS = {
  invalid_policy: "The policy has",
  invalid_options: "The options have",
  invalid_requirement: "The requirement has",
};
const MAX_PROBLEMS_SHOWN = 100;

/**
 * A policy, option or requirement that cannot be used. It lists every problem found, each with its
 * place.
 */
export class ConfigError extends ClaimgateError<keyof typeof SUBJECTS> {
  override readonly name: string = "ConfigError";
  readonly problems: readonly Problem[];

  constructor(code: ConfigError["code"], problems: readonly Problem[]) {
    const lines = problems
      .slice(0, MAX_PROBLEMS_SHOWN)
      .map((problem) => `  - ${describeProblem(problem)}`);
    if (problems.length > lines.length) {
      lines.push(`  and ${problems.length - lines.length} more, in \`problems\``);
    }
    super(
      code,
      `${SUBJECTS[code]} ${problems.length} problem${problems.length === 1 ? "" : "s"}:\n${lines.join("\n")}`,
    );
    this.problems = problems;
  }
}

/** Writes a path as JavaScript would: `methods["chat.send"].scopes[0]`. */
export function formatPath(path: Problem["path"]): string {
  return path
    .map((key, index) => {
      if (typeof key === "number" || !/^[\p{L}_$][\p{L}\p{N}_$-]*$/u.test(key)) {
        return `[${JSON.stringify(key)}]`;
      }
      return index === 0 ? key : `.${key}`;
    })
    .join("");
}

/** One line: the place, the mistake and the fix. */
export function describeProblem({ source, line, column, path, message, hint }: Problem): string {
  const file = [source, line, column].filter((part) => part !== undefined).join(":");
  const text = [file, formatPath(path), message].filter((part) => part !== "").join(": ");
  return hint === undefined ? text : `${text}. ${hint}`;
}
