import type * as z from "zod";
import { ConfigError, type Problem } from "../errors.ts";
import { didYouMean, suggestKey } from "../suggest.ts";
import { isRecord } from "../values.ts";

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  map: "an object",
  record: "an object",
  function: "a function",
};

/**
 * Parses input, or says everything that is wrong with it. A custom issue's `params.hint` becomes
 * the hint. No message repeats a value, as options can hold secrets.
 */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): { value?: z.output<Schema>; problems: Problem[] } {
  const knownKeys = new Map<unknown, string[]>();
  const result = schema.safeParse(input, {
    reportInput: true,
    error: (issue) => {
      // A finished issue no longer points at its schema, but it keeps the same `keys` array.
      if (issue.code === "unrecognized_keys") {
        knownKeys.set(issue.keys, listKnownKeys(issue.inst));
      }
      return describeIssue(issue);
    },
  });
  if (result.success) {
    return { value: result.data, problems: [] };
  }
  return { problems: result.error.issues.flatMap((issue) => toProblems(issue, [], knownKeys)) };
}

/** Parses options, or throws a `ConfigError` with all their problems. */
export function parseOrThrow<Schema extends z.ZodType>(
  schema: Schema,
  options: unknown,
): z.output<Schema> {
  const { value, problems } = validate(schema, options);
  if (value === undefined) {
    throw new ConfigError("invalid_options", problems);
  }
  return value;
}

function listKnownKeys(schema: unknown): string[] {
  return isRecord(schema) && isRecord(schema.shape) ? Object.keys(schema.shape) : [];
}

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      return mustBe(TYPE_NAMES[issue.expected] ?? issue.expected, issue.input);
    case "invalid_value":
      return mustBe(issue.values.map((value) => JSON.stringify(value)).join(" or "), issue.input);
    case "too_small":
      if (issue.origin !== "number") {
        return issue.minimum === 1 ? "must not be empty" : undefined;
      }
      return `must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`;
    case "too_big":
      return `must be at most ${issue.maximum}${issue.origin === "string" ? " characters long" : ""}`;
    case "invalid_union":
      return "has none of the accepted forms";
    default:
      return undefined;
  }
}

function mustBe(expected: string, input: unknown): string {
  if (input === undefined) {
    return `is missing, and must be ${expected}`;
  }
  return input === null ? `is empty, and must be ${expected}` : `must be ${expected}`;
}

function toProblems(
  issue: Issue,
  parent: Problem["path"],
  knownKeys: Map<unknown, string[]>,
): Problem[] {
  const path = [
    ...parent,
    ...issue.path.map((key) => (typeof key === "number" ? key : String(key))),
  ];
  if (issue.code === "unrecognized_keys") {
    const known = knownKeys.get(issue.keys) ?? [];
    const all = known.length > 0 ? `The known keys are ${known.join(", ")}.` : undefined;
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: "unknown key",
      hint: suggestKey(key, known) ?? all,
    }));
  }
  if (issue.code === "invalid_union" && "options" in issue && Array.isArray(issue.options)) {
    const known = issue.options.map(String);
    const given = isRecord(issue.input) ? issue.input[issue.discriminator ?? ""] : undefined;
    const hint = typeof given === "string" ? didYouMean(given, known) : undefined;
    return [{ path, message: mustBe(known.map((name) => `"${name}"`).join(" or "), given), hint }];
  }
  if (issue.code === "invalid_union" && issue.errors.length > 0) {
    const intended = issue.errors.find((branch) => !branch.some(isOtherForm));
    if (intended) {
      return intended.flatMap((inner) => toProblems(inner, path, knownKeys));
    }
    const mismatches = issue.errors.flat().filter(isOtherForm);
    const forms = new Set(
      mismatches.map((mismatch) => mismatch.message.replace(/^.*must be /, "")),
    );
    return [
      {
        path,
        message: mustBe([...forms].join(" or "), issue.input),
        hint: mismatches.map(findHint).find(Boolean),
      },
    ];
  }
  return [{ path, message: issue.message, hint: findHint(issue) }];
}

/** Whether a branch of a union failed because the value has another form altogether. */
function isOtherForm(issue: Issue): boolean {
  return (
    issue.path.length === 0 && (issue.code === "invalid_type" || issue.code === "invalid_value")
  );
}

function findHint(issue: Issue): string | undefined {
  if (issue.code === "custom" && typeof issue.params?.hint === "string") {
    return issue.params.hint;
  }
  if (issue.code !== "invalid_value" || typeof issue.input !== "string") {
    return undefined;
  }
  return didYouMean(issue.input, issue.values.map(String));
}
