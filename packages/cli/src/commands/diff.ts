import { type Change, diffPolicies, isWidening } from "@claimgate/analysis";
import { getOrInsert } from "@claimgate/core";
import { defineCommand, type JsonFlag, repeated } from "../input/command.ts";
import { assertFilesExist, openPolicy } from "../input/policy.ts";
import { FINDINGS } from "../output/failure.ts";
import { count, paint, print, printJson, safe, stream } from "../output/terminal.ts";
import { describeResult, describeTotals, replayLog } from "../replay/report.ts";

const EFFECTS = {
  gains: ["green", "+ gains"],
  may_widen: ["yellow", "? may widen"],
  loses: ["red", "- loses"],
  may_narrow: ["dim", "? may narrow"],
} as const;

const UNREADABLE_LOG = {
  code: "unreadable_log",
  message:
    "no line of the log is an audit record, so nothing was replayed; --replay takes one JSON record on each line",
};

/** `claimgate diff`. */
export const diffCommand = () =>
  defineCommand(
    "diff",
    "list who gains and who loses what between two policies",
    "claimgate diff --fail-on-gain main/policy.yaml policy.yaml",
    "claimgate diff old.yaml new.yaml --replay audit.jsonl",
  )
    .argument("<old>", "the policy as it is")
    .argument("<new>", "the policy as it would be")
    .option("--base <file>", "a source that comes before both; may be repeated", repeated)
    .option("--fail-on-gain", "exit with 1 if anyone gains access, or may")
    .option(
      "--replay <file>",
      "decide the records of a JSON-lines audit log again; - is standard input",
    )
    .action(diff);

async function diff(
  oldFile: string,
  newFile: string,
  flags: JsonFlag & { base?: string[]; failOnGain?: boolean; replay?: string },
): Promise<void> {
  const { base = [], failOnGain, replay: log, json } = flags;
  assertFilesExist([oldFile, newFile, ...(log === undefined || log === "-" ? [] : [log])]);
  const before = (await openPolicy([...base, oldFile])).snapshot;
  const after = (await openPolicy([...base, newFile])).snapshot;
  const changes = diffPolicies(before, after);
  const applyFailOnGain = (hasGains: boolean) => {
    if (failOnGain && hasGains) {
      process.exitCode = FINDINGS;
    }
    return !(failOnGain && hasGains);
  };
  const ok = applyFailOnGain(changes.some(isWidening));
  if (!json) {
    print(describeChanges(changes));
  }
  if (log === undefined) {
    return json ? printJson({ ok, changes }) : undefined;
  }

  // A log can be larger than memory, so even its JSON is written as it comes.
  await stream(json ? `{"changes":${safe(JSON.stringify(changes))},"replay":{"records":[` : "\n");
  let separator = "";
  const { totals, isUnreadable } = await replayLog(log, { before, after }, (result) => {
    const text = json
      ? `${separator}\n${safe(JSON.stringify(result))}`
      : `${describeResult(result)}\n`;
    separator = ",";
    return stream(text);
  });
  const error = isUnreadable ? UNREADABLE_LOG : undefined;
  const ending = JSON.stringify({
    error,
    ok: applyFailOnGain(totals.nowAllowed > 0) && ok && !isUnreadable,
  }).slice(1);
  if (error) {
    process.exitCode = FINDINGS;
  }
  await stream(
    json ? `\n],"totals":${JSON.stringify(totals)}},${ending}\n` : `${describeTotals(totals)}\n`,
  );
  if (error && !json) {
    process.stderr.write(`error: ${error.message}\n`);
  }
}

function describeChanges(changes: readonly Change[]): string[] {
  if (changes.length === 0) {
    return ["Nobody gains or loses access."];
  }
  const byPrincipal = new Map<string, string[]>();
  for (const { effect, who, kind, what, detail } of changes) {
    const [colour, label] = EFFECTS[effect];
    const principal =
      "name" in who
        ? `${who.type} ${who.name}`
        : who.type === "callers"
          ? "whoever meets the requirement"
          : who.type;
    getOrInsert(byPrincipal, principal, () => []).push(
      `  ${paint(colour, label)} ${safe(`${kind} ${what}${detail ? ` (${detail})` : ""}`)}`,
    );
  }
  const amount = (effect: Change["effect"]) =>
    changes.filter((change) => change.effect === effect).length;
  const possible = amount("may_widen") > 0 ? `, ${amount("may_widen")} that may widen` : "";
  return [
    ...[...byPrincipal].flatMap(([principal, lines]) => [paint("bold", principal), ...lines, ""]),
    `${count(changes.length, "change")}: ${amount("gains")} gained${possible}, ${amount("loses")} lost${amount("may_narrow") > 0 ? `, ${amount("may_narrow")} that may narrow` : ""}.`,
  ];
}
