import { type Identity, type Snapshot, strictObject } from "@claimgate/core";
import { findIdentityProblem } from "@claimgate/identity";
import * as z from "zod";
import type { Session } from "../database/tables.ts";
import { StoreError } from "../errors.ts";
import { identityOfKey, KEY_SUBJECT_PREFIX } from "../model/identities.ts";
import { withMemberships } from "../model/memberships.ts";
import type { StoreCache } from "../replica/replica.ts";
import { operation } from "./operation.ts";

const identitySchema = z.custom<Identity>().superRefine((identity, context) => {
  const message = findIdentityProblem(identity);
  if (message !== undefined) {
    context.addIssue({ code: "custom", message });
  }
});

/** Gives an identity the stored memberships that the actor may see. */
export const resolve = operation({
  summary: "Gives an identity its stored memberships.",
  mode: "read",
  input: strictObject({ identity: identitySchema }),
  run(context, { identity }) {
    const { actor, replica, snapshot } = context;
    actor.visible("viewMembers", undefined);
    return withStored(context, replica, snapshot, identity, (workspace) =>
      actor.may("viewMembers", workspace),
    );
  },
});

/** Reports what no longer fits the policy. */
export const problems = operation({
  summary: "Lists the stored things that the policy no longer fits.",
  mode: "read",
  input: strictObject({}),
  async run({ actor, replica }) {
    actor.demand("viewPlatform");
    return { items: (await replica.misfits()).map((message) => ({ message })) };
  },
});

/** A caller as the database has them now, whatever was cached when they authenticated. */
export async function currentIdentity(
  session: Session,
  replica: StoreCache,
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
    current = row && identityOfKey(row, snapshot);
  } else {
    current = await withStored(session, replica, snapshot, caller, () => true);
  }
  if (current !== undefined && Date.now() < (current.expiresAt ?? Infinity) * 1000) {
    return current;
  }
  throw new StoreError("not_allowed", "The caller's credential has expired or been revoked.");
}

async function withStored(
  session: Session,
  { members }: StoreCache,
  { model }: Snapshot,
  identity: Identity,
  isShown: (workspace: string) => boolean,
) {
  const bare = members.bareOf(identity);
  const shown = (await members.reader.read(session, bare.subject)).filter(({ workspace }) =>
    isShown(workspace),
  );
  return members.remember(withMemberships(bare, shown, model), bare);
}
