import type { ConditionFunction } from "../conditions/compile.ts";
import { parseCondition } from "../conditions/parse.ts";
import type { Expression } from "../conditions/syntax.ts";
import { compileNamePattern, type NamePattern } from "../patterns/name-pattern.ts";
import { escapePattern } from "../patterns/tokens.ts";
import { SyntaxProblem } from "../syntax-error.ts";

const MAX_EXPRESSION_LENGTH = 4096;
const ON = /\son(?:\s|$)/;
const FORM = "Write ACTIONS on TYPE[:ID] [where CONDITION].";

/** A grant, taken apart. */
export interface ParsedGrant {
  /** Name patterns over the capabilities, one for each action. */
  readonly patterns: readonly string[];
  /** What the ID and the `where` demand, if anything. */
  readonly condition: Expression | undefined;
  /** The text after `where`. */
  readonly where?: string;
}

/** Whom a rule is for. */
export type RuleSubject = { kind: "everyone" } | { kind: "role" | "user"; name: string };

type Functions = ReadonlyMap<string, ConditionFunction>;

/** Parses a role's grant: a name pattern, or `ACTIONS on TYPE[:ID] [where CONDITION]`. */
export function parseGrant(text: string, functions: Functions): ParsedGrant {
  const on = findOn(text);
  return on < 0
    ? { patterns: [text], condition: undefined }
    : parseExpression(text, 0, on, functions);
}

/** Parses a rule: `SUBJECT:ACTIONS on ...`, cut at the last colon before ` on `. */
export function parseRule(
  text: string,
  functions: Functions,
): ParsedGrant & { subject: RuleSubject; grant: string } {
  const on = findOn(text);
  const hint = "Write SUBJECT:ACTIONS on TYPE, as in role:editor:read on documents.";
  if (on < 0) {
    throw new SyntaxProblem('expected " on "', text.length, hint);
  }
  const colon = text.lastIndexOf(":", on);
  const [, prefix, name = ""] =
    /^(?:(role|user):)?(.*)$/s.exec(text.slice(0, Math.max(colon, 0)).trim()) ?? [];
  if (name === "") {
    throw new SyntaxProblem("expected a subject", 0, hint);
  }
  const subject: RuleSubject =
    prefix === undefined && name === "user"
      ? { kind: "everyone" }
      : { kind: prefix === "role" ? "role" : "user", name };
  return {
    subject,
    grant: text.slice(colon + 1),
    ...parseExpression(text, colon + 1, on, functions),
  };
}

function findOn(text: string): number {
  const bytes =
    text.length * 3 > MAX_EXPRESSION_LENGTH ? new TextEncoder().encode(text).length : text.length;
  if (bytes <= MAX_EXPRESSION_LENGTH) {
    return text.search(ON);
  }
  throw new SyntaxProblem(
    `the expression is longer than ${MAX_EXPRESSION_LENGTH} bytes`,
    undefined,
    "Split it in several.",
  );
}

function parseExpression(
  text: string,
  start: number,
  on: number,
  functions: Functions,
): ParsedGrant {
  const actions = parseActions(text.slice(start, on), start);
  const afterOn = on + " on".length;
  const [, gap = "", target = "", secondGap = ""] =
    /^(\s*)(\S*)(\s*)/.exec(text.slice(afterOn)) ?? [];
  const targetAt = afterOn + gap.length;
  const restAt = targetAt + target.length + secondGap.length;

  const [type = ""] = target.split(":", 1);
  if (type === "") {
    throw new SyntaxProblem("expected a type", targetAt, FORM);
  }
  compilePatternAt(type, targetAt);
  const id = type === target ? "*" : target.slice(type.length + 1);
  const parts: Expression[] =
    id === "*" ? [] : [{ op: "id", pattern: compilePatternAt(id, targetAt + type.length + 1) }];
  if (restAt < text.length) {
    if (!/^where(?:[\s(]|$)/.test(text.slice(restAt))) {
      throw new SyntaxProblem('expected "where"', restAt, FORM);
    }
    parts.push(parseCondition(text, restAt + "where".length, functions));
  }
  return {
    patterns: actions.map((action) => toCapabilityPattern(type, action)),
    condition: parts.length > 1 ? { op: "and", parts } : parts[0],
    where: text.slice(restAt + "where".length),
  };
}

function parseActions(list: string, start: number): string[] {
  let offset = start;
  return list.split(",").map((written) => {
    const action = written.trim();
    if (action === "") {
      throw new SyntaxProblem("expected an action", offset, FORM);
    }
    offset += written.length + 1;
    return action;
  });
}

function toCapabilityPattern(type: string, action: string): string {
  if (action !== "*" && action !== "manage") {
    return `${type}:${escapePattern(action)}`;
  }
  return type === "*" ? "*" : `${type}:*`;
}

/** Compiles a pattern inside an expression, so that its error has a column of the whole. */
function compilePatternAt(pattern: string, offset: number): NamePattern {
  try {
    return compileNamePattern(pattern);
  } catch (error) {
    throw error instanceof SyntaxProblem
      ? new SyntaxProblem(error.message, offset + (error.offset ?? 0), error.hint)
      : error;
  }
}
