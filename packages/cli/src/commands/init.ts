import { constants, copyFileSync, lstatSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { ClaimgateError } from "@claimgate/core";
import { Option } from "commander";
import { defineCommand, type JsonFlag } from "../input/command.ts";
import { wrongUse } from "../output/failure.ts";
import { print, printJson, safe } from "../output/terminal.ts";

const TEMPLATES = ["workspaces", "starter", "organizations", "gateway", "mcp"];
const FILES = ["policy.yaml", "policy.test.yaml"];

/** `claimgate init`. */
export const initCommand = () =>
  defineCommand(
    "init",
    "write a commented policy and a test file that passes",
    "claimgate init --template mcp",
  )
    .argument("[folder]", "where to write them", ".")
    .addOption(
      new Option("--template <name>", "the policy to start from")
        .choices(TEMPLATES)
        .default(TEMPLATES[0]),
    )
    .action(init);

function init(folder: string, { template, json }: JsonFlag & { template: string }): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw wrongUse(`${folder} is a file; name the folder to write in`);
  }
  const files = FILES.map((name) => join(folder, name));
  const taken = files.filter((file) => lstatSync(file, { throwIfNoEntry: false }));
  if (taken.length > 0) {
    throw new ClaimgateError(
      "already_exists",
      `nothing was written, as there is already ${taken.join(" and ")}`,
    );
  }
  mkdirSync(folder, { recursive: true });
  for (const name of FILES) {
    copyFileSync(
      new URL(`../templates/${template}/${name}`, import.meta.url),
      join(folder, name),
      constants.COPYFILE_EXCL,
    );
  }
  if (json) {
    printJson({ ok: true, template, files });
  } else {
    print([...files.map((file) => `Wrote ${file}`), `Next: claimgate test ${files[1]}`].map(safe));
  }
}
