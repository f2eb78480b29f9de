import { matchesName } from "./patterns.ts";

/** An own property, or nothing. */
export const own = (value, key) =>
  typeof value === "object" && value !== null && Object.hasOwn(value, key) ? value[key] : undefined;

const lookUp = (value, dotted) => dotted.split(".").reduce(own, value);
const hasText = (value) => ["string", "number", "boolean"].includes(typeof value);

function compare(left, op, right) {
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
export function holds(condition, asking) {
  if (condition.call) {
    return RESULTS[condition.call] === true;
  }
  if (condition.op === "and") {
    return condition.parts.every((part) => holds(part, asking));
  }
  if (condition.op === "or") {
    return condition.parts.some((part) => holds(part, asking));
  }
  return compare(read(condition.left, asking), condition.op, read(condition.right, asking));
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
  if (op === "contains") {
    return compare(value, "in", found);
  }
  if (op === "containsAttribute") {
    return compare(lookUp(row, condition.element), "in", found);
  }
  return compare(found, op, op === "in" ? condition.values : value);
}
