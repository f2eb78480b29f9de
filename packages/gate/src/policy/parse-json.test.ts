import fc from "fast-check";
import { expect, it } from "vitest";
import { parseJson } from "./parse-json.ts";
import { parseFile } from "./yaml/parse-file.ts";

function listPaths(value, above = []) {
  const entries = value instanceof Map || Array.isArray(value) ? [...value.entries()] : [];
  return [above, ...entries.flatMap(([key, item]) => listPaths(item, [...above, key]))];
}

it("gives the data, the order and the positions that the YAML parser gives", () => {
  let compared = 0;
  const documents = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3, stringUnit: "binary" }));
  fc.assert(
    fc.property(documents, fc.constantFrom(0, 2, "\t"), (document, indent) => {
      const text = JSON.stringify(document, undefined, indent);
      const [json, yaml] = [parseJson(text), parseFile("p.json", text)];
      if (json !== undefined) {
        compared++;
        const paths = listPaths(yaml.value);
        expect([json.value, listPaths(json.value)]).toEqual([yaml.value, paths]);
        expect(paths.map(json.locate)).toEqual(paths.map(yaml.locate));
      }
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(compared).toBeGreaterThan(50);
});

it("keeps numeric keys in the order written", () => {
  expect([...parseJson('{"b": 1, "2": 1, "1": 1}').value.keys()]).toEqual(["b", "2", "1"]);
});

it.each([
  '{"deny": ["a"], "d\\u0065ny": []}',
  '{"user": 12345678901234567890}',
  '{"user": 42.0}',
  '{"a": 1} // note',
  '{"a": 1,}',
  "null",
  "",
  "[".repeat(100) + "]".repeat(100),
])("leaves %s to the YAML parser", (text) => {
  expect(parseJson(text)).toBeUndefined();
});
