import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { ConditionFunction, Policy, Snapshot } from "@claimgate/core";
import { loadSources } from "@claimgate/gate";
import { compileDetached, type DetachedPolicy, type PolicySettings } from "@claimgate/testing";
import { Argument, Option } from "commander";
import { wrongUse } from "../output/failure.ts";

/** The flags that stand in for the options of `createGate`. */
export interface PolicyFlags {
  readonly conditions?: string;
  readonly workspaceField?: string;
}

export const DEFAULT_POLICY = "policy.yaml";

/** The argument for a policy's sources. */
export const policyArgument = () =>
  new Argument("[policy...]", "the policy's files, merged in order").default(
    [DEFAULT_POLICY],
    DEFAULT_POLICY,
  );

/** `--conditions`. */
export const conditionsOption = () =>
  new Option(
    "--conditions <module>",
    "a JavaScript module that exports the functions that conditions call",
  );

/** `--workspace-field`. */
export const workspaceFieldOption = () =>
  new Option(
    "--workspace-field <name>",
    "the attribute in which a resource names its workspace (default: workspace)",
  );

/** Refuses a path that leads to nothing, or to a folder where a file is needed. */
export function assertFilesExist(paths: readonly string[], { orFolders = false } = {}): void {
  for (const path of paths) {
    if (!existsSync(path)) {
      throw wrongUse(`${path}: there is no such file`);
    }
    if (!orFolders && statSync(path).isDirectory()) {
      throw wrongUse(`${path} is a folder; name the files in it`);
    }
  }
}

/** Turns the flags into settings. This runs the module that `--conditions` names. */
export async function loadSettings({
  conditions: path,
  workspaceField,
}: PolicyFlags): Promise<PolicySettings> {
  if (path === undefined) {
    return { workspaceField };
  }
  assertFilesExist([path]);
  const exported = await import(pathToFileURL(resolve(path)).href).catch((error: Error) => {
    throw wrongUse(`${path} cannot be imported: ${error.message}`);
  });
  const candidates = Object.entries<unknown>({
    ...exported,
    ...exported.default,
    ...exported.conditions,
  });
  const functions = candidates.filter(
    (entry): entry is [string, ConditionFunction] => typeof entry[1] === "function",
  );
  return { conditions: Object.fromEntries(functions), workspaceField };
}

/** Reads, merges and compiles files. Throws a `ConfigError`. */
export async function openPolicy(
  files: readonly string[],
  flags: PolicyFlags = {},
): Promise<DetachedPolicy> {
  assertFilesExist(files);
  return compileDetached(await loadSources(files), await loadSettings(flags));
}

/** What a command that shows decisions must say of a policy with governance steps. */
export function listGovernanceNotes({ document }: Snapshot): string[] {
  const types = new Set(document.governance?.map(({ type }) => type));
  if (types.size === 0) {
    return [];
  }
  return [
    `Governance steps (${[...types].join(", ")}) are not run here, and may deny a call that the policy allows.`,
  ];
}

/** The options that make a gate of a policy that is already loaded, or of an empty one. */
export function toGateOptions(
  policy: DetachedPolicy | undefined,
): { policy: Policy } & Pick<PolicySettings, "conditions"> {
  if (policy === undefined) {
    return { policy: { version: 1 } };
  }
  const { document, model } = policy.snapshot;
  // The loader takes Maps for objects, so a checked document loads again as it is.
  return { policy: document as unknown as Policy, conditions: Object.fromEntries(model.functions) };
}
