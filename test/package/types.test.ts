// Each file in types/ pairs a line that must compile with a misspelt twin under `@ts-expect-error`.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { compile, root, typeErrors } from "./built.ts";

const folder = join(root, "test/package/types");
const names = readdirSync(folder);
const program = compile(names.map((name) => join(folder, name)));

it.each(names)(
  "the built declarations accept the right names and refuse the wrong ones in %s",
  (name) => {
    expect(typeErrors(program, join(folder, name))).toEqual([]);
  },
);
