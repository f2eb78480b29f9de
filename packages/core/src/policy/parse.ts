import type { Path } from "../diagnostics.ts";
import type { Problem } from "../errors.ts";
import { type PolicyDocument, policySchema } from "../model/schema.ts";
import { snakeCase } from "../schema/fields.ts";
import { isPlain } from "../schema/kit.ts";
import { validate } from "../schema/validate.ts";

const MAX_PROBLEMS_SET_ASIDE = 50;
const MAX_ROUNDS = 4;

/**
 * Checks the form of one source. With problems, `document` is what remains once their places are
 * set aside: it is never served, but its names can be checked too, so that one run reports
 * everything.
 */
export function parseSource(input: unknown): {
  document: PolicyDocument | undefined;
  problems: Problem[];
} {
  try {
    let result = validate(policySchema, input);
    const { problems } = result;
    let rest = input;
    for (
      let round = 0;
      round < MAX_ROUNDS && result.value === undefined && canSetAside(result.problems);
      round++
    ) {
      rest = result.problems.reduce((value, { path }) => omitPath(value, path), rest);
      result = validate(policySchema, rest);
    }
    return { document: result.value, problems };
  } catch (error) {
    if (!(error instanceof RangeError)) {
      throw error;
    }
    return {
      document: undefined,
      problems: [{ path: [], message: "the policy nests too deeply, or holds itself" }],
    };
  }
}

/** Without its capabilities, every grant in the policy would look wrong. */
function canSetAside(problems: readonly Problem[]): boolean {
  const hidesNames = ({ path, hint }: Problem) =>
    path[0] === "capabilities" || (path.length <= 1 && hint?.includes('"capabilities"') === true);
  return problems.length <= MAX_PROBLEMS_SET_ASIDE && !problems.some(hidesNames);
}

/** A copy without the place. A list goes whole, so that the indexes in later problems stay true. */
function omitPath(value: unknown, [key, ...rest]: Path): unknown {
  if (typeof key !== "string" || !(value instanceof Map || isPlain(value))) {
    return undefined;
  }
  const entries = new Map<unknown, unknown>(value instanceof Map ? value : Object.entries(value));
  const written = entries.has(key) ? key : snakeCase(key);
  if (!entries.has(written)) {
    return undefined;
  }
  const remaining = omitPath(entries.get(written), rest);
  if (remaining === undefined) {
    entries.delete(written);
  } else {
    entries.set(written, remaining);
  }
  return entries;
}
