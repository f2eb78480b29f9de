import { lintPolicy } from "@claimgate/analysis";
import { describeProblem, type Problem } from "@claimgate/core";
import { type LoadedSource, loadFile } from "@claimgate/gate";
import {
  compileDetached,
  listProblems,
  type PolicySettings,
  readTestFile,
} from "@claimgate/testing";
import { defineCommand, type JsonFlag } from "../input/command.ts";
import {
  assertFilesExist,
  conditionsOption,
  loadSettings,
  type PolicyFlags,
} from "../input/policy.ts";
import { FINDINGS } from "../output/failure.ts";
import { describeFindings, type Finding } from "../output/findings.ts";
import { redactProblem } from "../output/redact.ts";
import { count, paint, print, printJson } from "../output/terminal.ts";

/** `claimgate check`. */
export const checkCommand = () =>
  defineCommand(
    "check",
    "report every error in policy files, and warn of what is likely wrong",
    "claimgate check --strict policy.yaml",
    "claimgate check --merge base.yaml plugin.yaml",
  )
    .argument("<file...>", "policy files or test files, each checked on its own")
    .option("--merge", "take the files as the sources of one policy, in order")
    .option("--strict", "fail on warnings too")
    .addOption(conditionsOption())
    .action(check);

async function check(
  files: string[],
  flags: JsonFlag & PolicyFlags & { merge?: boolean; strict?: boolean },
): Promise<void> {
  assertFilesExist(files);
  const settings = await loadSettings(flags);
  const sources = await Promise.all(files.map(loadFile));
  const distinct = new Map<string, Finding>();
  for (const group of flags.merge ? [sources] : sources.map((source) => [source])) {
    const findings = await checkSources(group, settings).catch((error) =>
      listProblems(error).map(toErrorFinding),
    );
    for (const finding of findings.sort(compareLocations)) {
      distinct.set(describeProblem(finding), finding);
    }
  }
  const findings = [...distinct.values()];
  const [errors = [], warnings = []] = ["error", "warning"].map((kind) =>
    findings.filter(({ severity }) => severity === kind),
  );
  const ok = errors.length === 0 && !(flags.strict && warnings.length > 0);
  if (!ok) {
    process.exitCode = FINDINGS;
  }
  if (flags.json) {
    return printJson({ ok, files, errors, warnings });
  }
  const summary = `${count(files.length, "file")}: ${count(errors.length, "error")}, ${count(warnings.length, "warning")}`;
  print([...(await describeFindings(findings)), paint(ok ? "green" : "red", summary)]);
}

async function checkSources(group: LoadedSource[], settings: PolicySettings): Promise<Finding[]> {
  const [{ name = "", value } = { value: undefined }] = group;
  const isTestFile =
    group.length === 1 && value instanceof Map && value.has("cases") && !value.has("version");
  const sources = isTestFile ? (await readTestFile(name)).sources : group;
  const { snapshot, placeOf, standIns } = compileDetached(sources, settings);
  const dropped = [...new Set([...group, ...sources])].flatMap(
    (source) => source.droppedDenies?.() ?? [],
  );
  const warnings = [
    ...dropped.map(
      (problem): Finding => ({
        severity: "warning",
        code: "dropped_deny",
        ...redactProblem(problem),
      }),
    ),
    ...lintPolicy(snapshot).map(
      (warning): Finding => ({ severity: "warning", ...placeOf(warning.path), ...warning }),
    ),
  ];
  if (standIns.length === 0) {
    return warnings;
  }
  const message = `it is not known whether the app supplies ${standIns.join("(), ")}()`;
  const hint = "Name the module that exports them with --conditions.";
  return [
    ...warnings,
    { severity: "warning", code: "unchecked_function", ...placeOf([]), path: [], message, hint },
  ];
}

const toErrorFinding = (problem: Problem): Finding => ({
  severity: "error",
  ...redactProblem(problem),
});

function compareLocations(a: Finding, b: Finding): number {
  return (
    (a.source ?? "").localeCompare(b.source ?? "") ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}
