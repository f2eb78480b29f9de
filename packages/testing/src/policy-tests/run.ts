import { fileURLToPath } from "node:url";
import {
  type Decision,
  describeProblem,
  listOf,
  type Problem,
  parseOrThrow,
  strictObject,
} from "@claimgate/core";
import * as z from "zod";
import { Coverage, type UncoveredRule } from "./coverage.ts";
import { findTestFiles } from "./find.ts";
import { compileDetached, listProblems, type PolicySettings } from "./load.ts";
import { runCase } from "./run-case.ts";
import { readTestFile } from "./test-file.ts";

/** The options of `runPolicyTests`. */
export interface PolicyTestOptions extends PolicySettings {
  /** Also finds the grants and rules that no case decided by. */
  readonly coverage?: boolean;
}

/** A case that did not get the decision it expects. */
export interface PolicyTestFailure {
  readonly source: string;
  readonly line: number;
  readonly column: number;
  readonly name?: string;
  readonly as?: string;
  readonly ask: unknown;
  readonly message: string;
  readonly decision: Decision;
  readonly explanation: string;
}

/** What `runPolicyTests` found. */
export interface PolicyTestResult {
  /** Whether there was a case, every case passed, and every file could be used. */
  readonly ok: boolean;
  readonly files: readonly string[];
  readonly passed: number;
  readonly failures: readonly PolicyTestFailure[];
  /** What is wrong with a test file or its policy. Such a file's cases are not run. */
  readonly errors: readonly Problem[];
  /** Cases that pass, but would with a misspelt name too. */
  readonly warnings: readonly Problem[];
  readonly coverage?: { readonly rules: number; readonly uncovered: readonly UncoveredRule[] };
}

const argumentsSchema = strictObject({
  paths: listOf(
    z.union([z.string().min(1), z.instanceof(URL).transform((url) => fileURLToPath(url))]),
  ),
  options: strictObject({
    coverage: z.boolean().optional(),
    conditions: z.looseObject({}).optional(),
    workspaceField: z.string().min(1).optional(),
    ofResource: z.custom((value) => typeof value === "function", "must be a function").optional(),
    strict: z.boolean().optional(),
  }),
});

/**
 * Runs test files, and those under folders, as `claimgate test` does.
 *
 * @example
 * const { ok, failures, errors } = await runPolicyTests("policies");
 */
export async function runPolicyTests(
  paths: string | URL | readonly (string | URL)[],
  options: PolicyTestOptions = {},
): Promise<PolicyTestResult> {
  const files = await findTestFiles(parseOrThrow(argumentsSchema, { paths, options }).paths);
  const coverage = options.coverage ? new Coverage() : undefined;
  const failures: PolicyTestFailure[] = [];
  const warnings: Problem[] = [];
  // Test files that share a broken policy would each repeat its problems.
  const errors = new Map<string, Problem>();
  let passed = 0;

  async function runFile(source: string): Promise<void> {
    const { sources, cases, strict } = await readTestFile(source);
    const policy = compileDetached(sources, { ...options, strict: options.strict || strict });
    const note = coverage?.watch(policy);
    for (const [index, item] of cases.entries()) {
      const { question: ask, trace, failure: message, warning } = runCase(policy, item);
      const { decision, explanation } = trace;
      const { line, column, name, as } = item;
      note?.(trace);
      if (message === undefined) {
        passed++;
      } else {
        failures.push({ source, line, column, name, as, ask, message, decision, explanation });
      }
      if (warning === undefined) {
        continue;
      }
      warnings.push({
        source,
        line,
        column,
        path: ["cases", index],
        message: warning,
        hint: "Correct it, or give that `reason`.",
      });
    }
  }

  for (const file of files) {
    for (const problem of await runFile(file).then(() => [], listProblems)) {
      errors.set(describeProblem(problem), problem);
    }
  }
  if (files.length === 0) {
    errors.set("", {
      path: [],
      message: "no case was found",
      hint: "A folder is searched for *.test.yaml, *.test.yml and *.test.json.",
    });
  }
  const ok = failures.length === 0 && errors.size === 0;
  return {
    ok,
    files,
    passed,
    failures,
    errors: [...errors.values()],
    warnings,
    ...(coverage && { coverage: coverage.summary() }),
  };
}
