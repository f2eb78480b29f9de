import { readFileSync } from "node:fs";
import { compilePolicy } from "claimgate/core";
import { expect, it } from "vitest";
import { parse } from "yaml";

const read = (name) =>
  parse(readFileSync(new URL(`../../templates/mcp/${name}`, import.meta.url), "utf8"));
const { policy, identities, cases } = read("policy.test.yaml");
const compiled = compilePolicy(read(policy));

it.each(cases)("the MCP template answers $as asking $ask with $expect", (item) => {
  expect(compiled.check(identities[item.as], item.ask)).toMatchObject({
    allowed: item.expect === "allow",
    ...(item.reason && { reason: { kind: item.reason } }),
    ...(item.persona && { persona: item.persona }),
  });
});
