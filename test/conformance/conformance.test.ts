import { readdirSync, readFileSync } from "node:fs";
import { compilePolicy, explain } from "claimgate/core";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";

const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".test.yaml"));

describe.each(files)("%s", (file) => {
  const { policy, identities, cases } = parse(
    readFileSync(`${import.meta.dirname}/${file}`, "utf8"),
  );
  const compiled = compilePolicy(policy);

  test.each(cases.map((item) => [item.as ?? "anonymous", JSON.stringify(item.ask), item]))(
    "%s asks %s",
    (_, __, item) => {
      const identity = identities[item.as];
      const decision = compiled.check(identity, item.ask);
      expect(decision).toMatchObject({
        allowed: item.expect === "allow",
        ...(item.reason && {
          reason: typeof item.reason === "string" ? { kind: item.reason } : item.reason,
        }),
        ...(item.persona && { persona: item.persona }),
      });
      expect(compiled.can(identity, item.ask)).toBe(decision.allowed);
      expect(explain(decision)).toMatch(
        decision.allowed ? /^Allowed: .+\.$/ : /^Denied: .+; .+\.$/,
      );
    },
  );
});
