import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { ClaimgateError } from "@claimgate/core";
import { defineCommand, type JsonFlag } from "../input/command.ts";
import { openPolicy, policyArgument } from "../input/policy.ts";
import { wrongUse } from "../output/failure.ts";
import { print, printJson, safe } from "../output/terminal.ts";

const HEADER = "// Written by `claimgate types`. Run it again when the policy changes.";

/** `claimgate types`. */
export const typesCommand = () =>
  defineCommand(
    "types",
    "write a policy's capability and role names as TypeScript types",
    "claimgate types policy.yaml --out src/policy-names.ts",
  )
    .addArgument(policyArgument())
    .option("--out <file>", "write to this file, and not to standard output")
    .action(types);

async function types(files: string[], { out, json }: JsonFlag & { out?: string }): Promise<void> {
  if (out !== undefined && isFolder(out)) {
    throw wrongUse(`--out takes a file, not a folder; try ${join(out, "policy-names.ts")}`);
  }
  const { snapshot } = await openPolicy(files);
  const capabilities = snapshot.capabilities().map(({ name }) => name);
  const roles = snapshot.roles().map(({ name }) => name);
  const lines = [
    HEADER,
    "",
    ...formatUnion("Capability", capabilities, "never"),
    ...formatUnion("Role", roles, "string"),
    "export interface Names {",
    "  capability: Capability;",
    "  role: Role;",
    "}",
  ];
  const source = `${lines.join("\n")}\n`;
  if (out !== undefined) {
    const isForeign =
      existsSync(out) && !/^\s*$|Written by `claimgate types`/.test(readFileSync(out, "utf8"));
    if (isForeign) {
      throw new ClaimgateError(
        "already_exists",
        `${out} was not written by this command, so it is left as it is`,
      );
    }
    mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, source);
  }
  if (json) {
    printJson({ ok: true, capabilities, roles, source });
  } else {
    print(out === undefined ? lines : [safe(`Wrote ${out}`)]);
  }
}

function isFolder(path: string): boolean {
  return (
    path === "" ||
    path.endsWith("/") ||
    path.endsWith(sep) ||
    (existsSync(path) && statSync(path).isDirectory())
  );
}

function formatUnion(type: string, names: readonly string[], empty: string): string[] {
  if (names.length === 0) {
    return [`export type ${type} = ${empty};`, ""];
  }
  const members = names.map(
    (name, index) => `  | ${safe(JSON.stringify(name))}${index === names.length - 1 ? ";" : ""}`,
  );
  return [`export type ${type} =`, ...members, ""];
}
