import { describe, expect, test } from "vitest";
import { foldCase } from "./matcher.ts";
import { NameIndex } from "./name-index.ts";
import { compileNamePattern, matchesName } from "./name-pattern.ts";
import { compilePatternList } from "./pattern-list.ts";

// Each row: a pattern, names that match, and the nearest that do not.
const ROWS: [string, string[], string[]][] = [
  ["*", ["a", "a/b", ".x", "a\nb", "\nb", "..", "a:b"], []],
  ["a*", ["a", "a/b", "a\n"], ["A", "ba"]],
  ["*_drop", ["_drop", "a/b_drop"], ["a_drop\n", "a_drops"]],
  ["a*b*c", ["abc", "a-b-c", "abbcc"], ["ac", "acb", "abcb"]],
  ["ab*bc", ["abbc"], ["abc"]],
  ["a?c", ["abc", "a/c", "a\nc", "a.c", "a😀c"], ["ac", "abbc"]],
  ["?", [".", "/", "😀"], ["ab"]],
  ["*??", ["ab", "😀😀"], ["😀", "a"]],
  ["*a?*?b", ["a12b", "xa1a2b"], ["a1b"]],
  ["[a-c]", ["a", "c"], ["d", "B", "-", "[a-c]"]],
  ["[!a-c]", ["d", "/", "!", "\n"], ["a", "dd"]],
  ["[^a]", ["b", "/"], ["a"]],
  ["[+-9]", ["/", "."], [":"]],
  ["[]a-]", ["]", "a", "-"], ["b"]],
  ["[😀-😎]", ["😁"], ["a"]],
  ["x/[/]?", ["x///"], ["x/a/"]],
  ["{get,list}_*", ["get_a", "list_"], ["put_a", "get,list_a"]],
  ["a{,b{c,d*}}", ["a", "abc", "abdx"], ["ab", "abcx"]],
  ["v{8..10}", ["v8", "v10"], ["v7", "v11"]],
  ["{a..c}", ["b"], ["d"]],
  ["a\\*", ["a*"], ["ab"]],
  ["\\[a\\]\\{\\?\\}\\\\?", ["[a]{?}\\x"], ["a"]],
  ["CORP\\dev*", ["CORP\\dev1"], ["CORP1ev"]],
  ["CORP\\d?", ["CORP\\de"], ["CORP1e"]],
  ["!admin", ["!admin"], ["guest"]],
  ["!(admin)?", ["!(admin)s"], ["guests"]],
  ["auth0|*", ["auth0|7"], ["anything", "auth0"]],
  ["(a)+@?", ["(a)+@x"], ["aa@x"]],
  ["a.?$^", ["a.b$^"], ["axb$^"]],
  ["a,b]}", ["a,b]}"], ["a"]],
];

describe.each(ROWS)("%s", (text, matching, others) => {
  test("matches the same names alone, in a list and over a vocabulary", () => {
    const pattern = compileNamePattern(text);
    const names = [...matching, ...others];
    expect(names.filter((name) => matchesName(pattern, name))).toEqual(matching);
    expect(names.filter((name) => compilePatternList([pattern]).first(name) === text)).toEqual(
      matching,
    );
    expect(new NameIndex(names).matching(text).toSorted()).toEqual(matching.toSorted());
  });
});

test.each([
  ["", /empty/],
  ["a[b", /never closed/],
  ["a[]", /never closed/],
  ["a{b,c", /never closed/],
  ["{id}", /no choice/],
  ["[c-a]", /backwards/],
  ["[[:alpha:]]", /not supported/],
  ["{a,b}".repeat(8), /expand to more/],
  ["{1..999999999}", /expand to more/],
  ["{".repeat(40), /nest deeper/],
  ["?".repeat(65), /more than 64 of/],
  [`{a,b}${"[ab]".repeat(33)}`, /more than 64 of/],
  ["a".repeat(1025), /longer/],
])("refuses %s", (text, message) => {
  expect(() => compileNamePattern(text)).toThrow(message);
});

test("a list gives the first pattern that matches, however each is indexed", () => {
  const texts = ["*_read", "ledger_*", "ledger_read", "l?dger_read"];
  for (let start = 0; start < texts.length; start++) {
    const rotated = [...texts.slice(start), ...texts.slice(0, start)];
    const list = compilePatternList(rotated.map((text) => compileNamePattern(text)));
    expect(list.first("ledger_read")).toBe(rotated[0]);
    expect(list.all("ledger_read")).toEqual(rotated);
    expect(list.first("other")).toBeUndefined();
  }
});

test("a folded pattern matches in any letter case", () => {
  const pattern = compileNamePattern("Key[A-C]?s*", true);
  expect(
    ["KEYB1S", "keyb1s", "\u212aeyAß\u017f"].every((name) => matchesName(pattern, foldCase(name))),
  ).toBe(true);
  expect(matchesName(pattern, foldCase("KEYD1S"))).toBe(false);
});
