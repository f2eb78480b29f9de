import {
  compileNamePattern,
  compilePatternList,
  type PatternList,
  parsePattern,
  STAR,
  type Token,
} from "@claimgate/core";

/** A list of name patterns that can say whether it matches all that another pattern does. */
export class PatternSet {
  readonly texts: ReadonlySet<string>;
  #list: PatternList | undefined;
  #wild: Token[][] | undefined;

  constructor(texts: Iterable<string>) {
    this.texts = new Set(texts);
  }

  matches(name: string): boolean {
    this.#list ??= compilePatternList([...this.texts].map((text) => compileNamePattern(text)));
    return this.#list.first(name) !== undefined;
  }

  /** `true` is certain. `false` may also mean that only several patterns together cover it. */
  covers(pattern: string): boolean {
    if (this.texts.has(pattern)) {
      return true;
    }
    this.#wild ??= [...this.texts].flatMap(parsePattern).filter((tokens) => !isExact(tokens));
    const wild = this.#wild;
    return parsePattern(pattern).every((inner) =>
      isExact(inner) ? this.matches(inner.join("")) : wild.some((outer) => contains(outer, inner)),
    );
  }
}

/** Every name that a pattern matches, or `undefined` if it has a wildcard. */
export function listExactNames(pattern: string): string[] | undefined {
  const alternatives = parsePattern(pattern);
  return alternatives.every(isExact) ? alternatives.map((tokens) => tokens.join("")) : undefined;
}

/** A few names that a pattern is likely to match. */
export function listSamples(pattern: string): string[] {
  const sample = (token: Token) => {
    if (typeof token === "string") {
      return token;
    }
    return token === STAR || token.negated ? "x" : String.fromCodePoint(token.ranges[0]?.[0] ?? 0);
  };
  return parsePattern(pattern).map((tokens) => tokens.map(sample).join(""));
}

function isExact(tokens: readonly Token[]): boolean {
  return tokens.every((token) => typeof token === "string");
}

/** Matches one pattern against the other's tokens, of which only a star can stand for a star. */
function contains(outer: readonly Token[], inner: readonly Token[]): boolean {
  let [at, innerAt, lastStar, resumeAt] = [0, 0, -1, 0];
  while (innerAt < inner.length) {
    if (outer[at] === STAR) {
      [lastStar, resumeAt] = [at++, innerAt];
    } else if (holds(outer[at], inner[innerAt])) {
      [at, innerAt] = [at + 1, innerAt + 1];
    } else if (lastStar < 0) {
      return false;
    } else {
      [at, innerAt] = [lastStar + 1, ++resumeAt];
    }
  }
  return outer.slice(at).every((token) => token === STAR);
}

function holds(outer: Token | undefined, inner: Token | undefined): boolean {
  if (typeof outer !== "object" || inner === STAR) {
    return outer === inner;
  }
  if (outer.negated && outer.ranges.length === 0) {
    return true;
  }
  if (typeof inner !== "string") {
    return JSON.stringify(outer) === JSON.stringify(inner);
  }
  const point = inner.codePointAt(0) ?? 0;
  return outer.ranges.some(([low, high]) => low <= point && point <= high) !== outer.negated;
}
