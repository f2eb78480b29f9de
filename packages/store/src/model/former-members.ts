import { type Identity, isRecord, TENANT_GRANTS } from "@claimgate/core";
import { isStorable, type MemberRow, type Session } from "../database/tables.ts";
import { forEachBatch } from "../time-slice.ts";
import { sha256 } from "./identities.ts";

/** An identity does not name a workspace's own roles: it only shows that it is a member there. */
const ANY_TENANT_ROLE = "";

type Held = Pick<MemberRow, "subject" | "workspace" | "role" | "own">;

function hashMembership({ subject, workspace, role, own }: Held): string {
  return sha256(JSON.stringify([subject, workspace, own ? ANY_TENANT_ROLE : role]));
}

/** Notes that memberships were taken away. Only hashes are kept, since a tenant may be gone. */
export function noteFormerMembers({ db, tables }: Session, rows: readonly Held[]): Promise<void> {
  return forEachBatch(rows, (batch) =>
    db
      .insertInto(tables.former_members)
      .values(batch.map((row) => ({ hash: hashMembership(row) })))
      .onConflict((conflict) => conflict.doNothing())
      .execute(),
  );
}

/**
 * A copy of an identity cannot say which of its memberships came from its credential. So it loses
 * each one that the store has, or ever had, for its subject.
 */
export async function removeStoredMemberships(
  { db, tables }: Session,
  copy: Identity,
): Promise<Identity> {
  const { subject } = copy;
  const identity = { ...copy };
  Reflect.deleteProperty(identity, TENANT_GRANTS);
  if (!isRecord(copy.memberships) || !isStorable(subject)) {
    return identity;
  }
  const claimed = Object.entries(copy.memberships).filter(([, roles]) => Array.isArray(roles));
  const hash = (workspace: string, role: string) =>
    hashMembership({ subject, workspace, role, own: 0 });
  const rows = await db
    .selectFrom(tables.members)
    .selectAll()
    .where("subject", "=", subject)
    .execute();
  const stored = new Set(rows.map(hashMembership));
  const hashes = claimed.flatMap(([workspace, roles]) =>
    [ANY_TENANT_ROLE, ...roles].map((role) => hash(workspace, role)),
  );
  await forEachBatch(hashes, async (batch) => {
    const former = db.selectFrom(tables.former_members).select("hash").where("hash", "in", batch);
    for (const row of await former.execute()) {
      stored.add(row.hash);
    }
  });
  const memberships = new Map<string, readonly string[]>();
  for (const [workspace, roles] of claimed) {
    const kept = roles.filter((role) => !stored.has(hash(workspace, role)));
    const isBareMember = roles.length === 0 && !stored.has(hash(workspace, ANY_TENANT_ROLE));
    if (kept.length > 0 || isBareMember) {
      memberships.set(workspace, kept);
    }
  }
  return { ...identity, memberships: Object.fromEntries(memberships) };
}
