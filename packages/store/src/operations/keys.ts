import { randomUUID } from "node:crypto";
import { Diagnostics, type Identity, strictObject } from "@claimgate/core";
import type { SelectQueryBuilder } from "kysely";
import * as z from "zod";
import type { KeyRow, Schema } from "../database/tables.ts";
import { refuseProblems, StoreError } from "../errors.ts";
import {
  createKeyIdentity,
  createSecret,
  KEY_PREFIX,
  KEY_SUBJECT_PREFIX,
  sha256,
} from "../model/identities.ts";
import { whereLive } from "../model/memberships.ts";
import { getRoleRank } from "../model/role-grants.ts";
import {
  type Context,
  defineOperation,
  field,
  formatTime,
  futureTime,
  toStoredTime,
} from "./operation.ts";
import { pageFields, parseCursor, position, toPage } from "./paging.ts";
import type { ApiKey } from "./types.ts";

const KEYS_PER_QUERY = 250;
const SHOWN_LENGTH = KEY_PREFIX.length + 6;

const create = defineOperation({
  summary: "Creates an API key. Only this answer shows it.",
  mode: "write",
  permission: "createKeys",
  input: strictObject({
    name: field.name,
    workspace: field.name.optional(),
    scopes: z.array(field.name).min(1).max(100),
    expiresAt: futureTime.optional(),
  }),
  async run(context, { name, workspace, scopes, expiresAt }) {
    const { db, tables, actor, snapshot, changes, details } = context;
    actor.assertPermission("createKeys", workspace);
    const declared = snapshot.model.scopes;
    const report = new Diagnostics();
    for (const [index, scope] of scopes.entries()) {
      if (!declared.has(scope)) {
        report.unknown(["scopes", index], "scope", scope, declared.keys(), "the policy's `scopes`");
      }
    }
    refuseProblems(report.problems);

    const key = createSecret(KEY_PREFIX);
    const row: KeyRow = {
      id: randomUUID(),
      hash: sha256(key),
      prefix: key.slice(0, SHOWN_LENGTH),
      name,
      workspace: workspace ?? null,
      scopes: JSON.stringify([...new Set(scopes)]),
      created_by: actor.identity?.subject ?? null,
      root_creator: await findRootCreator(context),
      created_at: Date.now(),
      expires_at: null,
      revoked_at: null,
      last_used_at: null,
    };
    const assignment = {
      roles: snapshot.mapScopesToRoles(scopes),
      scopes,
      key: createKeyIdentity(row, snapshot),
    };
    actor.assertCanGrant(assignment, workspace);
    const endsAt = Math.min(
      expiresAt ?? Infinity,
      getKeyExpiry(actor.identity),
      await actor.findGrantEnd(assignment, workspace),
    );
    row.expires_at = toStoredTime(endsAt);
    await db.insertInto(tables.keys).values(row).execute();
    changes.push({ kind: "key", name: row.hash });
    details.id = row.id;
    if (row.expires_at !== null) {
      details.expiresAt = new Date(endsAt).toISOString();
    }
    return { ...describeKey(row), key };
  },
});

const list = defineOperation({
  summary: "Lists API keys, latest first.",
  mode: "read",
  input: strictObject({ workspace: field.name.optional(), ...pageFields }),
  before: (cache) => cache.usage.flush(),
  async run({ db, tables, actor }, input) {
    const workspaces = actor.listVisible("viewKeys", input.workspace);
    const after = parseCursor(input, z.tuple([position.number, position.text]));
    let query = db
      .selectFrom(tables.keys)
      .selectAll()
      .orderBy("created_at", "desc")
      .orderBy("id", "desc");
    if (workspaces !== undefined) {
      query = query.where("workspace", "in", workspaces);
    }
    if (after !== undefined) {
      query = query.where((is) => is(is.refTuple("created_at", "id"), "<", is.tuple(...after)));
    }
    const rows = await query.limit(input.limit + 1).execute();
    return toPage(rows, input, (row) => [Number(row.created_at), row.id], describeKey);
  },
});

const ending = {
  permission: "revokeKeys",
  precheck: (context: Context, { id }: { id: string }) => findRevocable(context, id),
  isUrgent: true,
} as const;

const expire = defineOperation({
  summary: "Sets an earlier expiry for an API key (default: now).",
  mode: "write",
  ...ending,
  input: strictObject({ id: field.name, at: field.timestamp.optional() }),
  run: (context, { id, at = Date.now() }) =>
    end(context, id, (row) => ({ expires_at: Math.min(at, Number(row.expires_at ?? Infinity)) })),
});

const revoke = defineOperation({
  summary: "Revokes an API key permanently.",
  mode: "write",
  ...ending,
  input: strictObject({ id: field.name }),
  run: (context, { id }) =>
    end(context, id, (row) => ({ revoked_at: row.revoked_at ?? Date.now() })),
});

/** The operations on API keys. */
export const keyOperations = {
  "keys.create": create,
  "keys.list": list,
  "keys.expire": expire,
  "keys.revoke": revoke,
};

/**
 * When a caller's key ends. A token always ends soon, and its holder gets another, so it sets no
 * bound.
 */
function getKeyExpiry(caller: Identity | undefined): number {
  return caller?.via === "api_key" ? Math.round((caller.expiresAt ?? Infinity) * 1000) : Infinity;
}

/**
 * Revokes the keys in a workspace that go back to a person, and gives their number. Staff make keys
 * everywhere, so in the platform workspace it also takes those where they are no stored member.
 */
export async function revokeKeysMadeBy(
  context: Context,
  workspace: string,
  subject: string,
): Promise<number> {
  const { db, tables, actor, snapshot, changes } = context;
  let query = db
    .selectFrom(tables.keys)
    .selectAll()
    .where("root_creator", "=", subject)
    .where("revoked_at", "is", null);
  if (workspace === snapshot.model.roles.platformWorkspace) {
    const joined = db
      .selectFrom(tables.members)
      .select("workspace")
      .where("subject", "=", subject)
      .where(whereLive());
    query = query.where((is) =>
      is.or([is("workspace", "is", null), is("workspace", "not in", joined)]),
    );
  } else {
    query = query.where("workspace", "=", workspace);
  }
  const isOwn = subject === actor.identity?.subject;
  let count = 0;
  await forEachKey(query, async (rows) => {
    const ended = rows.filter(
      (row) => isOwn || actor.may("editMembers", row.workspace ?? undefined),
    );
    for (const row of ended) {
      if (!isOwn) {
        assertOutranks(context, row);
      }
      changes.push({ kind: "key", name: row.hash });
    }
    if (ended.length > 0) {
      await db
        .updateTable(tables.keys)
        .set({ revoked_at: Date.now() })
        .where(
          "id",
          "in",
          ended.map(({ id }) => id),
        )
        .execute();
    }
    count += ended.length;
  });
  return count;
}

/** Goes through the keys of a query, a few at a time. */
export async function forEachKey(
  query: SelectQueryBuilder<Schema, "keys", KeyRow>,
  work: (rows: KeyRow[]) => Promise<void>,
): Promise<void> {
  const first = query.orderBy("created_at").orderBy("id").limit(KEYS_PER_QUERY);
  let rows = await first.execute();
  for (let last = rows.at(-1); last !== undefined; last = rows.at(-1)) {
    const { created_at, id } = last;
    await work(rows);
    rows = await first
      .where((is) => is(is.refTuple("created_at", "id"), ">", is.tuple(created_at, id)))
      .execute();
  }
}

async function findRootCreator({
  db,
  tables,
  actor: { identity },
}: Context): Promise<string | null> {
  if (identity?.via !== "api_key") {
    return identity?.subject ?? null;
  }
  const id = identity.subject.slice(KEY_SUBJECT_PREFIX.length);
  const maker = db.selectFrom(tables.keys).select("root_creator").where("id", "=", id);
  return (await maker.executeTakeFirstOrThrow()).root_creator;
}

function assertOutranks({ actor, snapshot }: Context, row: KeyRow): void {
  for (const role of snapshot.mapScopesToRoles(JSON.parse(row.scopes))) {
    actor.assertRank(getRoleRank(snapshot.model, role), row.workspace ?? undefined);
  }
}

async function findRevocable(context: Context, id: string): Promise<KeyRow> {
  const { db, tables, actor } = context;
  const row = await db.selectFrom(tables.keys).selectAll().where("id", "=", id).executeTakeFirst();
  // Neither the id, which could be a key pasted in its place, nor another tenant's name goes into a
  // message.
  const workspace = row?.workspace ?? undefined;
  if (
    row === undefined ||
    !(actor.may("revokeKeys", workspace) || actor.may("viewKeys", workspace))
  ) {
    actor.listVisible("revokeKeys", undefined);
    throw new StoreError("not_found", "There is no API key with this id.");
  }
  actor.assertPermission("revokeKeys", workspace);
  assertOutranks(context, row);
  return row;
}

async function end(context: Context, id: string, change: (row: KeyRow) => Partial<KeyRow>) {
  const { db, tables, changes, details } = context;
  const row = await findRevocable(context, id);
  details.name = row.name;
  const ended = change(row);
  await db.updateTable(tables.keys).set(ended).where("id", "=", id).execute();
  changes.push({ kind: "key", name: row.hash });
  return describeKey({ ...row, ...ended });
}

/** A key as a listing shows it. */
export function describeKey(row: KeyRow): ApiKey {
  return {
    id: row.id,
    name: row.name,
    prefix: row.prefix,
    workspace: row.workspace ?? undefined,
    scopes: JSON.parse(row.scopes),
    createdBy: row.created_by ?? undefined,
    rootCreator: row.root_creator ?? undefined,
    createdAt: formatTime(row.created_at),
    expiresAt: formatTime(row.expires_at),
    revokedAt: formatTime(row.revoked_at),
    lastUsedAt: formatTime(row.last_used_at),
  };
}
