import { parseGrant, parseRule, type RuleSubject } from "../capabilities/grant-syntax.ts";
import { lex } from "../conditions/lexer.ts";
import type { Path } from "../diagnostics.ts";
import type { Model } from "../model/model.ts";
import type { Snapshot } from "../policy/snapshot.ts";
import type { Doubt } from "./doubt.ts";

const BEFORE_VALUE = new Set(["=", "==", "!=", "<", "<=", ">", ">=", "[", ","]);
const VARIABLE = /^(?:subject|workspace|department|claims\..+)$/;
const NULL = /^(?:null|undefined)$/i;

/** The grants and rules in which a bare word is not what it looks like. */
export function* findGrantDoubts({ document, model }: Snapshot): Generator<Doubt> {
  for (const [name, { grants = [] }] of document.roles ?? []) {
    for (const [index, text] of grants.entries()) {
      if (text.includes("where")) {
        yield* findBareWords(parseGrant(text, model.functions).where, [
          "roles",
          name,
          "grants",
          index,
        ]);
      }
    }
  }
  for (const [index, text] of document.rules?.entries() ?? []) {
    const { subject, where } = parseRule(text, model.functions);
    yield* findSubjectDoubts(model, text, subject, ["rules", index]);
    yield* findBareWords(where, ["rules", index]);
  }
}

function* findSubjectDoubts(
  { roles }: Model,
  rule: string,
  subject: RuleSubject,
  path: Path,
): Generator<Doubt> {
  if (subject.kind !== "user") {
    return;
  }
  const { name } = subject;
  const message = `the rule grants only to the user whose subject is ${JSON.stringify(name)}`;
  if (name === "*") {
    yield {
      code: "wildcard_name",
      path,
      message,
      hint: 'For every caller, write "user" alone, as in user:read on documents.',
    };
  } else if (!rule.trimStart().startsWith(`user:${name}`)) {
    const role = roles.declared.has(name) ? name : "NAME";
    yield {
      code: "bare_subject",
      path,
      message,
      hint: `Start it with "role:${role}:" for a role, or with "user:${name}:" if you mean that user.`,
    };
  }
}

function* findBareWords(condition: string | undefined, path: Path): Generator<Doubt> {
  const lexemes = lex(condition ?? "", 0);
  for (const [index, { kind, text }] of lexemes.entries()) {
    const before = lexemes[index - 1];
    const isValue = kind === "word" && before?.kind === "symbol" && BEFORE_VALUE.has(before.text);
    const meant = isValue ? suggestMeaning(text, before.text) : undefined;
    if (meant !== undefined) {
      yield {
        code: "bare_word",
        path,
        message: `the bare word ${text} is compared as the text "${text}"`,
        hint: `Write ${meant}, or quote it if you mean the text.`,
      };
    }
  }
}

function suggestMeaning(word: string, operator: string): string | undefined {
  if (NULL.test(word)) {
    return '"is null" or "is not null"';
  }
  const isVariable = VARIABLE.test(word) || (word === "now" && /[<>]/.test(operator));
  return isVariable ? `$${word}` : undefined;
}
