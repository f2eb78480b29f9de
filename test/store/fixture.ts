import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { createGate } from "claimgate";
import { createAdmin, openStore } from "claimgate/store";
import { startIssuer } from "claimgate/testing";
import pg from "pg";
import { afterAll, beforeAll, describe, onTestFinished } from "vitest";
import { describeWithPostgres, startPostgres } from "../support/postgres.ts";
import { recordingLogger } from "../support/recording-logger.ts";

export const POLICY = {
  version: 1,
  platformWorkspace: "hq",
  capabilities: [
    { "docs:read": { description: "Read documents", category: "documents" } },
    { "docs:write": { category: "documents" } },
    ...["billing:view", "users:view", "users:edit", "roles:view", "roles:edit", "audit_logs:view"],
    ...["apikeys:view", "apikeys:create", "apikeys:delete", "platform:configure"],
  ],
  roles: {
    reader: { priority: 10, template: true, description: "Reads", grants: ["docs:read"] },
    author: { priority: 20, grants: ["docs:read", "write on docs where author = $subject"] },
    writer: { priority: 30, template: true, inherits: ["reader"], grants: ["docs:write"] },
    manager: {
      priority: 60,
      template: true,
      inherits: ["author"],
      grants: ["users:*", "roles:*", "apikeys:*", "audit_logs:view"],
    },
    owner: {
      priority: 80,
      template: true,
      inherits: ["manager", "writer"],
      grants: ["billing:view"],
    },
    staff: { priority: 100, platform: true, workspaces: "*", grants: ["*"] },
  },
  scopes: {
    "api.read": { role: "reader" },
    "api.write": { role: "writer", implies: ["api.read"] },
    "api.manage": { role: "manager" },
    "api.staff": { role: "staff" },
  },
  personas: {
    analyst: { roles: ["reader"], priority: 1, tools: { allow: ["sql_*"], deny: ["sql_drop"] } },
  },
  entities: { mcp_server: { wiki: { rules: [{ role: "reader" }] } } },
};

/** Runs statements on a store's database from outside, and gives the rows of the last. */
export async function query(url: string, text: string) {
  if (url.startsWith("sqlite:")) {
    const database = new Sqlite(url.slice("sqlite:".length));
    try {
      return /^select/i.test(text) ? database.prepare(text).all() : void database.exec(text);
    } finally {
      database.close();
    }
  }
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** The code that an operation rejects with, or `"done"`. */
export const codeOf = (operation: Promise<unknown>) =>
  operation.then(
    () => "done",
    (error) => error.code ?? Promise.reject(error),
  );

/** Defines a suite once for each database. */
export function describeEngines(define: (engine: ReturnType<typeof useEngine>) => void) {
  describe("on SQLite", () => define(useEngine("SQLite")));
  describeWithPostgres("on PostgreSQL", () => define(useEngine("PostgreSQL")));
}

/** Starts one database and an issuer for the enclosing suite. */
export function useEngine(name: string) {
  let folder;
  let files = 0;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "claimgate-store-"));
    engine.issuer = await startIssuer({ algorithm: "ES256" });
    if (name === "PostgreSQL") {
      engine.postgres = await startPostgres();
    }
  });
  afterAll(async () => {
    await Promise.all([engine.issuer.close(), engine.postgres?.stop()]);
    rmSync(folder, { recursive: true, force: true });
  });

  /** A gate on a new database, or on the one at `url`, until the test ends. */
  async function start({
    url: given = undefined,
    store: storeOptions = {},
    permissions = undefined,
    ...options
  } = {}) {
    const url = given ?? (await engine.createDatabase());
    const store = await openStore(url, storeOptions);
    const logger = recordingLogger();
    const { oidc } = engine.issuer;
    const gate = await createGate({
      policy: POLICY,
      oidc,
      store,
      audit: store.audit,
      logger,
      ...options,
    });
    const close = () => gate.close().then(() => store.close());
    onTestFinished(close);
    const admin = createAdmin(gate, { permissions });
    const tokens = new Map();
    /** Each subject keeps one token, so that every call after the first meets the cache. */
    const tokenOf = (sub) =>
      tokens.get(sub) ?? tokens.set(sub, engine.issuer.sign({ sub })).get(sub);
    const identityOf = async (subject) => gate.authenticate(await tokenOf(subject));
    return {
      ...{ url, store, gate, admin, logger, close, tokenOf, identityOf },
      can: async (subject, capability, workspace, resource) =>
        gate.can(await identityOf(subject), { capability, workspace, resource }),
      assign: (subject, workspace, role) => admin.members.assign({ subject, workspace, role }),
      /** The operations of a new member. */
      async adminAs(subject, workspace, role) {
        await admin.members.assign({ subject, workspace, role });
        return admin.as(await identityOf(subject));
      },
    };
  }

  const engine = {
    name,
    issuer: undefined,
    postgres: undefined,
    createDatabase: async () =>
      engine.postgres?.createDatabase() ?? `sqlite:${join(folder, `${++files}.db`)}`,
    start,
  };
  return engine;
}
