import { foldCase, type Snapshot, type StepSection } from "@claimgate/core";
import { PatternSet } from "../patterns/containment.ts";
import { expandGroups } from "../patterns/name-filter.ts";
import { EVERYONE, type Widening } from "./widening.ts";

/** The governance steps for which the other policy has none that is as strict. */
export function* findGovernanceWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const [had, has] = [listSteps(before), listSteps(after)];
  for (const step of had) {
    if (has.some((other) => isAsStrict(other, step))) {
      continue;
    }
    const { type, ...settings } = step;
    yield {
      who: EVERYONE,
      kind: "governance",
      what: type,
      detail: `without ${JSON.stringify(settings)}`,
      isCertain: false,
    };
  }
}

function listSteps({ document }: Snapshot): StepSection[] {
  return (document.governance ?? []).map((step) =>
    "tools" in step && step.tools ? { ...step, tools: expandGroups(document, step.tools) } : step,
  );
}

function isAsStrict(step: StepSection, than: StepSection): boolean {
  if (
    !holdsAll(than.exceptRoles, step.exceptRoles) ||
    !holdsAll(
      step.on,
      than.on?.filter((on) => on !== "tool"),
    )
  ) {
    return false;
  }
  if (step.type === "secretScan" && than.type === step.type) {
    return holdsAll(step.extra, than.extra);
  }
  if (step.type === "blocklist" && than.type === step.type) {
    return coversAll(step.tools, than.tools);
  }
  if (step.type === "scopeCheck" && than.type === step.type) {
    return (
      step.scope === than.scope &&
      (step.tools === undefined || (than.tools !== undefined && coversAll(step.tools, than.tools)))
    );
  }
  if (step.type !== "rateLimit" || than.type !== step.type) {
    return false;
  }
  return (
    (step.per ?? "subject") === (than.per ?? "subject") &&
    step.seconds === than.seconds &&
    step.limit <= than.limit
  );
}

function holdsAll(list: readonly unknown[] = [], items: readonly unknown[] = []): boolean {
  const held = new Set(list.map((item) => JSON.stringify(item)));
  return items.every((item) => held.has(JSON.stringify(item)));
}

/**
 * For lists that match in any letter case. There a set such as `[!s]` leaves out more than it
 * seems to, and
 * vouches only for itself.
 */
export function coversAll(list: readonly string[], patterns: readonly string[]): boolean {
  const fold = (pattern: string) => (pattern.includes("[") ? pattern : foldCase(pattern));
  const set = new PatternSet(list.filter((pattern) => !pattern.includes("[")).map(fold));
  return patterns.every((pattern) => list.includes(pattern) || set.covers(fold(pattern)));
}
