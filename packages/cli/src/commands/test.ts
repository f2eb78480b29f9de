import { formatPath } from "@claimgate/core";
import { type PolicyTestResult, runPolicyTests } from "@claimgate/testing";
import { defineCommand, type JsonFlag } from "../input/command.ts";
import {
  assertFilesExist,
  conditionsOption,
  loadSettings,
  type PolicyFlags,
  workspaceFieldOption,
} from "../input/policy.ts";
import { FINDINGS } from "../output/failure.ts";
import { describeFindings } from "../output/findings.ts";
import { count, formatLocation, paint, print, printJson, safe } from "../output/terminal.ts";

/** `claimgate test`. */
export const testCommand = () =>
  defineCommand(
    "test",
    "run test files against their policies",
    "claimgate test --coverage policy.test.yaml",
  )
    .argument(
      "<path...>",
      "test files, or folders to search for *.test.yaml, *.test.yml and *.test.json",
    )
    .option("--coverage", "list the grants and rules that no case decided by")
    .addOption(conditionsOption())
    .addOption(workspaceFieldOption())
    .action(test);

async function test(
  paths: string[],
  flags: JsonFlag & PolicyFlags & { coverage?: boolean },
): Promise<void> {
  assertFilesExist(paths, { orFolders: true });
  const result = await runPolicyTests(paths, {
    ...(await loadSettings(flags)),
    coverage: flags.coverage,
  });
  const { ok, files, passed, failures, errors, warnings, coverage } = result;
  if (!ok) {
    process.exitCode = FINDINGS;
  }
  if (flags.json) {
    return printJson(result);
  }
  const broken = errors.length > 0 ? `, ${count(errors.length, "error")}` : "";
  print([
    ...(await describeFindings([
      ...errors.map((problem) => ({ ...problem, severity: "error" }) as const),
      ...warnings.map((problem) => ({ ...problem, severity: "warning" }) as const),
    ])),
    ...failures.flatMap(describeFailure),
    ...(coverage ? describeCoverage(coverage) : []),
    paint(
      ok ? "green" : "red",
      `${count(files.length, "file")}: ${passed} passed, ${failures.length} failed${broken}`,
    ),
  ]);
}

function describeFailure(failure: PolicyTestResult["failures"][number]): string[] {
  const { name, as = "an anonymous caller", ask, message, decision, explanation } = failure;
  return [
    `${paint("bold", formatLocation(failure))}: ${paint("red", "failed")}: ${safe(name ? `${name}: ${message}` : message)}`,
    safe(`  ${as} asks ${JSON.stringify(ask)}`),
    safe(`  ${explanation} [${decision.reason.kind}]`),
    "",
  ];
}

function describeCoverage({
  rules,
  uncovered,
}: NonNullable<PolicyTestResult["coverage"]>): string[] {
  return [
    `Cases decided by ${rules - uncovered.length} of ${rules} grants and rules.${uncovered.length > 0 ? " None decided by:" : ""}`,
    ...uncovered.map((rule) =>
      safe(`  ${formatLocation(rule)}: ${formatPath(rule.path)}: ${rule.text}`),
    ),
    "",
  ];
}
