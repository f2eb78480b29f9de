import { ConfigError, compilePolicy } from "claimgate/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as random from "./generators.ts";
import { printCondition, printGrant } from "./print.ts";

const EXPRESSION = [
  ...[
    " on ",
    " where ",
    " and ",
    " or ",
    " in ",
    " not ",
    " is ",
    "null",
    "$now",
    "read",
    "docs",
    "manage",
    "role:",
    "user:",
    "yes()",
    "a.b",
    "__proto__",
  ],
  ...["$subject", "$claims.", "constructor()", "1e999", "!=", "<=", ..."$*:,. ()[]{}=<\"'\\7-\n"],
];
const PATTERN = [
  ..."*?[]{},\\!^-|()+@./a1Z%$\n😀",
  "**",
  "..",
  "/**",
  "[a-c]",
  "[z-a]",
  "{a,b}",
  "{1..9}",
  "[:alpha:]",
  "\ud800",
];

const soup = (words) =>
  fc.array(fc.constantFrom(...words), { maxLength: 10 }).map((parts) => parts.join(""));

/**
 * Any text, runs of the language's own words, right texts with a slip in them, and very long or
 * deep ones.
 */
function textLike(words, right) {
  const slipped = fc
    .tuple(right, fc.nat(), fc.nat(2), fc.constantFrom("", ...words))
    .map(
      ([text, at, cut, word]) =>
        text.slice(0, at % text.length) + word + text.slice((at % text.length) + cut),
    );
  const long = fc
    .tuple(fc.constantFrom(...words), fc.constantFrom(33, 300, 5000), right)
    .map(([word, count, text]) => word.repeat(count) + text);
  return fc.oneof(fc.string({ unit: "binary" }), soup(words), slipped, slipped, long);
}

const grant = random.expression.map(printGrant);
const pathPattern = textLike(PATTERN, fc.constantFrom("/v1/**/{a,b}/*.[a-c]?", "/**"));
const withGrant = (text) => ({ roles: { reader: { grants: [text] } } });
const withPersona = (rules) => ({ personas: { user: { roles: ["reader"], ...rules } } });
const reading = { capability: "docs:read", resource: { id: "d1", author: "ana" } };

test.each([
  {
    name: "a grant",
    text: textLike(EXPRESSION, grant),
    policyOf: withGrant,
    path: ["roles", "reader", "grants", 0],
    question: reading,
  },
  {
    name: "a rule",
    text: textLike(
      EXPRESSION,
      grant.map((text) => `role:reader:${text}`),
    ),
    policyOf: (text) => ({ roles: { reader: {} }, rules: [text] }),
    path: ["rules", 0],
    question: reading,
  },
  {
    name: "a condition",
    text: textLike(
      EXPRESSION,
      random.condition.map((condition) => printCondition(condition)),
    ),
    policyOf: (text) => withGrant(`read on docs where ${text}`),
    path: ["roles", "reader", "grants", 0],
    question: reading,
  },
  {
    name: "a name pattern",
    text: textLike(PATTERN, fc.constantFrom("sql_{a,b}*[a-c]?", "a\\*{b,{c,d}}[!x]")),
    policyOf: (text) => withPersona({ tools: { allow: [text] } }),
    path: ["personas", "user", "tools", "allow", 0],
    question: { tool: "sql_aab1" },
  },
  {
    name: "a path pattern",
    text: fc.oneof(
      pathPattern,
      pathPattern.map((text) => `/${text}`),
    ),
    policyOf: (text) =>
      withPersona({ apiRoutes: [{ connection: "crm", paths: [text], action: "deny" }] }),
    path: ["personas", "user", "apiRoutes", 0, "paths", 0],
    question: { connection: "crm", route: { method: "GET", path: "/v1/a/x.a1" } },
  },
])(
  "any text as $name gives a working policy or a located error",
  ({ text, policyOf, path, question }) => {
    const capabilities = ["docs", "__proto__", "constructor"].flatMap((type) => [
      `${type}:read`,
      `${type}:constructor`,
    ]);
    const conditions = { yes: () => true, no: () => false, truthy: () => 1 };
    const counts = { loaded: 0, refused: 0 };
    const property = fc.property(text, (written) => {
      let policy: ReturnType<typeof compilePolicy>;
      try {
        policy = compilePolicy({ version: 1, capabilities, ...policyOf(written) }, { conditions });
      } catch (error) {
        if (!(error instanceof ConfigError)) {
          throw error;
        }
        expect(error.problems).not.toEqual([]);
        for (const problem of error.problems) {
          expect(problem.path).toEqual(path);
        }
        counts.refused++;
        return;
      }
      // An exception inside the evaluator would surface as this kind.
      expect(policy.check({ subject: "ana", roles: ["reader"] }, question).reason.kind).not.toBe(
        "invalid_question",
      );
      counts.loaded++;
    });
    fc.assert(property, { seed: 3, numRuns: 600 });
    expect(Math.min(counts.loaded, counts.refused)).toBeGreaterThan(30);
  },
);
