import { join } from "node:path";
import { runPolicyTests } from "claimgate/testing";
import { expect, test } from "vitest";
import { folderWith } from "../cli/run.ts";

const HEAD = `policy:
  version: 1
  capabilities: [docs:read]
  rules: ["user:read on docs where expiresAt > $now"]
identities:
  ana: { subject: ana, workspace: north, claims: { acr: 2, auth_time: 1893456000 } }
`;
const folder = folderWith({
  "clock.test.yaml": `${HEAD}now: 2030-01-01T00:01:00Z
cases:
  - { as: ana, ask: { acr: 2, max_age: 60 }, expect: allow }
  - { as: ana, ask: { maxAge: 59 }, expect: deny, reason: login_too_old }
  - { as: ana, ask: &row { capability: docs:read, resource: { expiresAt: 2030-01-02 } }, expect: allow }
  - { as: ana, ask: *row, now: 2030-01-02, expect: deny, reason: condition_failed }
`,
  "bad-clock.test.yaml": `${HEAD}now: soon\ncases: [{ ask: public, expect: allow }]\n`,
  "strict.test.yaml": `${HEAD}strict: true
cases: [{ as: ana, ask: { authenticated: true, resource: { org: north } }, expect: allow }]
`,
});

test("a test file and a case can stop the clock", async () => {
  expect(await runPolicyTests(join(folder, "clock.test.yaml"))).toMatchObject({
    ok: true,
    passed: 4,
  });
  const { errors } = await runPolicyTests(join(folder, "bad-clock.test.yaml"));
  expect(errors).toMatchObject([{ path: ["now"], message: "must be a date" }]);
});

test("a strict test file denies a resource whose workspace is not read", async () => {
  const file = join(folder, "strict.test.yaml");
  expect((await runPolicyTests(file)).failures).toMatchObject([
    { decision: { reason: { kind: "wrong_workspace" } } },
  ]);
  expect((await runPolicyTests(file, { ofResource: (row) => row.org })).ok).toBe(true);
});

test("the starter template's cases pass, and decide by every grant", async () => {
  const result = await runPolicyTests(new URL("../../templates/starter", import.meta.url), {
    coverage: true,
  });
  expect(result).toMatchObject({ ok: true, warnings: [], coverage: { uncovered: [] } });
});
