// A change to the public API fails here. If it is meant, run `npm test -- test/package/api
// --update` and review the diff.
import { expect, it } from "vitest";
import { entryPoints } from "./built.ts";
import { describeApi } from "./describe-api.ts";

it.each(entryPoints)("$specifier declares the API in its snapshot", async ({ name, types }) => {
  await expect(describeApi(types)).toMatchFileSnapshot(`api/${name}.txt`);
});
