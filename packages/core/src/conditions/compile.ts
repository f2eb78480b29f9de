import type { Identity } from "../identity.ts";
import { matchesName } from "../patterns/name-pattern.ts";
import { ownProperty, valueAtDottedPath } from "../values.ts";
import { COMPARE, toComparableText } from "./compare.ts";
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

/** Turns a parsed condition into a function. */
export function compileCondition(
  expression: Expression,
  functions: ReadonlyMap<string, ConditionFunction>,
): ConditionFunction {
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
        const id = toComparableText(ownProperty(input.resource, "id"));
        return id !== undefined && matchesName(expression.pattern, id);
      };
    case "call":
      return wrapCustomFunction(functions.get(expression.name));
    default: {
      const [left, right, compare] = [
        compileOperand(expression.left),
        compileOperand(expression.right),
        COMPARE[expression.op],
      ];
      return (input) => compare(left(input), right(input));
    }
  }
}

/** A function that gives an operand's value. */
export function compileOperand(operand: Operand): (input: ConditionInput) => unknown {
  switch (operand.kind) {
    case "literal":
      return () => operand.value;
    case "subject":
      return (input) => input.identity.subject;
    case "workspace":
      return (input) => input.workspace;
    case "department":
      return (input) => input.identity.department;
    case "claim":
      return (input) => valueAtDottedPath(input.identity.claims, operand.path);
    case "attribute": {
      const { path } = operand;
      return (input) => {
        let value: unknown = input.resource;
        for (const key of path) {
          value = ownProperty(value, key);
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
