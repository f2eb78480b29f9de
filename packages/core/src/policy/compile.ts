import { ConfigError, type Problem } from "../errors.ts";
import { ownProperty } from "../values.ts";
import { mergeDocuments } from "./merge.ts";
import { type CompileOptions, compileModel } from "./model.ts";
import { parseSource } from "./parse.ts";
import { Diagnostics, type Path } from "./report.ts";
import type { PolicyDocument } from "./schema.ts";
import { type CompiledPolicy, createSnapshot, publicMembersOf, type Snapshot } from "./snapshot.ts";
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
  return Object.freeze(publicMembersOf(compileSources(sources, options)));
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
    problems.map((problem) => from(name, problem)),
  );
  if (parsed.some((source) => source.document === undefined)) {
    throw new ConfigError("invalid_policy", problems);
  }

  let merged: PolicyDocument = {};
  for (const { name, document = {} } of parsed) {
    const conflicts = new Diagnostics();
    merged = mergeDocuments(merged, document, conflicts);
    problems.push(...conflicts.problems.map((problem) => from(name, problem)));
  }
  const report = new Diagnostics();
  if (merged.version === undefined && !problems.some(({ path }) => path[0] === "version")) {
    report.add(["version"], "is missing", "Start the policy with `version: 1`.");
  }
  const model = compileModel(merged, options, report);
  const all = problems.concat(report.problems.map((problem) => traced(problem, merged, parsed)));
  if (all.length > 0) {
    throw new ConfigError("invalid_policy", all);
  }
  return createSnapshot(model, merged);
}

function from(source: string | undefined, problem: Problem): Problem {
  return source === undefined ? problem : { ...problem, source };
}

/** Moves a problem of the merged policy to the last source that holds its place. */
function traced(
  problem: Problem,
  merged: PolicyDocument,
  sources: readonly ParsedSource[],
): Problem {
  for (const { name, document } of sources.length > 1 ? sources.toReversed() : []) {
    const path = pathIn(document, merged, problem.path);
    if (path !== undefined) {
      return from(name, { ...problem, path });
    }
  }
  return from(sources[0]?.name, problem);
}

function pathIn(source: unknown, merged: unknown, [key, ...rest]: Path): Path | undefined {
  if (source === undefined || key === undefined) {
    return source === undefined ? undefined : [];
  }
  const childOf = (value: unknown, at: string | number) =>
    value instanceof Map ? value.get(at) : ownProperty(value, String(at));
  const child = childOf(merged, key);
  const ownKey = Array.isArray(source) ? source.indexOf(child) : key;
  const tail = pathIn(childOf(source, ownKey), child, rest);
  return tail && [ownKey, ...tail];
}
