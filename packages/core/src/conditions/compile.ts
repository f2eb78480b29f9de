import type { Identity } from "../identity.ts";
import { matchesName } from "../patterns/name-pattern.ts";
import { readAttribute, valueAtDottedPath } from "../values.ts";
import { COMPARE, COMPARE_TIME, NULL_TESTS, toComparableText } from "./compare.ts";
import type { Expression, Operand } from "./syntax.ts";

/** What a condition is held against. */
export interface ConditionInput {
  readonly identity: Identity;
  /** The target workspace. */
  readonly workspace: string | undefined;
  /** The question's resource, if it has one. */
  readonly resource: Readonly<Record<string, unknown>> | undefined;
}

/** A function that a condition calls as `name()`. It is synchronous, and only `true` passes. */
export type ConditionFunction = (input: ConditionInput) => boolean;

/** The input of a compiled condition. */
export interface ConditionContext extends ConditionInput {
  /** Gives `$now`, in milliseconds since 1970. Default: `Date.now`. */
  readonly now?: (() => number) | undefined;
}

/** Turns a parsed condition into a function. */
export function compileCondition(
  expression: Expression,
  functions: ReadonlyMap<string, ConditionFunction>,
): (input: ConditionContext) => boolean {
  switch (expression.op) {
    case "and":
    case "or": {
      const parts = expression.parts.map((part) => compileCondition(part, functions));
      const deciding = expression.op === "or";
      return (input) => {
        for (const holds of parts) {
          if (holds(input) === deciding) {
            return deciding;
          }
        }
        return !deciding;
      };
    }
    case "id":
      return (input) => {
        const id = toComparableText(readAttribute(input.resource, "id"));
        return id !== undefined && matchesName(expression.pattern, id);
      };
    case "call":
      return wrapCustomFunction(functions.get(expression.name));
    case "is null":
    case "is not null": {
      const [read, test] = [compileOperand(expression.left), NULL_TESTS[expression.op]];
      return (input) => test(read(input));
    }
    case "<":
    case "<=":
    case ">":
    case ">=": {
      const operators = expression.right.kind === "now" ? COMPARE_TIME : COMPARE;
      return compileComparison(expression, operators[expression.op]);
    }
    default:
      return compileComparison(expression, COMPARE[expression.op]);
  }
}

function compileComparison(
  sides: { readonly left: Operand; readonly right: Operand },
  compare: (left: unknown, right: unknown) => boolean,
): (input: ConditionContext) => boolean {
  const [left, right] = [compileOperand(sides.left), compileOperand(sides.right)];
  return (input) => compare(left(input), right(input));
}

/** A function that gives an operand's value. */
export function compileOperand(operand: Operand): (input: ConditionContext) => unknown {
  switch (operand.kind) {
    case "literal":
      return () => operand.value;
    case "subject":
      return (input) => input.identity.subject;
    case "workspace":
      return (input) => input.workspace;
    case "department":
      return (input) => input.identity.department;
    case "now":
      return (input) => new Date(input.now?.() ?? Date.now());
    case "claim":
      return (input) => valueAtDottedPath(input.identity.claims, operand.path);
    case "attribute": {
      const { path } = operand;
      return (input) => {
        let value: unknown = input.resource;
        for (const key of path) {
          value = readAttribute(value, key);
        }
        return value;
      };
    }
    case "list": {
      const items = operand.items.map(compileOperand);
      return (input) => items.map((read) => read(input));
    }
  }
}

/** The app's function cannot break a decision: a throw, a promise or any other answer is false. */
function wrapCustomFunction(
  custom: ((input: ConditionInput) => unknown) | undefined,
): ConditionFunction {
  return ({ identity, workspace, resource }) => {
    try {
      const answer = custom?.({ identity, workspace, resource });
      if (answer instanceof Promise) {
        answer.catch(() => {});
      }
      return answer === true;
    } catch {
      return false;
    }
  };
}
