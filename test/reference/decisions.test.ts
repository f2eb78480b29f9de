// The comparisons use node:assert, which costs far less than `expect` over tens of thousands of
// decisions.
import { deepStrictEqual } from "node:assert";
import { compilePolicy } from "claimgate/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { NOW, RESULTS, rowMeets } from "./conditions.ts";
import { ALLOWS, evaluate } from "./evaluator.ts";
import * as random from "./generators.ts";
import { printPolicy } from "./print.ts";

const DENIALS = [
  ...[
    "unauthenticated",
    "invalid_question",
    "wrong_workspace",
    "unknown_capability",
    "missing_capability",
  ],
  ...[
    "condition_failed",
    "missing_role",
    "missing_scope",
    "not_owner",
    "unknown_method",
    "no_persona",
  ],
  ...[
    "wrong_persona",
    "tool_deny",
    "tool_not_allowed",
    "connection_deny",
    "connection_not_allowed",
    "route_deny",
  ],
  ...[
    "route_not_allowed",
    "invalid_path",
    "unknown_entity",
    "user_deny",
    "role_deny",
    "department_deny",
    "not_assigned",
  ],
  ...["resource_deny", "resource_not_allowed", "prompt_deny", "prompt_not_allowed"],
  ...["insufficient_acr", "login_too_old"],
];
const conditions = Object.fromEntries(
  Object.entries(RESULTS).map(([name, result]) => [name, () => result]),
);
const several = (item, maxLength) => fc.array(item, { minLength: 1, maxLength, size: "max" });

/** Runs `compare` for every caller and every question of each random policy. */
function forAll(numRuns, question, compare) {
  const property = fc.property(
    random.policy,
    several(random.identity, 10),
    several(question, 30),
    (policy, identities, questions) => {
      const compiled = compilePolicy(printPolicy(policy), { conditions, now: () => NOW });
      for (const identity of identities) {
        for (const asked of questions) {
          compare(compiled, policy, identity, asked);
        }
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns });
}

test("check and can agree with the reference, on every kind of reason", () => {
  const reached = new Set();
  forAll(300, random.question, (compiled, policy, identity, question) => {
    const expected = evaluate(policy, identity, question);
    const { allowed, reason, persona } = compiled.check(identity, question);
    const actual = { allowed, kind: reason.kind, ...("persona" in expected && { persona }) };
    deepStrictEqual(
      { ...actual, can: compiled.can(identity, question) },
      { ...expected, can: expected.allowed },
    );
    reached.add(reason.kind);
  });
  expect([...reached].sort()).toEqual([...ALLOWS, ...DENIALS].sort());
});

test("filterTools keeps the tools that the reference allows", () => {
  const sizes = new Set();
  forAll(80, random.toolQuestion, (compiled, policy, identity, question) => {
    const expected = random.TOOLS.filter(
      (tool) => evaluate(policy, identity, { ...question, tool }).allowed,
    );
    deepStrictEqual(compiled.filterTools(identity, random.TOOLS, question), expected);
    sizes.add(expected.length);
  });
  expect(sizes.size).toBeGreaterThan(random.TOOLS.length / 2);
});

test("filter selects the rows that the reference allows", () => {
  const reached = new Set();
  const note = ({ op, conditions = [] }) => {
    reached.add(op);
    conditions.forEach(note);
  };
  forAll(
    150,
    fc.tuple(random.listQuestion, several(random.row, 6)),
    (compiled, policy, identity, [question, rows]) => {
      const { kind, condition, workspace } = compiled.filter(identity, question);
      const selected = rows.map((row) =>
        kind === "conditional" ? rowMeets(condition, row) : kind === "always",
      );
      deepStrictEqual(
        selected,
        rows.map((resource) => evaluate(policy, identity, { ...question, resource }).allowed),
      );
      if (kind !== "never") {
        deepStrictEqual(workspace, question.workspace ?? identity?.workspace);
      }
      note(condition ?? { op: kind });
    },
  );
  expect([...reached].sort()).toEqual(
    [
      "always never and or = != < <= > >= in contains containsAttribute matches call",
      "isNull isNotNull notIn notContains notContainsAttribute time",
    ]
      .flatMap((ops) => ops.split(" "))
      .sort(),
  );
});
