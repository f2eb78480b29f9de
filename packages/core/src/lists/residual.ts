import { COMPARE, isNumber, toComparableText } from "../conditions/compare.ts";
import { type ConditionInput, compileOperand } from "../conditions/compile.ts";
import type { Expression, Operand } from "../conditions/syntax.ts";
import type { Condition } from "./types.ts";

/** What is left of a condition once all but the row is known. */
export type Residual = Condition | boolean;

/** Joins residuals, and drops what is already settled. */
export function joinResiduals(op: "and" | "or", parts: readonly Residual[]): Residual {
  const deciding = op === "or";
  if (parts.includes(deciding)) {
    return deciding;
  }
  const open = parts.filter((part) => typeof part === "object");
  const conditions = open.flatMap((part) => (part.op === op ? part.conditions : [part]));
  return conditions.length > 1 ? { op, conditions } : (conditions[0] ?? !deciding);
}

/** Fills the caller's values into a condition. */
export function toResidual(expression: Expression, input: ConditionInput): Residual {
  switch (expression.op) {
    case "and":
    case "or":
      return joinResiduals(
        expression.op,
        expression.parts.map((part) => toResidual(part, input)),
      );
    case "call":
      return { op: "call", name: expression.name };
    case "id": {
      const { text, alternatives: shapes } = expression.pattern;
      if (shapes.some((shape) => shape.form !== "exact")) {
        return { op: "matches", attribute: "id", pattern: text };
      }
      return toEquality(
        "id",
        shapes.map((shape) => shape.prefix),
      );
    }
    case "in":
      return reduceMembership(expression.left, expression.right, input);
    case "=":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=": {
      const { op, left } = expression;
      const value = compileOperand(expression.right)(input);
      if (left.kind !== "attribute") {
        return COMPARE[op](compileOperand(left)(input), value);
      }
      const attribute = left.path.join(".");
      if (op !== "=" && op !== "!=") {
        return isNumber(value) && { op, attribute, value };
      }
      const text = toComparableText(value);
      return text !== undefined && { op, attribute, value: text };
    }
    default:
      return false;
  }
}

function reduceMembership(element: Operand, list: Operand, input: ConditionInput): Residual {
  if (list.kind === "attribute") {
    const attribute = list.path.join(".");
    if (element.kind === "attribute") {
      return { op: "containsAttribute", attribute, element: element.path.join(".") };
    }
    const value = toComparableText(compileOperand(element)(input));
    return value !== undefined && { op: "contains", attribute, value };
  }
  const items = compileOperand(list)(input);
  if (element.kind !== "attribute") {
    return COMPARE.in(compileOperand(element)(input), items);
  }
  return (
    Array.isArray(items) &&
    toEquality(
      element.path.join("."),
      items.flatMap((item) => toComparableText(item) ?? []),
    )
  );
}

function toEquality(attribute: string, values: readonly string[]): Residual {
  const [value] = values;
  if (value === undefined) {
    return false;
  }
  return values.length === 1 ? { op: "=", attribute, value } : { op: "in", attribute, values };
}
