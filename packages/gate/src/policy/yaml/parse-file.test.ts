import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { compileLoaded } from "../load-policy.ts";
import { parseFile } from "./parse-file.ts";

const read = (text, name = "p.yaml") => ({ name, ...parseFile(name, text) });
const load = (text) => compileLoaded([read(`version: 1\n${text}`)], {}).document;

function problemsOf(text) {
  try {
    load(text);
    return [];
  } catch (error) {
    return error.problems.map(({ line, message }) => `${line}: ${message}`);
  }
}

describe("a merge key", () => {
  it.each([
    ["a: &t { deny: [shell] }\ntools:\n  <<: *t\n  deny: [exec]", 4, '"shell" from deny'],
    ["tools:\n  deny: [exec]\n  <<: { deny: shell }", 2, '"shell" from deny'],
    ["tools:\n  <<: [{ deny: [x] }, { deny: [shell, y] }]", 2, '"shell" from deny and 1 more'],
    ["tools:\n  <<: { owner_only: [x] }\n  ownerOnly: [shell]", 3, '"x" from owner_only'],
    ["p:\n  <<: { tools: { deny: [x] } }\n  tools: { allow: [x] }", 3, '"x" from tools.deny'],
    [
      "p:\n  <<: { apiRoutes: [{ connection: c, action: deny }] }\n  apiRoutes: []",
      3,
      '"connection":"c"',
    ],
    [
      "e:\n  <<: { rules: [{ user: bo, access: deny }] }\n  rules: [{ user: bo }]",
      3,
      '"user":"bo"',
    ],
    ["<<: { governance: [{ type: secretScan }] }\ngovernance: []", 2, "secretScan"],
  ])("tells of the deny that it drops: %j", (text, line, dropped) => {
    expect(read(text).problems).toEqual([]);
    expect(read(text).droppedDenies()).toMatchObject([
      { line, message: expect.stringContaining(dropped) },
    ]);
  });

  it.each([
    "tools: { <<: { deny: [a], allow: [b] }, allow: [c] }",
    "tools: { <<: { deny: a }, deny: [b, a] }",
    "e: { <<: { rules: [{ user: bo, access: deny }] }, rules: [{ access: deny, user: bo }, { user: al }] }",
  ])("is silent when every deny stays: %s", (text) => {
    expect(read(text).droppedDenies()).toEqual([]);
  });

  it.each([
    "{ a: 1, <<: [{ c: 2, a: 3 }, { d: 4, c: 5, e: 6 }], b: 7, d: 8 }",
    "{ <<: { <<: { a: 1, b: 2 }, a: 3 }, c: 4, b: 5 }",
  ])("gives YAML's values in YAML's order: %s", (text) => {
    expect([...read(text).value]).toEqual(Object.entries(parse(text, { merge: true })));
  });

  it.each([
    "{ <<: { owner_only: [x] }, ownerOnly: [shell] }",
    "{ owner_only: [shell], <<: { ownerOnly: [x] } }",
    "{ <<: [{ owner_only: [shell] }, { ownerOnly: [x] }] }",
  ])("is overridden in either spelling: %s", (tools) => {
    expect(load(`tools: ${tools}`).tools).toEqual({ ownerOnly: ["shell"] });
  });

  it("respells no chosen name, and excuses no mapping that has both spellings", () => {
    const { personas } = load(
      "personas: { <<: { a_b: }, aB: { <<: { display_name: x }, displayName: y } }",
    );
    expect([...personas]).toEqual([
      ["a_b", {}],
      ["aB", { displayName: "y" }],
    ]);
    expect(problemsOf("tools: { <<: { owner_only: [x], ownerOnly: [y] } }")).toHaveLength(1);
  });
});

describe.each(["0085", "2028", "2029"])("U+%s", (code) => {
  const mark = String.fromCharCode(Number.parseInt(code, 16));

  it("is refused where it hides text in a comment", () => {
    const message = expect.stringContaining(`U+${code}`);
    expect(read(`a: |\n  b\nc: [d] # e${mark}  deny: [f]`).problems).toMatchObject([
      { line: 3, column: 11, message },
    ]);
    expect(read(`{\n// a${mark}"deny": 1\n}`, "p.json").problems).toMatchObject([
      { line: 2, message },
    ]);
  });

  it("is taken in a text, and where it hides nothing", () => {
    const text = `# a${mark}\n# a${mark} # b\nx: "# a${mark}b"\ny: |\n  # a${mark}b\n`;
    expect(read(text)).toMatchObject({ problems: [], value: { size: 2 } });
  });
});

describe("an alias bomb", () => {
  const levels = Array.from(
    { length: 9 },
    (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`).join(", ")}]`,
  );
  const bomb = ["l0: &l0 [x]", ...levels, "m: { <<: *l9 }"].join("\n");
  const filler = `  ${"x".repeat(60)},\n`.repeat(4500);

  it("is reported once", () => {
    expect(read(bomb).problems).toMatchObject([
      { line: 6, message: expect.stringContaining("aliases expand") },
    ]);
  });

  it.each(["z: [", 'z: "', "z: |"])(
    "is refused before the rest of a large file is parsed: %s",
    (opening) => {
      // The full parse would report the tab instead.
      expect(read(`${bomb}\n${opening}\n${filler}\ny:\n\ta: b`).problems).toEqual(
        read(bomb).problems,
      );
    },
  );

  it.each([
    ['"', '  "'],
    ["'", "  '"],
    ["|", ""],
  ])("is not seen in a long text that opens with %s", (opening, closing) => {
    expect(
      read(`a: ${opening}\n${bomb.replace(/^/gm, "  ")}\n${filler}${closing}`).problems,
    ).toEqual([]);
  });
});

describe("a repeated key", () => {
  it("hides no other error, and causes none", () => {
    const text = "roles:\n  a: { inherits: [b] }\nroles:\n  b: { inherits: [c] }\nownerz: [a]";
    expect(problemsOf(text).sort()).toEqual([
      '4: the key "roles" is repeated',
      expect.stringMatching(/^5: unknown role "c"/),
      expect.stringMatching(/^6: unknown key/),
    ]);
  });

  it.each([2, 11, 12, 50])(
    "is refused when it stands %i times in a policy with no other error",
    (times) => {
      expect(problemsOf("owners: [a]\n".repeat(times))).toHaveLength(Math.min(times - 1, 20));
    },
  );
});
