import { fileURLToPath } from "node:url";
import {
  type CompileOptions,
  ConfigError,
  compileSources,
  isRecord,
  type PolicySource,
  type Problem,
  type Snapshot,
} from "@claimgate/core";
import { parseJson } from "./parse-json.ts";
import { readText } from "./read-text.ts";
import type { ParsedFile } from "./yaml/locate.ts";

/** A source that has been read. A file has its text, and can say on which line a problem stands. */
export type LoadedSource = PolicySource &
  Partial<Omit<ParsedFile, "value"> & { readonly text: string }>;

/** A policy that has been read and compiled, and the `policy` option that it came from. */
export interface LoadedPolicy {
  readonly input: unknown;
  readonly sources: readonly LoadedSource[];
  readonly snapshot: Snapshot;
}

/** Reads and compiles the `policy` option. Throws a `ConfigError`. */
export async function loadPolicy(input: unknown, options: CompileOptions): Promise<LoadedPolicy> {
  const sources = await loadSources(input);
  return { input, sources, snapshot: compileLoaded(sources, options) };
}

/** Reads the `policy` option: a path, an object or a list of these. */
export function loadSources(policy: unknown): Promise<LoadedSource[]> {
  const isList = Array.isArray(policy) && policy.length > 0;
  const inputs: unknown[] = isList ? policy : [policy];
  return Promise.all(inputs.map((input, index) => loadSource(input, isList ? index : undefined)));
}

/**
 * Compiles sources, and gives each problem in a file its line and column. Throws a `ConfigError`.
 */
export function compileLoaded(sources: readonly LoadedSource[], options: CompileOptions): Snapshot {
  const unreadable = sources.flatMap((source) => source.problems ?? []);
  // Without one of its sources the policy would seem to lack names that it has.
  if (sources.some(({ problems, isCheckable }) => problems?.length && !isCheckable)) {
    throw new ConfigError("invalid_policy", unreadable);
  }
  try {
    const snapshot = compileSources(sources, options);
    if (unreadable.length === 0) {
      return snapshot;
    }
  } catch (error) {
    if (!(error instanceof ConfigError)) {
      throw error;
    }
    const located = (problem: Problem) => ({
      ...problem,
      ...sources.find(({ name }) => name === problem.source)?.locate?.(problem.path),
    });
    throw new ConfigError("invalid_policy", [...unreadable, ...error.problems.map(located)]);
  }
  throw new ConfigError("invalid_policy", unreadable);
}

/** The path that a source names, if it is a file. */
export function toFilePath(input: unknown): string | undefined {
  if (input instanceof URL) {
    return input.protocol === "file:" ? fileURLToPath(input) : undefined;
  }
  return typeof input === "string" && input !== "" ? input : undefined;
}

/** Reads and parses a YAML or JSON file. */
export async function loadFile(file: string): Promise<LoadedSource> {
  const text = await readText(file);
  if (typeof text !== "string") {
    return { name: file, value: undefined, problems: [{ source: file, path: [], ...text }] };
  }
  const json = /\.jsonc?$/i.test(file) ? parseJson(text) : undefined;
  if (json !== undefined) {
    return { name: file, text, ...json };
  }
  // Loaded on demand, so that an app without a YAML file never pays for the parser.
  const { parseFile } = await import("./yaml/parse-file.ts");
  return { name: file, text, ...parseFile(file, text) };
}

async function loadSource(input: unknown, index: number | undefined): Promise<LoadedSource> {
  const file = toFilePath(input);
  if (file !== undefined) {
    return loadFile(file);
  }
  if (isRecord(input) && !(input instanceof URL)) {
    return { name: index === undefined ? undefined : `policy[${index}]`, value: input };
  }
  const others =
    index === undefined ? "a policy, or a list of one or more of these" : "or a policy";
  const path = index === undefined ? ["policy"] : ["policy", index];
  return {
    value: undefined,
    problems: [{ path, message: `must be the path of a YAML or JSON file, ${others}` }],
  };
}
