import { matchesName } from "./patterns.ts";

/** An own property, or nothing. */
export const own = (value, key) =>
  typeof value === "object" && value !== null && Object.hasOwn(value, key) ? value[key] : undefined;

const lookUp = (value, dotted) => dotted.split(".").reduce(own, value);
const hasText = (value) => ["string", "number", "boolean"].includes(typeof value);

/** The time at which every generated question is asked. */
export const NOW = Date.parse("2030-01-01T00:00:00Z");

/** Generated text is a time only if it ends in its zone. */
const readTime = (value) =>
  value instanceof Date || (typeof value === "string" && value.endsWith("Z"))
    ? new Date(value).getTime()
    : undefined;

function compare(left, op, right) {
  if (op === "is null") {
    return left === null;
  }
  if (op === "is not null") {
    return left !== null && left !== undefined;
  }
  if (op === "not in") {
    return (
      hasText(left) && Array.isArray(right) && right.every((item) => compare(left, "!=", item))
    );
  }
  if (op === "in") {
    return Array.isArray(right) && right.some((item) => compare(left, "=", item));
  }
  if (!hasText(left) || !hasText(right)) {
    return false;
  }
  if (op === "=" || op === "==") {
    return String(left) === String(right);
  }
  if (op === "!=") {
    return String(left) !== String(right);
  }
  if (typeof left !== "number" || typeof right !== "number") {
    return false;
  }
  return { "<": left < right, "<=": left <= right, ">": left > right, ">=": left >= right }[op];
}

function read(operand, { identity, target, resource }) {
  if ("attribute" in operand) {
    return lookUp(resource, operand.attribute);
  }
  if ("variable" in operand) {
    const { subject, department, claims } = identity;
    return lookUp({ subject, department, claims, workspace: target }, operand.variable);
  }
  return operand.list ?? operand.word ?? operand.literal;
}

/** The functions that generated conditions call, by the value that each returns. */
export const RESULTS = { yes: true, no: false, truthy: 1 };

/** Whether the condition of a grant holds. */
export function holds(condition, context) {
  if (condition.call) {
    return RESULTS[condition.call] === true;
  }
  if (condition.op === "and") {
    return condition.parts.every((part) => holds(part, context));
  }
  if (condition.op === "or") {
    return condition.parts.some((part) => holds(part, context));
  }
  const { left, op, right } = condition;
  if (left.variable === "now" || right?.variable === "now") {
    const [from, to] = [left, right].map((side) =>
      side.variable === "now" ? NOW : readTime(read(side, context)),
    );
    return compare(from, op, to);
  }
  return compare(read(left, context), op, right && read(right, context));
}

/** Whether a grant's ID pattern matches. */
export const matchesId = (pattern, id) => hasText(id) && matchesName(pattern, String(id));

/** Whether a row meets the condition that `filter` gave. */
export function rowMeets(condition, row) {
  const { op, conditions, attribute, value } = condition;
  if (op === "and") {
    return conditions.every((part) => rowMeets(part, row));
  }
  if (op === "or") {
    return conditions.some((part) => rowMeets(part, row));
  }
  if (op === "call") {
    return RESULTS[condition.name] === true;
  }
  const found = lookUp(row, attribute);
  if (op === "matches") {
    return matchesId(condition.pattern, found);
  }
  if (op === "isNull" || op === "isNotNull") {
    return compare(found, op === "isNull" ? "is null" : "is not null");
  }
  if (op === "time") {
    return compare(readTime(found), condition.operator, readTime(condition.now));
  }
  if (op === "notIn") {
    return compare(found, "not in", condition.values);
  }
  if (op === "notContains") {
    return compare(value, "not in", found);
  }
  if (op === "notContainsAttribute") {
    return compare(lookUp(row, condition.element), "not in", found);
  }
  if (op === "contains") {
    return compare(value, "in", found);
  }
  if (op === "containsAttribute") {
    return compare(lookUp(row, condition.element), "in", found);
  }
  return compare(found, op, op === "in" ? condition.values : value);
}
