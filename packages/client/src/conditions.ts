import type { PermissionCondition } from "@claimgate/core";
// Not through the package's index, which would bring the whole evaluator into the browser.
import { COMPARE, COMPARE_TIME, toComparableText } from "../../core/src/conditions/compare.ts";

type Pattern = Extract<PermissionCondition, { op: "matches" }>["alternatives"][number];

/** Whether a row meets a condition. */
export function meets(row: unknown, condition: PermissionCondition): boolean {
  if ("conditions" in condition) {
    return condition.conditions[condition.op === "or" ? "some" : "every"]((part) =>
      meets(row, part),
    );
  }
  const value = readPath(row, condition.attribute);
  switch (condition.op) {
    case "=":
    case "!=":
      return COMPARE[condition.op](value, condition.value);
    case "<":
    case "<=":
    case ">":
    case ">=":
      return COMPARE[condition.op](
        value,
        typeof condition.value === "string" ? BigInt(condition.value) : condition.value,
      );
    case "time":
      return COMPARE_TIME[condition.operator](value, new Date());
    case "isNull":
      return value === null;
    case "isNotNull":
      return value !== null && value !== undefined;
    case "in":
    case "notIn":
      return COMPARE[condition.op === "in" ? "in" : "not in"](value, condition.values);
    case "contains":
    case "notContains":
      return COMPARE[condition.op === "contains" ? "in" : "not in"](condition.value, value);
    case "containsAttribute":
    case "notContainsAttribute":
      return COMPARE[condition.op === "containsAttribute" ? "in" : "not in"](
        readPath(row, condition.element),
        value,
      );
    case "matches": {
      const text = toComparableText(value);
      return (
        text !== undefined && condition.alternatives.some((pattern) => matches(pattern, [...text]))
      );
    }
    default:
      return false;
  }
}

/** An own property, or a getter of a class, as on the server. */
export function readAttribute(holder: unknown, key: string): unknown {
  for (
    let owner = holder;
    typeof owner === "object" && owner;
    owner = Object.getPrototypeOf(owner)
  ) {
    const property = Object.getOwnPropertyDescriptor(owner, key);
    if (property) {
      const isAttribute = owner === holder || (property.get && key !== "__proto__");
      return isAttribute ? Reflect.get(owner, key, holder) : undefined;
    }
  }
  return undefined;
}

function readPath(row: unknown, path: string): unknown {
  return path.split(".").reduce(readAttribute, row);
}

// Only the last star is ever tried again, so no pattern takes exponential time.
function matches(pattern: Pattern, characters: readonly string[]): boolean {
  let [next, star, resume] = [0, -1, 0];
  for (let at = 0; at < characters.length; ) {
    const token = pattern[next];
    if (token === null) {
      [star, resume] = [++next, at];
    } else if (token !== undefined && accepts(token, characters[at] ?? "")) {
      next++;
      at++;
    } else if (star < 0) {
      return false;
    } else {
      [next, at] = [star, ++resume];
    }
  }
  return pattern.slice(next).every((token) => token === null);
}

function accepts(token: NonNullable<Pattern[number]>, character: string): boolean {
  const point = character.codePointAt(0) ?? 0;
  return typeof token === "string"
    ? token === character
    : token.negated !== token.ranges.some(([low, high]) => low <= point && point <= high);
}
