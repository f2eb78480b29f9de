import { COMPARE, isNumber, toComparableText } from "../conditions/compare.ts";
import { type ConditionContext, compileCondition, compileOperand } from "../conditions/compile.ts";
import type { Expression, Known, Operand, Ordering } from "../conditions/syntax.ts";
import { type Scalar, withTypedValues } from "./typed-values.ts";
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
export function toResidual(expression: Expression, input: ConditionContext): Residual {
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
      const { text, alternatives } = expression.pattern;
      if (alternatives.some(({ form }) => form !== "exact")) {
        return { op: "matches", attribute: "id", pattern: text };
      }
      return toEquality(
        "id",
        alternatives.map(({ prefix }) => prefix),
      );
    }
    case "in":
    case "not in":
      return reduceMembership(expression.op, expression.left, expression.right, input);
  }
  if (expression.left.kind !== "attribute") {
    return compileCondition(expression, new Map())(input);
  }
  const attribute = expression.left.path.join(".");
  switch (expression.op) {
    case "is null":
      return { op: "isNull", attribute };
    case "is not null":
      return { op: "isNotNull", attribute };
    case "=":
    case "!=": {
      const value = readScalar(expression.right, input);
      return (
        value !== undefined &&
        withTypedValues({ op: expression.op, attribute, value: String(value) }, [value])
      );
    }
    default:
      return reduceOrder(attribute, expression.op, expression.right, input);
  }
}

function reduceOrder(
  attribute: string,
  operator: Ordering,
  limit: Known,
  input: ConditionContext,
): Residual {
  const value = compileOperand(limit)(input);
  if (limit.kind === "now" && value instanceof Date) {
    return { op: "time", attribute, operator, now: value.toISOString() };
  }
  return isNumber(value) && { op: operator, attribute, value };
}

function reduceMembership(
  op: "in" | "not in",
  element: Operand,
  list: Operand,
  input: ConditionContext,
): Residual {
  if (list.kind === "attribute") {
    const attribute = list.path.join(".");
    const test = op === "in" ? "contains" : "notContains";
    if (element.kind === "attribute") {
      return { op: `${test}Attribute`, attribute, element: element.path.join(".") };
    }
    const value = readScalar(element, input);
    return (
      value !== undefined && withTypedValues({ op: test, attribute, value: String(value) }, [value])
    );
  }
  const items = compileOperand(list)(input);
  if (element.kind !== "attribute") {
    return COMPARE[op](compileOperand(element)(input), items);
  }
  if (!Array.isArray(items)) {
    return false;
  }
  const attribute = element.path.join(".");
  const scalars =
    list.kind === "list" ? list.items.map((item) => readScalar(item, input)) : items.map(toScalar);
  const values = scalars.filter((value) => value !== undefined);
  if (op === "in") {
    return toEquality(attribute, values);
  }
  // Nothing differs from an unfit item.
  return (
    !scalars.includes(undefined) &&
    withTypedValues({ op: "notIn", attribute, values: values.map(String) }, values)
  );
}

function toEquality(attribute: string, typed: readonly Scalar[]): Residual {
  const values = typed.map(String);
  const [value] = values;
  if (value === undefined) {
    return false;
  }
  return withTypedValues(
    values.length === 1 ? { op: "=", attribute, value } : { op: "in", attribute, values },
    typed,
  );
}

function readScalar(operand: Known, input: ConditionContext): Scalar | undefined {
  const value = compileOperand(operand)(input);
  // The parser keeps these two words as text.
  if (operand.kind === "literal" && (value === "true" || value === "false")) {
    return value === "true";
  }
  return toScalar(value);
}

function toScalar(value: unknown): Scalar | undefined {
  return typeof value === "boolean" || isNumber(value) ? value : toComparableText(value);
}
