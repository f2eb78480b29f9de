import { expect, test } from "vitest";
import { policyJsonSchema } from "./json-schema.ts";

test("policy.schema.json is what the zod schema gives", async () => {
  await expect(`${JSON.stringify(policyJsonSchema())}\n`).toMatchFileSnapshot(
    "../../../../policy.schema.json",
  );
});
