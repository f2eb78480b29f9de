import type { Condition } from "./types.ts";

/** A value that equality can compare. */
export type Scalar = string | number | bigint | boolean;

// A condition holds its values as text, and that shape is released. An ORM wants 42 and `false`.
const typedValues = new WeakMap<Condition, readonly Scalar[]>();

/** Remembers the types that a condition's values had in the policy or in the claims. */
export function withTypedValues(condition: Condition, values: readonly Scalar[]): Condition {
  typedValues.set(condition, values);
  return condition;
}

/** A condition's values in those types. A copy of a condition has only their text. */
export function getTypedValues(condition: Condition, texts: readonly string[]): readonly Scalar[] {
  const typed = typedValues.get(condition);
  return texts.map((text, at) => {
    const value = typed?.[at];
    return value !== undefined && String(value) === text ? value : text;
  });
}
