import type { Trace } from "@claimgate/analysis";
import {
  Diagnostics,
  type Expression,
  type Model,
  type Operand,
  parseGrant,
  parseRule,
} from "@claimgate/core";

/** What conditions read of the resource and of the claims, as dotted paths. */
export interface ConditionInputs {
  readonly attributes: string[];
  readonly claims: string[];
}

/**
 * What the failed steps read, or `undefined` if no condition and no step-up check is among them.
 */
export function findConditionInputs(
  { functions }: Model,
  steps: Trace["steps"],
): ConditionInputs | undefined {
  const failed = steps.filter(({ allowed }) => !allowed);
  const parts = failed.map(({ part }) => part).filter((part) => typeof part === "object");
  const stepUpClaims = [
    ...(parts.some(({ acr }) => acr !== undefined) ? ["acr"] : []),
    ...(parts.some(({ maxAge }) => maxAge !== undefined) ? ["auth_time"] : []),
  ];
  const conditions = failed
    .flatMap(({ rules }) => rules)
    .filter(({ path }) => path[0] === "rules" || path.at(-2) === "grants")
    .map(
      ({ path, text }) =>
        new Diagnostics().parse([], () =>
          parseGrant(path[0] === "rules" ? parseRule(text, functions).grant : text, functions),
        )?.condition,
    )
    .filter((condition) => condition !== undefined);
  const operands = conditions.flatMap(listOperands);
  const listPaths = (kind: "attribute" | "claim") => [
    ...new Set(
      operands.flatMap((operand) => (operand.kind === kind ? [operand.path.join(".")] : [])),
    ),
  ];
  return conditions.length + stepUpClaims.length > 0
    ? {
        attributes: listPaths("attribute"),
        claims: [...new Set([...listPaths("claim"), ...stepUpClaims])],
      }
    : undefined;
}

function listOperands(condition: Expression): Operand[] {
  if ("parts" in condition) {
    return condition.parts.flatMap(listOperands);
  }
  const sides =
    "left" in condition ? [condition.left, ...("right" in condition ? [condition.right] : [])] : [];
  return sides.flatMap((side): Operand[] => (side.kind === "list" ? [...side.items] : [side]));
}
