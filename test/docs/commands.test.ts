// Runs the `sh` blocks of the pages on the command. A line must exit with 0, unless it ends in "#
// exits with 1".
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createGate, jsonLines } from "claimgate";
import { startIssuer } from "claimgate/testing";
import { expect, it, onTestFinished, vi } from "vitest";
import { CLI, claimgate, execute, folderWith } from "../cli/run.ts";
import { serve } from "../package/processes.ts";
import { pages } from "./markdown.ts";

vi.setConfig({ testTimeout: 120_000 });

const blocksOf = (page) => pages.find(({ path }) => path === page).blocks;
const named = (page, flag) => blocksOf(page).find(({ flags }) => flags.includes(flag)).code;
const reference = folderWith({ "access.test.yaml": named("docs/cli.md", "access.test.yaml") });
const review = folderWith();

async function runPage(page, cwd, variables = {}) {
  const env = { NODE: process.execPath, CLI, ...variables };
  const lines = blocksOf(page).flatMap(({ language, code }) =>
    language === "sh" ? code.trim().split("\n") : [],
  );
  let output = "";
  for (const line of lines) {
    const [, name, value] = line.match(/^export (\w+)=(.*)$/) ?? [];
    if (name) {
      env[name] = value;
    } else if (line.startsWith("npx claimgate issuer")) {
      output += await serve([CLI, ...line.split(" ").slice(2)], { cwd, ready: /Ctrl-C/ });
    } else {
      const result = await execute("sh", ["-c", line.replace("npx claimgate", '"$NODE" "$CLI"')], {
        cwd,
        env,
      });
      expect(result.code, `${line}\n${result.stdout}${result.stderr}`).toBe(
        line.endsWith("# exits with 1") ? 1 : 0,
      );
      output += result.stdout;
    }
  }
  return output;
}

it("runs the commands of the reference", async () => {
  const issuer = await startIssuer();
  onTestFinished(() => issuer.close());
  const TOKEN = await issuer.sign({ roles: ["reader"], workspace: "north" });
  const output = await runPage("docs/cli.md", reference, {
    TOKEN,
    OIDC_ISSUER: issuer.url,
    OIDC_AUDIENCE: issuer.audience,
  });
  expect(output).toMatch(/2 passed.*\[wrong_workspace\].*Verified.*# roles: reader.*ci +cgk_/s);
});

it("runs the review of a branch that adds a grant, and prints what the page shows", async () => {
  await claimgate(["init"], { cwd: review });
  const commit =
    "git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -m Start";
  const setUp = `git init && git add . && ${commit} && git update-ref refs/remotes/origin/main HEAD`;
  expect((await execute("sh", ["-c", setUp], { cwd: review })).code).toBe(0);

  const policy = join(review, "policy.yaml");
  const gate = await createGate({ policy, audit: jsonLines(join(review, "audit.jsonl")) });
  await gate.authorize({ subject: "ana", roles: ["reader"], workspace: "north" }, "users:read");
  await gate.close();
  writeFileSync(
    policy,
    readFileSync(policy, "utf8").replace("keys:self,", "keys:self, users:read,"),
  );

  const output = await runPage("docs/review.md", review);
  expect(output).toContain(named("docs/review.md", "diff").trim());
  expect(output).toContain(named("docs/review.md", "replay"));
});
