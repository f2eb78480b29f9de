import { type ConditionFunction, ConfigError, ownProperty, type Snapshot } from "@claimgate/core";
import {
  compileLoaded,
  createLocator,
  type LoadedSource,
  type SourceLocation,
} from "@claimgate/gate";

/** What a policy needs from the app that runs it. */
export interface PolicySettings {
  /** The functions that conditions call as `name()`. */
  readonly conditions?: Readonly<Record<string, ConditionFunction>>;
  /** The attribute in which a resource names its workspace. Default: `"workspace"`. */
  readonly workspaceField?: string;
  /** As the gate's `workspace.ofResource`. */
  ofResource?(resource: Readonly<Record<string, unknown>>): unknown;
  /**
   * As the gate's `strict`: a resource that names no workspace is denied. A test file may set it
   * too.
   */
  readonly strict?: boolean;
}

/** A policy that was compiled away from its app. */
export interface DetachedPolicy {
  readonly snapshot: Snapshot;
  placeOf(path: readonly (string | number)[]): SourceLocation;
  /** The functions that it calls and that were not given. Each answers false. */
  readonly standIns: readonly string[];
  /** Those that have been called since this was last cleared. */
  readonly called: Set<string>;
  /** Set `time` to stop the clock of `$now` and `maxAge` there. */
  readonly clock: { time?: number | undefined };
}

const CALL = /(?:^|[\s(])([^\s=!<>()[\],"'&|]+)\s*\(\s*\)/g;
const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const MAX_EXPRESSION_LENGTH = 4096;

/**
 * Compiles sources. Without `conditions`, whatever function they call is taken to exist. Throws a
 * `ConfigError`.
 */
export function compileDetached(
  sources: readonly LoadedSource[],
  settings: PolicySettings,
): DetachedPolicy {
  const called = new Set<string>();
  const standIns = settings.conditions
    ? []
    : [...new Set(sources.flatMap(({ value }) => listCalledFunctions(value)))];
  const standIn = (name: string) => [name, () => !called.add(name)] as const;
  const conditions = settings.conditions ?? Object.fromEntries(standIns.map(standIn));
  const { workspaceField, ofResource, strict } = settings;
  const clock: DetachedPolicy["clock"] = {};
  const now = () => clock.time ?? Date.now();
  const snapshot = compileLoaded(sources, { conditions, workspaceField, ofResource, strict, now });
  return { snapshot, placeOf: createLocator(sources, snapshot.document), standIns, called, clock };
}

function listCalledFunctions(policy: unknown): string[] {
  const read = (holder: unknown, key: string) =>
    holder instanceof Map ? holder.get(key) : ownProperty(holder, key);
  const roles = read(policy, "roles");
  const grants = [...(roles instanceof Map ? roles.values() : [])].map((role) =>
    read(role, "grants"),
  );
  return [...grants, read(policy, "rules")].flat().flatMap((text) => {
    if (typeof text !== "string" || text.length > MAX_EXPRESSION_LENGTH || !text.includes("(")) {
      return [];
    }
    return [...text.replace(QUOTED, '""').matchAll(CALL)].map(([, name = ""]) => name);
  });
}

/** The problems of a `ConfigError`. Any other error goes on. */
export function listProblems(error: unknown): ConfigError["problems"] {
  if (error instanceof ConfigError) {
    return error.problems;
  }
  throw error;
}
