import { Diagnostics, type Model, NameIndex, type Problem, parseGrant } from "@claimgate/core";
import type { StoredGrant } from "@claimgate/gate";
import { refuseProblems } from "../errors.ts";
import { pause } from "../time-slice.ts";
import { MAX_ROLE_SIZE, roleTooLarge } from "./role-limits.ts";

const MAX_PROBLEMS = 100;

/**
 * What some grants give today, among the policy's capabilities and a workspace's own. A tenant
 * wrote them, so it pauses between patterns, and stops as soon as they pass a limit.
 */
export async function resolveTenantGrants(
  model: Model,
  own: Iterable<string>,
  texts: readonly string[],
  path: Problem["path"],
): Promise<StoredGrant[]> {
  if (texts.reduce((sum, text) => sum + text.length, 0) > MAX_ROLE_SIZE.text) {
    throw roleTooLarge("text");
  }
  const known = [...model.capabilities.keys(), ...own];
  const nameIndex = new NameIndex(known);
  const report = new Diagnostics();
  const grants = new Map<string, StoredGrant>();
  let entries = 0;
  for (const [index, text] of texts.entries()) {
    if (grants.has(text)) {
      continue;
    }
    const at = [...path, index];
    const names = new Set<string>();
    for (const pattern of report.parse(at, () => parseGrant(text, model.functions).patterns) ??
      []) {
      const matching = report.parse(at, () => nameIndex.matching(pattern));
      if (matching?.length === 0) {
        report.add(
          at,
          `${JSON.stringify(pattern)} matches no capability`,
          report.nearest(pattern, known),
        );
      }
      for (const name of matching ?? []) {
        names.add(name);
      }
      if (report.problems.length >= MAX_PROBLEMS) {
        refuseProblems(report.problems);
      }
      await pause();
    }
    entries += names.size;
    if (entries > MAX_ROLE_SIZE.entries) {
      throw roleTooLarge("entries");
    }
    const isDeclared = (name: string) => model.capabilities.has(name);
    grants.set(text, {
      text,
      declared: [...names].filter(isDeclared),
      own: [...names].filter((name) => !isDeclared(name)),
    });
  }
  refuseProblems(report.problems);
  return [...grants.values()];
}
