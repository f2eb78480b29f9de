import { SyntaxProblem } from "../syntax-error.ts";

/** A piece of a condition's text. */
export interface Lexeme {
  readonly kind: "symbol" | "word" | "quoted" | "end";
  readonly text: string;
  readonly offset: number;
}

const LEXEME =
  /\s*(?:(<=|>=|==|!=|[=<>()[\],])|([^\s=!<>()[\],"'&|]+)|("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|(\S))/sy;

/** Cuts the text from `start` on into symbols, words and quoted texts. */
export function lex(text: string, start: number): Lexeme[] {
  const lexemes: Lexeme[] = [];
  LEXEME.lastIndex = start;
  for (let match = LEXEME.exec(text); match !== null; match = LEXEME.exec(text)) {
    const [, symbol, word, quoted, stray] = match;
    const offset = LEXEME.lastIndex - (symbol ?? word ?? quoted ?? stray ?? "").length;
    if (symbol !== undefined) {
      lexemes.push({ kind: "symbol", text: symbol, offset });
    } else if (word !== undefined) {
      lexemes.push({ kind: "word", text: word, offset });
    } else if (quoted !== undefined) {
      lexemes.push({ kind: "quoted", text: unquote(quoted), offset });
    } else if (stray === '"' || stray === "'") {
      throw new SyntaxProblem("the quote is never closed", offset);
    } else {
      throw new SyntaxProblem(
        `unexpected "${stray}"`,
        offset,
        'Join comparisons with "and" or "or", and quote text.',
      );
    }
  }
  return lexemes;
}

/** A backslash escapes only a quote or a backslash, so that `"CORP\dev"` keeps its own. */
function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(["'\\])/g, "$1");
}
