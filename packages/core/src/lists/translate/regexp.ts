import { STAR, type Token } from "../../patterns/tokens.ts";

/** How one kind of regular expression spells what a name pattern needs. */
export interface RegExpSyntax {
  /** Matches any character, a line break too. */
  readonly any: string;
  escape(codePoint: number): string;
}

/** One alternative of a name pattern as a regular expression, without anchors. */
export function toRegExpSource(tokens: readonly Token[], syntax: RegExpSyntax): string {
  const translate = (token: Token) => {
    if (token === STAR) {
      return `${syntax.any}*`;
    }
    if (typeof token === "string") {
      return /\w/.test(token) ? token : syntax.escape(token.codePointAt(0) ?? 0);
    }
    if (token.ranges.length === 0) {
      return syntax.any;
    }
    const ranges = token.ranges.map((ends) => ends.map(syntax.escape).join("-"));
    return `[${token.negated ? "^" : ""}${ranges.join("")}]`;
  };
  return tokens.map(translate).join("");
}
