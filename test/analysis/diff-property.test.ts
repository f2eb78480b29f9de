import { inspect } from "node:util";
import { diffPolicies, isWidening } from "@claimgate/analysis";
import { ConfigError } from "@claimgate/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as random from "../reference/generators.ts";
import { printPolicy } from "../reference/print.ts";
import { edited, picker, policy } from "./edits.ts";
import { accountsFor, allows } from "./relevance.ts";
import { compile } from "./support.ts";

// For a longer search: DIFF_PAIRS=25000 DIFF_SEED=2.
const PAIRS = Number(process.env.DIFF_PAIRS ?? 300);
const seed = Number(process.env.DIFF_SEED ?? 1);
const KINDS =
  "capability connection entity governance method owner persona prompt resource role route scope tool workspace".split(
    " ",
  );

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns, unbiased: true });
const policies = sample(policy, Math.min(2000, Math.round(PAIRS * 0.28)));
const identities = sample(random.identity, 500);
const rare = [
  "docs:spare",
  { tool: "sql_drop" },
  { role: "reader" },
  { role: "__proto__" },
  { scopes: ["api.read"] },
  { scopes: ["api.write"] },
];
const questions = [...sample(random.question, 2000), ...Array(60).fill(rare).flat()];
const compiled = (generated) => compile(printPolicy(generated));
const originals = new Map(policies.map((generated) => [generated, compiled(generated)]));

/**
 * An edit can break a policy, as when a role comes to inherit a platform role, or empties a grant.
 */
function compiledIfValid(generated) {
  try {
    return compiled(generated);
  } catch (error) {
    if (error instanceof ConfigError || error instanceof TypeError) {
      return undefined;
    }
    throw error;
  }
}

test("every newly allowed question falls under a change that fits it", {
  timeout: PAIRS * 400,
}, () => {
  const pick = picker(seed);
  const several = (items, length) => Array.from({ length }, () => pick(items));
  const met = Object.fromEntries(KINDS.map((kind) => [kind, 0]));

  for (let pair = 0; pair < PAIRS; pair++) {
    const original = pick(policies);
    const changed = several(policies, pick([1, 2, 3, 4, 5])).reduce(
      (so, donor) => edited(so, donor, pick),
      original,
    );
    const snapshots = [originals.get(original), compiledIfValid(changed)];
    if (snapshots[1] === undefined) {
      continue;
    }
    // Undoing the edits is an edit too.
    const directions = [snapshots, snapshots.toReversed()].map(([before, after]) => {
      return { before, after, widenings: diffPolicies(before, after).filter(isWidening) };
    });
    for (const identity of several(identities, 16)) {
      for (const question of several(questions, 50)) {
        const [was, is] = snapshots.map((snapshot) => allows(snapshot, identity, question));
        if (was === is) {
          continue;
        }
        const { before, after, widenings } = directions[is ? 0 : 1];
        const found = accountsFor(widenings, before, after, identity, question);
        if (found.length === 0 || found.includes(undefined)) {
          const sections = Object.keys({ ...original, ...changed }).filter(
            (key) => original[key] !== changed[key],
          );
          const shown = ({ document }) =>
            Object.fromEntries(sections.map((key) => [key, document[key]]));
          const decisions = [before, after].map((snapshot) => snapshot.check(identity, question));
          const facts = {
            pair,
            identity,
            question,
            decisions,
            widenings,
            before: shown(before),
            after: shown(after),
          };
          expect.fail(inspect(facts, { depth: null, breakLength: 200, compact: 9 }));
        }
        for (const { kind } of found) {
          met[kind]++;
        }
      }
    }
  }
  expect(KINDS.filter((kind) => met[kind] < 10)).toEqual([]);
});

test("a policy does not differ from itself", () => {
  for (const [generated, snapshot] of originals) {
    expect(diffPolicies(snapshot, compiled(generated))).toEqual([]);
  }
});
