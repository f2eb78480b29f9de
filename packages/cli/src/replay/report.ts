import { createReadStream, statSync } from "node:fs";
import { explain, type QuestionObject, type Reason } from "@claimgate/core";
import { count, paint, safe } from "../output/terminal.ts";
import { decideAgain, type Policies } from "./decide.ts";
import { readLines } from "./lines.ts";
import { readRecord } from "./record.ts";

/** A record whose outcome changes, or that cannot be decided again. */
export interface ReplayResult {
  readonly line: number;
  readonly result: "now_allowed" | "now_denied" | "not_replayed";
  readonly id?: string;
  readonly subject?: string;
  readonly workspace?: string;
  readonly question?: QuestionObject;
  readonly reason?: Reason;
  readonly explanation: string;
}

/**
 * `ignored` are failed authentications, malformed requests and admin operations, which asked the
 * policy nothing.
 */
export type Totals = Record<
  "records" | "unchanged" | "nowAllowed" | "nowDenied" | "notReplayed" | "ignored",
  number
>;

const LABELS = {
  now_allowed: ["green", "now allowed"],
  now_denied: ["red", "now denied"],
  not_replayed: ["yellow", "could not replay"],
} as const;

/**
 * Replays a log in bounded memory, with its progress on standard error. It is unreadable if it has
 * lines and no record.
 */
export async function replayLog(
  file: string,
  policies: Policies,
  emit: (result: ReplayResult) => Promise<void>,
): Promise<{ totals: Totals; isUnreadable: boolean }> {
  const totals: Totals = {
    records: 0,
    unchanged: 0,
    nowAllowed: 0,
    nowDenied: 0,
    notReplayed: 0,
    ignored: 0,
  };
  let hasRecord = false;
  const source = file === "-" ? undefined : createReadStream(file);
  const size = source && statSync(file).size;
  const progress = createProgressMeter(
    () =>
      `Replayed ${totals.records} records${source && size ? ` (${Math.min(100, Math.floor((100 * source.bytesRead) / size))}%)` : ""}`,
  );

  function replayLine(text: string | undefined, line: number): [keyof Totals, ReplayResult?] {
    const record = readRecord(text);
    if (typeof record === "string") {
      return ["notReplayed", { line, result: "not_replayed", explanation: record }];
    }
    hasRecord = true;
    const { id, subject, workspace, question } = record;
    if (question === undefined) {
      return ["ignored"];
    }
    const replay = decideAgain(policies, record, question);
    const about = { line, id, subject, workspace, question };
    if (replay.kind === "skipped") {
      return ["notReplayed", { ...about, result: "not_replayed", explanation: replay.why }];
    }
    if (replay.kind === "unchanged" || replay.decision.allowed === (record.outcome === "allow")) {
      return ["unchanged"];
    }
    const { decision } = replay;
    const outcome = { ...about, reason: decision.reason, explanation: explain(decision) };
    return decision.allowed
      ? ["nowAllowed", { ...outcome, result: "now_allowed" }]
      : ["nowDenied", { ...outcome, result: "now_denied" }];
  }

  let line = 0;
  for await (const batch of readLines(source ?? process.stdin)) {
    for (const text of batch) {
      line++;
      if (text?.trim() === "") {
        continue;
      }
      const [tally, result] = replayLine(text, line);
      totals.records++;
      totals[tally]++;
      if (result === undefined) {
        continue;
      }
      progress.clear();
      await emit(result);
    }
    progress.show();
  }
  progress.clear();
  return { totals, isUnreadable: totals.records > 0 && !hasRecord };
}

/** A terminal gets one line that is rewritten; a log gets a line each second. */
function createProgressMeter(describe: () => string) {
  const { isTTY } = process.stderr;
  let [shownAt, isShown] = [performance.now(), false];
  return {
    show(): void {
      if (performance.now() - shownAt < (isTTY ? 100 : 1000)) {
        return;
      }
      process.stderr.write(isTTY ? `\r${describe()}` : `${describe()}\n`);
      [shownAt, isShown] = [performance.now(), isTTY];
    },
    clear(): void {
      if (isShown) {
        process.stderr.write(`\r${" ".repeat(describe().length)}\r`);
      }
      isShown = false;
    },
  };
}

/** One line for one record. */
export function describeResult({
  line,
  result,
  subject = "an anonymous caller",
  question,
  explanation,
}: ReplayResult): string {
  const [colour, label] = LABELS[result];
  const asked = question === undefined ? "" : `${subject} asks ${JSON.stringify(question)}: `;
  return `line ${line}: ${paint(colour, label)}: ${safe(asked + explanation)}`;
}

/** The last line of a replay. */
export function describeTotals({
  records,
  unchanged,
  nowAllowed,
  nowDenied,
  notReplayed,
  ignored,
}: Totals): string {
  const changed = `${nowAllowed} now allowed, ${nowDenied} now denied`;
  return `${count(records, "record")}: ${changed}, ${unchanged} unchanged, ${notReplayed} not replayed, ${ignored} with no question.`;
}
