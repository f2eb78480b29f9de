import { type Identity, type Snapshot, strictObject } from "@claimgate/core";
import { findIdentityProblem } from "@claimgate/identity";
import * as z from "zod";
import type { StoreCache } from "../cache/store-cache.ts";
import type { Session } from "../database/tables.ts";
import { StoreError } from "../errors.ts";
import { createKeyIdentity, KEY_SUBJECT_PREFIX } from "../model/identities.ts";
import { withMemberships } from "../model/memberships.ts";
import { defineOperation } from "./operation.ts";

const identitySchema = z.custom<Identity>().superRefine((identity, context) => {
  const message = findIdentityProblem(identity);
  if (message !== undefined) {
    context.addIssue({ code: "custom", message });
  }
});

/** Gives an identity the stored memberships that the actor may see. */
export const resolve = defineOperation({
  summary: "Gives an identity its stored memberships.",
  mode: "read",
  input: strictObject({ identity: identitySchema }),
  run(context, { identity }) {
    const { actor, cache, snapshot } = context;
    actor.listVisible("viewMembers", undefined);
    return addStoredMemberships(context, cache, snapshot, identity, (workspace) =>
      actor.may("viewMembers", workspace),
    );
  },
});

/** Reports what no longer fits the policy. */
export const problems = defineOperation({
  summary: "Lists the stored things that the policy no longer fits.",
  mode: "read",
  input: strictObject({}),
  async run({ actor, cache }) {
    actor.assertPermission("viewPlatform");
    return { items: (await cache.findOrphans()).map((message) => ({ message })) };
  },
});

/** A caller as the database has them now, whatever was cached when they authenticated. */
export async function refreshCaller(
  session: Session,
  cache: StoreCache,
  snapshot: Snapshot,
  caller: Identity,
): Promise<Identity> {
  let current: Identity | undefined;
  if (caller.via === "api_key") {
    const { db, tables } = session;
    const id = caller.subject.slice(KEY_SUBJECT_PREFIX.length);
    const row = await db
      .selectFrom(tables.keys)
      .selectAll()
      .where("id", "=", id)
      .where("revoked_at", "is", null)
      .executeTakeFirst();
    current = row && createKeyIdentity(row, snapshot);
  } else {
    current = await addStoredMemberships(session, cache, snapshot, caller, () => true);
  }
  if (current !== undefined && Date.now() < (current.expiresAt ?? Infinity) * 1000) {
    return current;
  }
  throw new StoreError("not_allowed", "The caller's credential has expired or been revoked.");
}

async function addStoredMemberships(
  session: Session,
  { members }: StoreCache,
  { model }: Snapshot,
  identity: Identity,
  isVisible: (workspace: string) => boolean,
) {
  const original = members.getOriginal(identity);
  const shown = (await members.reader.read(session, original.subject)).filter(({ workspace }) =>
    isVisible(workspace),
  );
  return members.remember(withMemberships(original, shown, model), original);
}
