import { type Trace, traceDecision } from "@claimgate/analysis";
import { ownProperty, type Question, snakeCase } from "@claimgate/core";
import { parseQuestion, toPlain } from "./format.ts";
import type { DetachedPolicy } from "./load.ts";
import type { LocatedCase } from "./test-file.ts";

/** How one case went. */
export interface CaseResult {
  readonly question: unknown;
  readonly trace: Trace;
  /** What was expected and not found. */
  readonly failure: string | undefined;
  /** Why a case that passed may prove nothing. */
  readonly warning: string | undefined;
}

/** Denials that a typo in the case would get too. */
const TYPO_REASONS = new Set(["invalid_question", "unknown_capability"]);

/** Decides a case, and holds the decision against what it expects. */
export function runCase(
  { snapshot, called, clock }: DetachedPolicy,
  item: LocatedCase,
): CaseResult {
  const reason = typeof item.reason === "string" ? { kind: item.reason } : item.reason;
  // A case about a malformed question means what it says.
  const question =
    reason?.kind === "invalid_question" ? toPlain(item.ask) : parseQuestion(item.ask);
  called.clear();
  clock.time = item.now;
  const trace = traceDecision(snapshot, item.identity, question as Question);
  const { decision } = trace;

  function findFailure(): string | undefined {
    if (called.size > 0) {
      return `the policy calls ${[...called].join("(), ")}(), and no conditions were given`;
    }
    if (decision.allowed !== (item.expect === "allow")) {
      return `expected ${item.expect}, got ${decision.allowed ? "allow" : "deny"}`;
    }
    if (reason !== undefined && !fits(reason, decision.reason)) {
      return `expected the reason ${JSON.stringify(item.reason)}, got ${JSON.stringify(decision.reason)}`;
    }
    if (item.persona === undefined || item.persona === (decision.persona ?? null)) {
      return undefined;
    }
    return `expected the persona ${JSON.stringify(item.persona)}, got ${JSON.stringify(decision.persona) ?? "none"}`;
  }

  const failure = findFailure();
  const isSuspect =
    failure === undefined && reason === undefined && TYPO_REASONS.has(decision.reason.kind);
  return {
    question,
    trace,
    failure,
    warning: isSuspect ? `the case passes only through ${decision.reason.kind}` : undefined,
  };
}

function fits(expected: unknown, actual: unknown): boolean {
  if (Array.isArray(actual)) {
    const items = [expected].flat();
    return (
      items.length === actual.length && items.every((item, index) => fits(item, actual[index]))
    );
  }
  if (typeof expected !== "object" || expected === null) {
    return expected === actual || (typeof expected === "number" && String(expected) === actual);
  }
  if (typeof actual !== "object" || actual === null) {
    return false;
  }
  const toKey = (written: string) =>
    Object.keys(actual).find((key) => snakeCase(key) === written) ?? written;
  return Object.entries(expected).every(([key, value]) =>
    fits(value, ownProperty(actual, toKey(key))),
  );
}
