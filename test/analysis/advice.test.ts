import { traceDecision } from "@claimgate/analysis";
import { expect, it } from "vitest";
import { compile } from "./support.ts";

const NARROWS = ", as a profile only narrows what `allow` permits.";

it.each([
  [{ profile: "x" }, {}, "a", `the \`allow\` list there${NARROWS}`],
  [{ profile: "x" }, {}, "b", `the \`allow\` list there and to the profile "x"${NARROWS}`],
  [{ profile: "x", allow: ["*"] }, {}, "b", `the profile "x"${NARROWS}`],
  [{ allow: ["*"] }, { "*": { profile: "x" } }, "b", 'the profile "x".'],
])("names the list that lacks a tool: %j, agents %j, %s", (tools, agents, tool, advice) => {
  const snapshot = compile({
    tools: { profiles: { x: ["a"] }, agents: { "*": {}, ...agents } },
    personas: { p: { roles: ["r"], tools } },
  });
  const { explanation, steps } = traceDecision(
    snapshot,
    { subject: "u", roles: ["r"] },
    { tool, agent: "bot" },
  );
  expect(explanation.split("; add it to ")[1]).toBe(advice);
  expect(steps[0].explanation).toBe(explanation);
});
