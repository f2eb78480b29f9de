import { SyntaxProblem } from "../syntax-error.ts";
import { compileChunk } from "./chunk.ts";
import { SPLIT_HINT } from "./parse.ts";
import { type CharacterSet, STAR, type Token } from "./tokens.ts";

/** Whether a whole text fits a pattern. */
export type Matcher = (text: string) => boolean;

const MAX_SETS = 64;
// Lower-case letters, such as the long s, that can share their upper case with another. Unicode has
// a few hundred.
const VARIANT_LETTERS = /[\p{Changes_When_Casefolded}\u0131\u1fbe]/gu;
const commonForms = new Map<string, string>();

/** Cuts a list at every separator. */
export function splitAt<Item, Separator extends Item>(
  items: readonly Item[],
  separator: Separator,
) {
  const parts: Exclude<Item, symbol>[][] = [[]];
  for (const item of items) {
    if (item === separator) {
      parts.push([]);
    } else {
      parts.at(-1)?.push(item as Exclude<Item, symbol>);
    }
  }
  return parts;
}

/**
 * Matches tokens against a whole text. Taking each chunk at its first place is always right, so
 * nothing is retried.
 */
export function compileTokens(tokens: readonly Token[], ignoreCase = false): Matcher {
  if (tokens.every((token) => typeof token === "string")) {
    const whole = tokens.join("");
    return (text) => text === whole;
  }
  if (tokens.every((token) => token === STAR)) {
    return () => true;
  }
  const runs: (string | CharacterSet)[][] = splitAt(tokens, STAR);
  const first = compileChunk(runs.shift() ?? [], ignoreCase);
  const lastRun = runs.pop();
  if (lastRun === undefined) {
    return (text) => first.endAt(text, 0) === text.length;
  }
  const last = compileChunk(lastRun, ignoreCase);
  const middle = runs
    .filter((run) => run.length > 0)
    .map((run) => compileChunk(run, ignoreCase, true));
  return (text) => {
    let at = first.endAt(text, 0);
    for (let index = 0; at >= 0 && index < middle.length; index++) {
      at = middle[index]?.endOfFirst(text, at) ?? -1;
    }
    return at >= 0 && last.startAtEnd(text) >= at;
  };
}

/** How much of a list stands between its first and last wildcard, and so has to be searched for. */
export function sliceUnanchored<Item>(items: readonly Item[], wildcard: Item): Item[] {
  return items.slice(items.indexOf(wildcard) + 1, Math.max(0, items.lastIndexOf(wildcard)));
}

/**
 * Refuses a pattern whose worst case would be slow. `runs` are its parts that `compileTokens` gets.
 */
export function assertWithinLimits(
  runs: readonly (readonly Token[])[],
  unanchored: number,
  maxUnanchored: number,
): void {
  if (unanchored > maxUnanchored) {
    const message = `the pattern has more than ${maxUnanchored} characters between stars, counting each alternative`;
    throw new SyntaxProblem(message, undefined, SPLIT_HINT);
  }
  if (runs.flat().filter((token) => typeof token === "object").length > MAX_SETS) {
    const message = `the pattern has more than ${MAX_SETS} of ? and [], counting each alternative`;
    throw new SyntaxProblem(message, undefined, SPLIT_HINT);
  }
}

/** One spelling for all the letter cases of a text, with as many characters. */
export function foldCase(text: string): string {
  if (!/[^ -~]/.test(text)) {
    return text.toLowerCase();
  }
  return text
    .replaceAll("İ", "i")
    .toLowerCase()
    .replaceAll("ς", "σ")
    .replace(VARIANT_LETTERS, toCommonForm);
}

function toCommonForm(letter: string): string {
  let form = commonForms.get(letter);
  if (form === undefined) {
    const upper = letter.toUpperCase();
    form = upper.length === letter.length ? upper.toLowerCase() : letter;
    commonForms.set(letter, form);
  }
  return form;
}

/** The tokens with their plain characters folded, to be matched against a folded text. */
export function foldTokens(tokens: readonly Token[]): Token[] {
  return tokens.map((token) => (typeof token === "string" ? foldCase(token) : token));
}
