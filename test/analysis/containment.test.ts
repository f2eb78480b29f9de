import { compileNamePattern, matchesName } from "@claimgate/core";
import { expect, it } from "vitest";
import { listExactNames, PatternSet } from "../../packages/analysis/src/patterns/containment.ts";
import {
  allowsName,
  createNameFilter,
  findNewlyAllowed,
} from "../../packages/analysis/src/patterns/name-filter.ts";
import { picker } from "./edits.ts";

it.each([
  ["*", "a*b?", true],
  ["a*", "ab*", true],
  ["ab*", "a*", false],
  ["*_drop", "sql_*_drop", true],
  ["*_drop", "sql_*", false],
  ["a?", "a[bc]", true],
  ["a?", "a*", false],
  ["[a-c]*", "b*", true],
  ["[!a-c]*", "b*", false],
  ["[ab]", "?", false],
  ["{a,b}*", "{ax,by*}", true],
  ["{a,b}*", "{a,c}", false],
  ["a\\*", "a*", false],
  ["a*", "a\\*", true],
  ["?*", "😀*", true],
  ["??*", "😀*", false],
])("whether %s covers %s", (outer, inner, expected) => {
  expect(new PatternSet([outer]).covers(inner)).toBe(expected);
});

it("lists the names of a pattern without wildcards", () => {
  expect(["{a,b}\\*", "a{1..2}", "{a,b*}"].map(listExactNames)).toEqual([
    ["a*", "b*"],
    ["a1", "a2"],
    undefined,
  ]);
});

const TOKENS = ["a", "a", "b", "*", "*", "?", "[ab]", "[!a]", "{a,b*}", "\\*", "😀"];
const longer = (names) =>
  names.flatMap((name) => ["a", "b", "*", "😀"].map((letter) => name + letter));
const NAMES = [1, 2, 3, 4].flatMap((length) => Array(length).fill(0).reduce(longer, [""]));
const pick = picker(1);
const several = (make, lengths) => Array.from({ length: pick(lengths) }, make);
const pattern = () => several(() => pick(TOKENS), [1, 2, 3]).join("");
const namesOf = (text) => {
  const compiled = compileNamePattern(text);
  return NAMES.filter((name) => matchesName(compiled, name));
};

it("says that patterns cover another only if they match all that it does", () => {
  let covered = 0;
  for (let run = 0; run < 3000; run++) {
    const [outer, inner] = [several(pattern, [1, 2]), pattern()];
    if (!new PatternSet(outer).covers(inner)) {
      continue;
    }
    const matched = new Set(outer.flatMap(namesOf));
    expect(
      namesOf(inner).filter((name) => !matched.has(name)),
      `${outer} over ${inner}`,
    ).toEqual([]);
    covered++;
  }
  expect(covered).toBeGreaterThan(300);
});

it("finds an opening for every name that newly passes, and is certain only of real ones", () => {
  const filter = () =>
    createNameFilter(
      several(pattern, [0, 1]),
      ...several(() => several(pattern, [1, 2]), [0, 1, 2]),
    );
  let opened = 0;
  for (let run = 0; run < 600; run++) {
    const [before, after] = [filter(), filter()];
    const isNew = (name) => allowsName(after, name) && !allowsName(before, name);
    const openings = findNewlyAllowed(before, after);
    const reported = new Set(
      openings.flatMap(({ pattern, isExact }) => (isExact ? pattern : namesOf(pattern))),
    );
    expect(NAMES.filter((name) => isNew(name) && !reported.has(name))).toEqual([]);
    const certain = openings.filter(({ isCertain }) => isCertain);
    expect(certain.filter(({ pattern, example = pattern }) => !isNew(example))).toEqual([]);
    opened += certain.length;
  }
  expect(opened).toBeGreaterThan(200);
});
