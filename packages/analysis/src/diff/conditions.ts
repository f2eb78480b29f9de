import type { Expression } from "@claimgate/core";
import { PatternSet } from "../patterns/containment.ts";

/**
 * Whether one condition holds only where another does, as far as their `and`, `or`, lists and ids
 * show.
 */
export function implies(narrow: Expression, wide: Expression): boolean {
  const [narrowParts, wideParts] = [expandNotIn(narrow), expandNotIn(wide)];
  if (narrowParts !== narrow || wideParts !== wide) {
    return implies(narrowParts, wideParts);
  }
  if (narrow.op === "or") {
    return narrow.parts.every((part) => implies(part, wide));
  }
  if (wide.op === "and") {
    return wide.parts.every((part) => implies(narrow, part));
  }
  if (narrow.op === "and") {
    // Neither side can be taken apart first: `(a or b) and c` implies `a or b`, and `a and b`
    // implies `(a and b) or c`.
    const conjunctions =
      wide.op === "or" ? listAlternatives(wide).filter(({ op }) => op === "and") : [];
    return (
      narrow.parts.some((part) => implies(part, wide)) ||
      conjunctions.some((part) => implies(narrow, part))
    );
  }
  if (wide.op === "or") {
    return wide.parts.some((part) => implies(narrow, part));
  }
  if (narrow.op === "id" && wide.op === "id") {
    return new PatternSet([wide.pattern.text]).covers(narrow.pattern.text);
  }
  const cases = new Set(listCases(wide));
  return listCases(narrow).every((one) => cases.has(one));
}

/** `a not in [x, y]` as `a != x and a != y`. */
function expandNotIn(condition: Expression): Expression {
  if (
    condition.op !== "not in" ||
    condition.right.kind !== "list" ||
    condition.right.items.length === 0
  ) {
    return condition;
  }
  const { left } = condition;
  return { op: "and", parts: condition.right.items.map((right) => ({ op: "!=", left, right })) };
}

function listAlternatives(condition: Expression): Expression[] {
  return condition.op === "or" ? condition.parts.flatMap(listAlternatives) : [condition];
}

/** A comparison as text, once for each item if it is `in` a list. */
function listCases(comparison: Expression): string[] {
  const cases =
    comparison.op === "in" && comparison.right.kind === "list"
      ? comparison.right.items.map((right) => ["=", comparison.left, right])
      : ["right" in comparison ? [comparison.op, comparison.left, comparison.right] : comparison];
  return cases.map((one) =>
    JSON.stringify(one, (_, value) => (typeof value === "bigint" ? [`${value}`] : value)),
  );
}
