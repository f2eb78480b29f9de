// Holds the policy reference to the product: its table of reasons, and its worked examples.
//
// A table headed "Caller | Question | Reason" is run against the nearest policy above it that has
// rules to decide by.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compilePolicy } from "claimgate/core";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { root } from "../package/built.ts";
import { parsePage } from "./markdown.ts";

const read = (path) => readFileSync(join(root, path), "utf8");
const cellsOf = (row) =>
  row
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.replaceAll("`", "").trim());
const between = (text, start, end) => text.split(start)[1].split(end)[0];

describe.each([
  ["Allows", "AllowReason"],
  ["Denials", "DenyReason"],
])("the table of %s", (heading, type) => {
  const union = between(read("packages/core/src/decision.ts"), `export type ${type} =`, "\n>;");
  const members = [...union.matchAll(/\{\s+kind: "(\w+)"([^}]*)\}( & AboutEntity)?/g)];
  const rows = between(read("docs/reasons.md"), `## ${heading}`, "\n## ")
    .match(/^\| `.*/gm)
    .map(cellsOf);

  it(`has every kind of ${type}, and no other`, () => {
    expect(rows.map(([kind]) => kind).sort()).toEqual(members.map(([, kind]) => kind).sort());
  });

  it.each(members.map((member) => member.slice(1)))(
    "has the fields of %s",
    (kind, body, isAboutEntity) => {
      const fields = body.match(/\w+\??(?=:)/g) ?? [];
      // Only the reason of a rule, which names whom the rule is for, can have its justification.
      if (isAboutEntity) {
        fields.push("entity", ...(fields.length > 0 ? ["justification?", "ruleId?"] : []));
      }
      expect(rows.find(([name]) => name === kind)?.[1]).toBe(fields.join(", "));
    },
  );
});

describe.each(["policy", "conditions", "personas", "entities", "methods"])(
  "the examples of docs/%s.md",
  (name) => {
    const text = read(`docs/${name}.md`);
    const tables = [
      ...text.matchAll(/^\| Caller +\| Question +\| Reason +\|\n.*\n((?:\|.*\n)+)/gm),
    ];
    const examples = tables.flatMap(({ index, 1: rows }) => {
      const { blocks } = parsePage(name, text.slice(0, index));
      const { code } = blocks.findLast(({ code }) => /^(roles|personas|entities):/m.test(code));
      return rows
        .trim()
        .split("\n")
        .map((row) => [...cellsOf(row), code]);
    });

    it.each(examples)("%s asking %s is %s", (caller, question, kind, code) => {
      const policy = compilePolicy({ version: 1, ...parse(code) });
      const identity =
        caller === "Anonymous"
          ? null
          : { subject: "someone", roles: [], ...parse(`{ ${caller} }`) };
      expect(policy.check(identity, parse(`{ ${question} }`)).reason.kind).toBe(kind);
    });
  },
);
