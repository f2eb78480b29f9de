import { Diagnostics, type Path } from "../diagnostics.ts";
import { ConfigError, type Problem } from "../errors.ts";
import { compileModel } from "../model/compile.ts";
import type { CompileOptions } from "../model/model.ts";
import type { PolicyDocument } from "../model/schema.ts";
import { runSteps } from "../steps.ts";
import { ownProperty } from "../values.ts";
import { mergeDocuments } from "./merge.ts";
import { parseSource } from "./parse.ts";
import {
  type CompiledPolicy,
  createSnapshot,
  pickPublicMembers,
  type Snapshot,
} from "./snapshot.ts";
import type { NamesOf, Policy } from "./types.ts";

/** One source of a policy: its data, and the name that problems in it are reported under. */
export interface PolicySource {
  readonly name?: string;
  readonly value: unknown;
}

type ParsedSource = ReturnType<typeof parseSource> & { readonly name: string | undefined };

/**
 * Compiles a policy, or a list of them merged in order. Throws a `ConfigError` that lists every
 * problem.
 *
 * @example
 * const policy = compilePolicy({ version: 1, capabilities: ["documents:read"], roles: { reader: { grants: ["*"] } } });
 * policy.can({ subject: "u1", roles: ["reader"] }, "documents:read"); // true
 */
export function compilePolicy<const Source extends Policy | object>(
  policy: Source,
  options?: CompileOptions,
): CompiledPolicy<NamesOf<Source>> {
  const sources = Array.isArray(policy)
    ? policy.map((value, index) => ({ name: `policy[${index}]`, value }))
    : [{ value: policy }];
  return Object.freeze(pickPublicMembers(compileSources(sources, options)));
}

/**
 * Merges sources in order and compiles the whole. Each problem names the source that it stands in.
 */
export function compileSources(
  sources: readonly PolicySource[],
  options: CompileOptions = {},
): Snapshot {
  const parsed = sources.map(({ name, value }): ParsedSource => ({ name, ...parseSource(value) }));
  const problems = parsed.flatMap(({ name, problems }) =>
    problems.map((problem) => addSource(name, problem)),
  );
  if (parsed.some((source) => source.document === undefined)) {
    throw new ConfigError("invalid_policy", problems);
  }

  let merged: PolicyDocument = {};
  for (const { name, document = {} } of parsed) {
    const conflicts = new Diagnostics();
    merged = mergeDocuments(merged, document, conflicts);
    problems.push(...conflicts.problems.map((problem) => addSource(name, problem)));
  }
  const diagnostics = new Diagnostics();
  if (merged.version === undefined && !problems.some(({ path }) => path[0] === "version")) {
    diagnostics.add(["version"], "is missing", "Start the policy with `version: 1`.");
  }
  const model = runSteps(compileModel(merged, options, diagnostics));
  const all = problems.concat(
    diagnostics.problems.map((problem) => traceToSource(problem, merged, parsed)),
  );
  if (all.length > 0) {
    throw new ConfigError("invalid_policy", all);
  }
  return createSnapshot(model, merged);
}

function addSource(source: string | undefined, problem: Problem): Problem {
  return source === undefined ? problem : { ...problem, source };
}

/** Moves a problem of the merged policy to the last source that holds its place. */
function traceToSource(
  problem: Problem,
  merged: PolicyDocument,
  sources: readonly ParsedSource[],
): Problem {
  for (const { name, document } of sources.length > 1 ? sources.toReversed() : []) {
    const path = findSourcePath(document, merged, problem.path);
    if (path !== undefined) {
      return addSource(name, { ...problem, path });
    }
  }
  return addSource(sources[0]?.name, problem);
}

/** The place in one source that became `path` in the merged policy, if the source holds it. */
export function findSourcePath(
  source: unknown,
  merged: unknown,
  path: Path,
  isSame: (a: unknown, b: unknown) => boolean = Object.is,
): Path | undefined {
  if (source !== undefined && source === merged) {
    return path;
  }
  const [key, ...rest] = path;
  if (source === undefined || key === undefined) {
    return source === undefined ? undefined : [];
  }
  const readChild = (value: unknown, at: string | number) =>
    value instanceof Map ? value.get(at) : ownProperty(value, String(at));
  const child = readChild(merged, key);
  const ownKey = Array.isArray(source) ? source.findIndex((item) => isSame(item, child)) : key;
  const tail = findSourcePath(readChild(source, ownKey), child, rest, isSame);
  return tail && [ownKey, ...tail];
}
