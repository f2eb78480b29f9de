import { ClaimgateError, describeProblem, type Problem } from "@claimgate/core";

/** Why an operation on the store failed. Later releases may add codes. */
export type StoreErrorCode =
  | "invalid_input"
  | "not_allowed"
  | "not_found"
  | "already_exists"
  | "stale_version"
  | "in_use"
  | "last_owner"
  | "limit_reached"
  | "newer_database"
  | "store_unavailable";

/**
 * An operation on the store failed. Nothing was changed, but after `store_unavailable` that cannot
 * be known.
 */
export class StoreError extends ClaimgateError<StoreErrorCode> {
  override readonly name: string = "StoreError";
  /** For `invalid_input`, each field that is wrong. */
  readonly problems: readonly Problem[];

  constructor(code: StoreErrorCode, message: string, problems: readonly Problem[] = []) {
    super(code, message);
    this.problems = problems;
  }
}

/** Throws `invalid_input` if there is any problem. */
export function refuseProblems(problems: readonly Problem[]): void {
  if (problems.length > 0) {
    throw invalidInput(...problems.slice(0, 100));
  }
}

/** The error for input that is wrong in these places. */
export function invalidInput(...problems: Problem[]): StoreError {
  return new StoreError("invalid_input", problems.map(describeProblem).join("\n"), problems);
}

/**
 * A driver's error, as ours. Only the message is kept, since the error's other fields can hold the
 * connection's password.
 */
export function asStoreError(error: unknown): ClaimgateError {
  if (error instanceof ClaimgateError) {
    return error;
  }
  if (isEncodingError(error)) {
    return invalidInput({
      path: [],
      message: "holds a character that the database's encoding does not have",
      hint: "Use a UTF-8 database.",
    });
  }
  const { message, code } = (error ?? {}) as NodeJS.ErrnoException;
  return new StoreError("store_unavailable", `The database cannot be used: ${message || code}`);
}

/** Whether PostgreSQL refused a text because the database is not UTF-8. */
export function isEncodingError(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === "22P05";
}
