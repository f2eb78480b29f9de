import { expect, test } from "vitest";
import { foldCase } from "./matcher.ts";
import { compilePathPattern, splitPath } from "./path-pattern.ts";

// Each row: a pattern, paths that match, and the nearest that do not.
test.each([
  ["/**", ["/", "/a", "/.a/b"], []],
  ["/a/**", ["/a", "/a/", "/a/b/c"], ["/ab", "/A"]],
  ["/a/*", ["/a/b", "/a/.b", "/a/b/"], ["/a", "/a/", "/a/b/c"]],
  ["/a?b", ["/a-b", "/a😀b"], ["/a/b"]],
  ["/a[!x]b", ["/a-b"], ["/a/b", "/axb"]],
  ["/a**", ["/a", "/ab"], ["/a/b"]],
  ["/a/**/a", ["/a/a", "/a/b/c/a"], ["/a", "/a/a/b"]],
  ["/**/a/*/b/**", ["/a/x/b", "/a/a/x/b/c"], ["/a/b", "/a/x/y/b"]],
  ["/**/{a,b,c,d,e}/**", ["/a", "/x/e", "/x/c/y"], ["/", "/f", "/ab", "/x/ea/y"]],
  ["/**/api/{a,b,c}/**", ["/api/a", "/api/api/c/x"], ["/api", "/api/x/a", "/xapi/a"]],
  ["/a/**/a/**/**/a/**/a", ["/a/a/a/a", "/a/x/a/x/a/x/a"], ["/a/a/a", "/a/a/x/a", "/a/aa/a/a"]],
  ["**/a/**", ["/a", "/b/a/c"], ["/", "/ba"]],
  ["**/*.json", ["/a.json", "/a/.json"], ["/a.json/b"]],
  ["/{a,b/c}/", ["/a", "/b/c"], ["/b"]],
  ["/*-????-??-??*", ["/log-2026-01-31.gz"], ["/log-2026-1-31"]],
])("%s", (text, matching, others) => {
  const matches = compilePathPattern(text);
  expect([...matching, ...others].filter((path) => matches(splitPath(path)))).toEqual(matching);
});

test.each([
  ["v1/**", /must start with/],
  ["/users/{id}", /no choice/],
  ["/a//b", /no valid path/],
  ["/a/../b", /no valid path/],
  ["/a%20b", /no valid path/],
  [`/*${"a".repeat(129)}*`, /more than 128 characters/],
  [`/**${"/a".repeat(3)}/*/**`, /more than 4 segments and wildcards/],
  ["/**/{1..17}/**", /more than 16 plain texts/],
  [`/*${"?".repeat(64)}b*`, /of \? and \[\] between stars/],
  [`/*${"[a-c]".repeat(64)}b*`, /of \? and \[\] between stars/],
  ["/**/*??*/**", /more than 4 segments and wildcards/],
])("refuses %s", (text, message) => {
  expect(() => compilePathPattern(text)).toThrow(message);
});

test("every letter folds as its upper and lower case do, whatever stands beside it", () => {
  const letters = Array.from({ length: 0x1f000 }, (_, code) => String.fromCodePoint(code)).filter(
    (character) => character.toUpperCase() !== character.toLowerCase(),
  );
  const differs = (letter) =>
    [letter, letter.toUpperCase(), letter.toLowerCase()].some(
      (form) => form.length === letter.length && foldCase(`a${form}`) !== `a${foldCase(letter)}`,
    );
  expect(letters.filter(differs)).toEqual([]);
  expect(foldCase("ΟΔΟΣ/İß")).toBe("οδοσ/iß");
});
