import { didYouMean, getOrInsert, type Snapshot } from "@claimgate/core";
import type { Warning } from "./warning.ts";

/** Beyond this many roles, a name is compared only with those that are about one letter away. */
const MAX_COMPARED = 100;

/** Entity rules may name undeclared roles, so a misspelt deny loads and bars nobody. */
export function* findMisspeltRoles({ document, model }: Snapshot): Generator<Warning> {
  const { declared } = model.roles;
  const hints = new Map<string, string>();
  let index: Map<string, string[]> | undefined;
  function listCandidates(role: string): Iterable<string> {
    if (declared.size <= MAX_COMPARED) {
      return declared.keys();
    }
    index ??= indexByDeletions(declared.keys());
    return new Set(listDeletions(role).flatMap((key) => index?.get(key) ?? []));
  }

  for (const [kind, ofKind] of document.entities ?? []) {
    for (const [id, { rules = [] }] of ofKind) {
      for (const [at, { role }] of rules.entries()) {
        if (role === undefined || declared.has(role)) {
          continue;
        }
        const hint = getOrInsert(hints, role, () => didYouMean(role, listCandidates(role)) ?? "");
        const path = ["entities", kind, id, "rules", at, "role"];
        if (hint) {
          yield {
            code: "misspelt_role",
            path,
            message: `the role ${JSON.stringify(role)} is not declared`,
            hint,
          };
        }
      }
    }
  }
}

function indexByDeletions(names: Iterable<string>): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const name of names) {
    for (const key of listDeletions(name)) {
      getOrInsert(index, key, () => []).push(name);
    }
  }
  return index;
}

/**
 * A name in lower case, whole and without each of its letters. Two names one typo apart share one
 * of these.
 */
function listDeletions(name: string): string[] {
  const lower = name.toLowerCase();
  return Array.from(
    { length: lower.length + 1 },
    (_, at) => lower.slice(0, at) + lower.slice(at + 1),
  );
}
