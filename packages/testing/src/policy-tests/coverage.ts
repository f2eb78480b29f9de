import { resolve } from "node:path";
import { listRules, type Rule, type Trace } from "@claimgate/analysis";
import { formatPath } from "@claimgate/core";
import type { DetachedPolicy } from "./load.ts";

/** A grant or rule, and where it is written. */
export interface UncoveredRule {
  readonly source?: string;
  readonly line?: number;
  readonly column?: number;
  readonly path: readonly (string | number)[];
  readonly text: string;
}

/**
 * Which rules have decided a case. A rule is known by its place, so test files that share a policy
 * add up.
 */
export class Coverage {
  readonly #rules = new Map<string, UncoveredRule>();
  readonly #used = new Set<string>();

  /** Takes on a policy's rules, and gives the function that notes those behind a decision. */
  watch({ snapshot, placeOf }: DetachedPolicy): (trace: Trace) => void {
    const keys = new Map<string, string>();
    for (const [name, rule] of listRules(snapshot.document)) {
      const place = placeOf(rule.path);
      const key = JSON.stringify([
        resolve(place.source ?? ""),
        place.line,
        place.column,
        rule.path.slice(0, -1),
        rule.text,
      ]);
      keys.set(name, key);
      this.#rules.set(key, { ...place, ...rule });
    }
    return (trace) => {
      for (const { path } of listDecidingRules(trace)) {
        this.#used.add(keys.get(formatPath(path)) ?? "");
      }
    };
  }

  summary(): { rules: number; uncovered: UncoveredRule[] } {
    return {
      rules: this.#rules.size,
      uncovered: [...this.#rules].filter(([key]) => !this.#used.has(key)).map(([, rule]) => rule),
    };
  }
}

/**
 * A part that allowed did not decide a denial, nor did an alternative that failed decide an allow.
 */
function listDecidingRules({ steps, decision }: Trace): Rule[] {
  return steps.filter(({ allowed }) => allowed === decision.allowed).flatMap(({ rules }) => rules);
}
