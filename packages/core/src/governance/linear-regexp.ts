import { SyntaxProblem } from "../syntax-error.ts";

const MAX_REPEAT = 256;
const MAX_BACKTRACKING_PATHS = 4096;
const LEXEME =
  /\\k<|\\.|\[(?:\\.|[^\]\\])*\]|\(\?(?:[=!]|[a-z-]*:|<[=!]|<[^>]+>)|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gs;
const REPEAT = /^(?:[*+?]|\{(\d+)(,(\d*))?\})\??$/;
const SIMPLIFY = "Give each repeat narrow bounds, as in {20,40}, or write several patterns.";

/**
 * Compiles a user's regular expression so that the work at each position of a text is bounded: an
 * open repeat stops at 256, and the ways to backtrack are counted. Throws a `SyntaxProblem`.
 */
export function compileLinearRegExp(source: string): RegExp {
  try {
    new RegExp(source);
  } catch (error) {
    throw new SyntaxProblem(
      `is not a regular expression (${(error as Error).message.split(": ").at(-1)})`,
    );
  }
  // Without the `u` flag these stand for plain letters and braces, so the pattern would never find
  // its secret.
  if (
    source
      .match(/\\[pPu]\{|\\./gs)
      ?.some((escaped) => escaped.endsWith("{") && escaped.length === 3)
  ) {
    throw new SyntaxProblem(
      "\\p{...} and \\u{...} are not supported",
      undefined,
      "List the characters, as in [a-z].",
    );
  }
  const lexemes = source.match(LEXEME) ?? [];
  let ways = 1;
  const alternatives = [1];
  const bounded = lexemes.map((lexeme, index) => {
    if (/^\\[1-9k]/.test(lexeme)) {
      throw new SyntaxProblem("back-references are not supported");
    }
    if (lexeme.startsWith("(")) {
      alternatives.push(1);
    } else if (lexeme === "|") {
      alternatives.push((alternatives.pop() ?? 0) + 1);
    } else if (lexeme === ")") {
      ways *= alternatives.pop() ?? 1;
    }
    const bounds = parseRepeatBounds(lexeme);
    if (bounds === undefined) {
      return lexeme;
    }
    const [least, most] = bounds;
    if (most > 1 && lexemes[index - 1] === ")") {
      throw new SyntaxProblem("a group may not repeat", undefined, SIMPLIFY);
    }
    if (least > MAX_REPEAT) {
      throw new SyntaxProblem(`a repeat is longer than ${MAX_REPEAT}`);
    }
    // Nothing follows a final repeat, so its shortest match already settles the search.
    if (index === lexemes.length - 1) {
      return `{${least}}`;
    }
    ways *= most - least + 1;
    return `{${least},${most}}`;
  });
  if (ways > MAX_BACKTRACKING_PATHS) {
    throw new SyntaxProblem("could take too long on a large text", undefined, SIMPLIFY);
  }
  const expression = new RegExp(bounded.join(""));
  if (expression.test("")) {
    throw new SyntaxProblem("matches every text", undefined, "Demand at least one character.");
  }
  return expression;
}

function parseRepeatBounds(lexeme: string): [least: number, most: number] | undefined {
  const repeat = REPEAT.exec(lexeme);
  if (repeat === null) {
    return undefined;
  }
  const [, least, comma, most] = repeat;
  if (least === undefined) {
    return [lexeme[0] === "+" ? 1 : 0, lexeme[0] === "?" ? 1 : MAX_REPEAT];
  }
  return [Number(least), comma === undefined ? Number(least) : Number(most || MAX_REPEAT)];
}
