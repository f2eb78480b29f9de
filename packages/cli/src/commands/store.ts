import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { ConfigError, type Problem } from "@claimgate/core";
import { createGate } from "@claimgate/gate";
import type { Admin, ApiKey, Store } from "@claimgate/store";
import type { DetachedPolicy } from "@claimgate/testing";
import { Command, Option } from "commander";
import { defineCommand, type JsonFlag, names, repeated } from "../input/command.ts";
import { DEFAULT_POLICY, openPolicy, toGateOptions } from "../input/policy.ts";
import { wrongUse } from "../output/failure.ts";
import { asText } from "../output/tables.ts";
import { print, printJson, safe } from "../output/terminal.ts";

type StoreFlags = JsonFlag & { store: string; tablePrefix?: string };
type CreateFlags = StoreFlags & {
  name: string;
  scopes: string[];
  workspace?: string;
  expiresAt?: string;
  policy?: string[];
};

const SILENT = { debug() {}, info() {}, warn() {}, error() {} };

function storeCommand(name: string, description: string, example: string): Command {
  const url = new Option("--store <url>", "sqlite:PATH or postgres://...")
    .env("CLAIMGATE_STORE")
    .makeOptionMandatory();
  return defineCommand(name, description, example)
    .addOption(url)
    .option("--table-prefix <text>", "as given to `openStore`");
}

/** `claimgate migrate`. */
export const migrateCommand = () =>
  storeCommand(
    "migrate",
    "create a store's tables, or bring them up to date",
    "claimgate migrate --store sqlite:access.db",
  ).action(migrate);

/** `claimgate keys`. */
export const keysCommand = () =>
  new Command("keys")
    .description("create, list and revoke the API keys of a store")
    .addHelpText(
      "after",
      "\nEach of them takes --json.\n\nExample:\n  claimgate keys list --store sqlite:access.db",
    )
    .addCommand(
      storeCommand(
        "create",
        "create a key, and show it this once",
        "claimgate keys create --store sqlite:access.db --name ci --workspace north --scopes api.read",
      )
        .requiredOption("--name <text>", "what the key is for")
        .requiredOption("--scopes <names>", "scopes that the policy declares", names)
        .option("--workspace <name>", "the workspace that it belongs to")
        .option("--expires-at <time>", "when it ends, as ISO 8601 with a time zone")
        .option(
          "--policy <file>",
          `the policy; may be repeated (default: ${DEFAULT_POLICY})`,
          repeated,
        )
        .action(create),
    )
    .addCommand(
      storeCommand(
        "list",
        "list the keys, latest first",
        "claimgate keys list --store sqlite:access.db --workspace north",
      )
        .option("--workspace <name>", "only this workspace's")
        .action(list),
    )
    .addCommand(
      storeCommand(
        "revoke",
        "revoke a key for good",
        "claimgate keys revoke --store sqlite:access.db 0b9f6c1e-7c2a-4d0e-9a55-3f1d2c4b5a69",
      )
        .argument("<id>", "the key's id, as `keys list` shows it")
        .action(revoke),
    );

async function migrate(flags: StoreFlags): Promise<void> {
  const { SCHEMA_VERSION: version } = await import("@claimgate/store");
  await (await open(flags)).close();
  if (flags.json) {
    printJson({ ok: true, version });
  } else {
    print([`The store is at version ${version}.`]);
  }
}

async function create(flags: CreateFlags): Promise<void> {
  const { name, scopes, workspace, expiresAt } = flags;
  const policy = await openPolicy(flags.policy ?? [DEFAULT_POLICY]);
  const created = await withAdmin(flags, policy, ({ keys }) =>
    keys.create({ name, scopes, workspace, expiresAt }),
  );
  if (flags.json) {
    return printJson({ ok: true, ...created });
  }
  process.stderr.write(`Created the key with the id ${created.id}. It cannot be shown again.\n`);
  print([created.key]);
}

async function list(flags: StoreFlags & { workspace?: string }): Promise<void> {
  const keys: ApiKey[] = [];
  await withAdmin(flags, undefined, async (admin) => {
    let cursor: string | undefined;
    do {
      const page = await admin.keys.list({ workspace: flags.workspace, limit: 1000, cursor });
      keys.push(...page.items);
      cursor = page.nextCursor;
    } while (cursor !== undefined);
  });
  if (flags.json) {
    return printJson({ ok: true, keys });
  }
  const rows = keys.map((key) => [
    key.id,
    key.name,
    key.prefix,
    key.workspace ?? "",
    key.scopes.join(" "),
    describeState(key),
    key.lastUsedAt ?? "never",
  ]);
  print(
    keys.length > 0
      ? asText([["id", "name", "prefix", "workspace", "scopes", "state", "last used"], ...rows])
      : ["There are no keys."],
  );
}

function describeState({ revokedAt, expiresAt }: ApiKey): string {
  if (revokedAt !== undefined) {
    return "revoked";
  }
  if (expiresAt === undefined) {
    return "active";
  }
  return Date.parse(expiresAt) <= Date.now() ? "expired" : `active until ${expiresAt}`;
}

async function revoke(id: string, flags: StoreFlags): Promise<void> {
  const revoked = await withAdmin(flags, undefined, ({ keys }) => keys.revoke(id));
  if (flags.json) {
    printJson({ ok: true, ...revoked });
  } else {
    print([safe(`Revoked ${JSON.stringify(revoked.name)} (${revoked.prefix}).`)]);
  }
}

async function open({ store: url, tablePrefix }: StoreFlags): Promise<Store> {
  const { openStore, parseSqlitePath } = await import("@claimgate/store");
  if (parseSqlitePath(url) === undefined && !/^postgres(ql)?:\/\//.test(url)) {
    throw wrongUse("--store, or CLAIMGATE_STORE, must be sqlite:PATH or a postgres:// URL");
  }
  return openStore(url, { tablePrefix }).catch((error) => {
    const isOfPrefix = ({ path }: Problem) => path[0] === "tablePrefix";
    const problem = error instanceof ConfigError ? error.problems.find(isOfPrefix) : undefined;
    throw problem ? wrongUse(`--table-prefix ${problem.message}`) : error;
  });
}

async function withAdmin<Result>(
  flags: StoreFlags,
  policy: DetachedPolicy | undefined,
  work: (admin: Admin) => Promise<Result>,
): Promise<Result> {
  const { createAdmin, parseSqlitePath } = await import("@claimgate/store");
  const path = parseSqlitePath(flags.store);
  const isNew = path !== undefined && !existsSync(path);
  // A misspelt path would otherwise look like a store without keys.
  if (isNew && policy === undefined) {
    throw wrongUse(`${path}: there is no such database`);
  }
  const store = await open(flags);
  if (isNew && existsSync(path)) {
    process.stderr.write(`Created a new database at ${safe(resolve(path))}.\n`);
  }
  try {
    const gate = await createGate({ ...toGateOptions(policy), store, logger: SILENT });
    return await work(createAdmin(gate)).finally(gate.close);
  } finally {
    await store.close();
  }
}
