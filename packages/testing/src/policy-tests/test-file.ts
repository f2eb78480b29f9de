import { dirname, isAbsolute, join } from "node:path";
import { ConfigError, didYouMean, type Identity, type Problem, validate } from "@claimgate/core";
import { type LoadedSource, loadFile } from "@claimgate/gate";
import { type TestCase, testFileSchema } from "./format.ts";
import { validateReason } from "./reasons.ts";

/** A case with its caller and its place. */
export interface LocatedCase extends TestCase {
  readonly identity: Identity | undefined;
  readonly line: number;
  readonly column: number;
}

/** Reads a test file and the sources of its policy. Throws a `ConfigError`. */
export async function readTestFile(
  file: string,
): Promise<{ sources: LoadedSource[]; cases: LocatedCase[]; strict: boolean | undefined }> {
  const {
    value,
    problems: unreadable = [],
    locate = () => ({ line: 1, column: 1 }),
  } = await loadFile(file);
  if (unreadable.length > 0) {
    throw new ConfigError("invalid_policy", unreadable);
  }
  const toError = (problems: Problem[]) =>
    new ConfigError(
      "invalid_policy",
      problems.map((problem) => ({ ...problem, source: file, ...locate(problem.path) })),
    );

  const { value: parsed, problems } = validate(testFileSchema, value);
  if (parsed === undefined) {
    throw toError(problems);
  }
  const { policy, identities = new Map<string, Identity>(), cases = [], strict, now } = parsed;
  // These labels mean nothing outside the file, so an accent may be composed in one place and not
  // in another.
  const composed = new Map(
    [...identities].map(([label, identity]) => [label.normalize(), identity]),
  );
  const findIdentity = (label: string) => identities.get(label) ?? composed.get(label.normalize());
  for (const [index, { as, reason }] of cases.entries()) {
    const problem = validateReason(reason);
    if (problem !== undefined) {
      problems.push({ ...problem, path: ["cases", index, "reason", ...problem.path] });
    }
    if (as === undefined || findIdentity(as)) {
      continue;
    }
    const hint = didYouMean(as, identities.keys()) ?? "Declare it in `identities`.";
    problems.push({
      path: ["cases", index, "as"],
      message: `unknown identity ${JSON.stringify(as)}`,
      hint,
    });
  }
  if (cases.length === 0) {
    problems.push({ path: ["cases"], message: "there is no case", hint: "Add one." });
  }
  if (problems.length > 0) {
    throw toError(problems);
  }

  const loadSource = (entry: unknown, index: number): LoadedSource | Promise<LoadedSource> => {
    // A path that was written on Windows is to work everywhere.
    if (typeof entry === "string") {
      return loadFile(isAbsolute(entry) ? entry : join(dirname(file), ...entry.split("\\")));
    }
    const above = Array.isArray(policy) ? ["policy", index] : ["policy"];
    return { name: file, value: entry, locate: (path) => locate([...above, ...path]) };
  };
  return {
    strict,
    sources: await Promise.all([policy].flat().map(loadSource)),
    cases: cases.map((item, index) => ({
      ...item,
      now: item.now ?? now,
      identity: item.as === undefined ? undefined : findIdentity(item.as),
      ...locate(["cases", index]),
    })),
  };
}
