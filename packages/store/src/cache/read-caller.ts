import type { Identity, Snapshot } from "@claimgate/core";
import { withMemberships } from "@claimgate/gate";
import type { Session } from "../database/tables.ts";
import { removeStoredMemberships } from "../model/former-members.ts";
import { createKeyIdentity, KEY_SUBJECT_PREFIX } from "../model/identities.ts";
import type { StoredMembership } from "../model/memberships.ts";
import type { MemberCache } from "./member-cache.ts";

/** An identity as the database has it now, and what it is made from. */
export interface Caller {
  readonly identity: Identity;
  /** As its credential gave it. */
  readonly original: Identity;
  readonly stored: readonly StoredMembership[];
}

/**
 * Reads a caller anew, whatever was cached when they authenticated. Gives `undefined` if their
 * credential has expired or been revoked.
 */
export async function readCaller(
  session: Session,
  members: MemberCache,
  snapshot: Snapshot,
  given: Identity,
): Promise<Caller | undefined> {
  const isKey =
    given.via === "api_key" ||
    (given.via === undefined && given.subject.startsWith(KEY_SUBJECT_PREFIX));
  const caller = isKey
    ? await readKey(session, snapshot, given.subject)
    : await readMember(session, members, snapshot, given);
  return Date.now() < (caller?.identity.expiresAt ?? Infinity) * 1000 ? caller : undefined;
}

/** Gives an identity its stored memberships in the workspaces that `isVisible` accepts. */
export async function readMember(
  session: Session,
  members: MemberCache,
  { model }: Snapshot,
  given: Identity,
  isVisible: (workspace: string) => boolean = () => true,
): Promise<Caller> {
  const original = members.findOriginal(given) ?? (await removeStoredMemberships(session, given));
  const all = await members.reader.read(session, original.subject);
  const stored = all.filter(({ workspace }) => isVisible(workspace));
  const identity = members.remember(withMemberships(original, stored, model), original);
  return { identity, original, stored };
}

async function readKey(
  { db, tables }: Session,
  snapshot: Snapshot,
  subject: string,
): Promise<Caller | undefined> {
  const row = await db
    .selectFrom(tables.keys)
    .selectAll()
    .where("id", "=", subject.slice(KEY_SUBJECT_PREFIX.length))
    .where("revoked_at", "is", null)
    .executeTakeFirst();
  const identity = row && createKeyIdentity(row, snapshot);
  return identity && { identity, original: identity, stored: [] };
}
