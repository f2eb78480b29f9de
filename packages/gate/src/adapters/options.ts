import { ConfigError, didYouMean, isRecord, type Problem } from "@claimgate/core";
import { type Refusal, RefusalError } from "../request/refusal.ts";

/** Throws a `ConfigError` unless an adapter's options hold only `onRefusal` and `otherKeys`. */
export function assertAdapterOptions(options: unknown, otherKeys: readonly string[] = []): void {
  if (!isRecord(options)) {
    throw new ConfigError("invalid_options", [{ path: [], message: "must be an object" }]);
  }
  const known = ["onRefusal", ...otherKeys];
  const problems: Problem[] = Object.keys(options)
    .filter((key) => !known.includes(key))
    .map((key) => ({ path: [key], message: "unknown option", hint: didYouMean(key, known) }));
  const { onRefusal } = options;
  if (onRefusal !== undefined && onRefusal !== "throw" && typeof onRefusal !== "function") {
    problems.push({ path: ["onRefusal"], message: 'must be a function or "throw"' });
  }
  if (problems.length > 0) {
    throw new ConfigError("invalid_options", problems);
  }
}

/**
 * The error to hand to the framework when answering a refusal failed. Frameworks take some values,
 * such as `undefined` and `"route"`, for leave to go on, so only an `Error` is passed as it is.
 */
export function toFrameworkError(refusal: Refusal, thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new RefusalError(refusal);
}
