import { randomInt, randomUUID } from "node:crypto";
import { Diagnostics, type Identity, strictObject } from "@claimgate/core";
import * as z from "zod";
import type { KeyRow } from "../database/tables.ts";
import { refuseProblems, StoreError } from "../errors.ts";
import { KEY_PREFIX, sha256 } from "../model/identities.ts";
import { getRoleRank } from "../rights/escalation.ts";
import { type Context, defineOperation, field } from "./operation.ts";
import { pageFields, parseCursor, position, toPage } from "./paging.ts";
import type { ApiKey } from "./types.ts";

const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/** 238 bits, of which the 6 characters that are shown leave 202. */
const SECRET_LENGTH = 40;
const SHOWN_LENGTH = KEY_PREFIX.length + 6;

const create = defineOperation({
  summary: "Creates an API key. Only this answer shows it.",
  mode: "write",
  input: strictObject({
    name: field.name,
    workspace: field.name.optional(),
    scopes: z.array(field.name).min(1).max(100),
    expiresAt: field.timestamp
      .refine((time) => time > Date.now(), "must be in the future")
      .optional(),
  }),
  async run(
    { db, tables, actor, snapshot, changes, details },
    { name, workspace, scopes, expiresAt },
  ) {
    actor.assertPermission("createKeys", workspace);
    const declared = snapshot.model.scopes;
    const report = new Diagnostics();
    for (const [index, scope] of scopes.entries()) {
      if (!declared.has(scope)) {
        report.unknown(["scopes", index], "scope", scope, declared.keys(), "the policy's `scopes`");
      }
    }
    refuseProblems(report.problems);
    actor.assertCanGrant({ roles: snapshot.mapScopesToRoles(scopes), scopes }, workspace);

    const endsAt = Math.min(expiresAt ?? Infinity, getKeyExpiry(actor.identity));
    const key =
      KEY_PREFIX +
      Array.from({ length: SECRET_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
    const row: KeyRow = {
      id: randomUUID(),
      hash: sha256(key),
      prefix: key.slice(0, SHOWN_LENGTH),
      name,
      workspace: workspace ?? null,
      scopes: JSON.stringify([...new Set(scopes)]),
      created_by: actor.identity?.subject ?? null,
      created_at: Date.now(),
      expires_at: endsAt === Infinity ? null : endsAt,
      revoked_at: null,
      last_used_at: null,
    };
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

const expire = defineOperation({
  summary: "Brings the end of an API key forward, by default to now.",
  mode: "write",
  input: strictObject({ id: field.name, at: field.timestamp.optional() }),
  run: (context, { id, at = Date.now() }) =>
    end(context, id, (row) => ({ expires_at: Math.min(at, Number(row.expires_at ?? Infinity)) })),
});

const revoke = defineOperation({
  summary: "Revokes an API key for valid.",
  mode: "write",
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

async function end(
  { db, tables, actor, snapshot, changes }: Context,
  id: string,
  ending: (row: KeyRow) => Partial<KeyRow>,
) {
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
  for (const role of snapshot.mapScopesToRoles(JSON.parse(row.scopes))) {
    actor.assertRank(getRoleRank(snapshot.model, role), workspace);
  }
  const ended = ending(row);
  await db.updateTable(tables.keys).set(ended).where("id", "=", id).execute();
  changes.push({ kind: "key", name: row.hash });
  return describeKey({ ...row, ...ended });
}

function describeKey(row: KeyRow): ApiKey {
  const formatTime = (time: number | string | null) =>
    time === null ? undefined : new Date(Number(time)).toISOString();
  return {
    id: row.id,
    name: row.name,
    prefix: row.prefix,
    workspace: row.workspace ?? undefined,
    scopes: JSON.parse(row.scopes),
    createdBy: row.created_by ?? undefined,
    createdAt: new Date(Number(row.created_at)).toISOString(),
    expiresAt: formatTime(row.expires_at),
    revokedAt: formatTime(row.revoked_at),
    lastUsedAt: formatTime(row.last_used_at),
  };
}
