import { randomUUID } from "node:crypto";
import { type Identity, strictObject } from "@claimgate/core";
import * as z from "zod";
import { readCaller } from "../cache/read-caller.ts";
import type { InvitationRow } from "../database/tables.ts";
import { invalidInput, StoreError } from "../errors.ts";
import { createSecret, sha256 } from "../model/identities.ts";
import { whereLive } from "../model/memberships.ts";
import { getRoleRank } from "../model/role-grants.ts";
import { loadRoleNames, loadWorkspace } from "../model/workspace.ts";
import type { Actor } from "../rights/actor.ts";
import { MemberEditor, memberSubject } from "./member-editor.ts";
import { type Context, defineOperation, field, formatTime, futureTime } from "./operation.ts";
import { pageFields, parseCursor, position, toPage } from "./paging.ts";
import type { Invitation } from "./types.ts";

const CODE_PREFIX = "cgi_";
/** Longer than any code, so that the rest of a wrong one need not be hashed. */
const MAX_CODE_LENGTH = 100;
const DAY_MS = 86_400_000;
const DEFAULT_DAYS = 7;
const MAX_DAYS = 90;
const MAX_INVITATIONS = 1000;

const create = defineOperation({
  summary: "Invites somebody to a role in a workspace. Only this answer shows the code.",
  mode: "write",
  permission: "editMembers",
  input: strictObject({
    workspace: field.name,
    role: field.name,
    description: field.text.optional(),
    expiresAt: futureTime
      .refine((time) => time <= Date.now() + MAX_DAYS * DAY_MS, `must be within ${MAX_DAYS} days`)
      .optional(),
  }),
  async run(context, { workspace, role, description, expiresAt }) {
    const { db, tables, actor, details } = context;
    actor.assertPermission("editMembers", workspace);
    const editor = new MemberEditor(context, workspace, await loadWorkspace(context, workspace));
    const reference = editor.findRole(role);
    actor.assertCanGrant({ roles: editor.resolve([reference]) }, workspace);
    await db
      .deleteFrom(tables.invitations)
      .where("workspace", "=", workspace)
      .where("expires_at", "<=", Date.now())
      .execute();
    const open = await db
      .selectFrom(tables.invitations)
      .select("id")
      .where("workspace", "=", workspace)
      .execute();
    if (open.length >= MAX_INVITATIONS) {
      throw new StoreError(
        "limit_reached",
        `A workspace may have ${MAX_INVITATIONS} open invitations.`,
      );
    }
    const code = createSecret(CODE_PREFIX);
    const row: InvitationRow = {
      id: randomUUID(),
      hash: sha256(code),
      workspace,
      ...reference,
      description: description ?? null,
      created_by: actor.identity?.subject ?? null,
      inviter: actor.original === undefined ? null : serializeInviter(actor.original),
      created_at: Date.now(),
      expires_at: expiresAt ?? Date.now() + DEFAULT_DAYS * DAY_MS,
    };
    await db.insertInto(tables.invitations).values(row).execute();
    details.id = row.id;
    return { ...describeInvitation(row, role), code };
  },
});

const accept = defineOperation({
  summary: "Uses an invitation's code, and gives the caller its role.",
  mode: "write",
  input: strictObject({
    code: z.string(),
    subject: memberSubject.optional(),
    displayName: field.name.optional(),
  }),
  describe: ({ subject, displayName }) => ({ subject, displayName }),
  precheck: (context, { code }) => findByCode(context, code),
  async run(context, input) {
    const { db, tables, actor, details } = context;
    const row = await findByCode(context, input.code);
    const { workspace, own } = row;
    const subject = chooseSubject(actor.identity, input.subject);
    const defined = await loadWorkspace(context, workspace);
    const role = own ? defined.findById(row.role)?.name : row.role;
    if (role === undefined) {
      throw noSuchCode();
    }
    actor.workspace = workspace;
    Object.assign(details, { id: row.id, subject, role, invitedBy: row.created_by ?? undefined });
    const displayName =
      input.displayName ?? field.name.safeParse(actor.identity?.claims?.name).data;
    try {
      const inviter = await readInviter(context, row);
      inviter.assertPermission("editMembers", workspace);
      const editor = new MemberEditor({ ...context, actor: inviter }, workspace, defined);
      await editor.add({
        subject,
        ...(own ? { role: row.role, own } : editor.findPolicyRole(role)),
        displayName,
      });
    } catch (error) {
      // What the inviter lacks is none of the invited person's business.
      const isRefused = error instanceof StoreError && error.code === "not_allowed";
      throw isRefused
        ? new StoreError(
            "not_allowed",
            "The inviter can no longer give this role. Ask for a new invitation.",
          )
        : error;
    }
    await db.deleteFrom(tables.invitations).where("id", "=", row.id).execute();
    return { subject, workspace, role };
  },
});

const list = defineOperation({
  summary: "Lists the invitations that are open, latest first.",
  mode: "read",
  input: strictObject({ workspace: field.name.optional(), ...pageFields }),
  async run(context, input) {
    const { db, tables, actor } = context;
    const workspaces = actor.listVisible("viewMembers", input.workspace);
    const after = parseCursor(input, z.tuple([position.number, position.text]));
    let query = db
      .selectFrom(tables.invitations)
      .selectAll()
      .where(whereLive())
      .orderBy("created_at", "desc")
      .orderBy("id", "desc");
    if (workspaces !== undefined) {
      query = query.where("workspace", "in", workspaces);
    }
    if (after !== undefined) {
      query = query.where((is) => is(is.refTuple("created_at", "id"), "<", is.tuple(...after)));
    }
    const rows = await query.limit(input.limit + 1).execute();
    const names = await loadRoleNames(context, rows);
    return toPage(
      rows,
      input,
      (row) => [Number(row.created_at), row.id],
      (row) => describeInvitation(row, (row.own && names.get(row.role)) || row.role),
    );
  },
});

const revoke = defineOperation({
  summary: "Withdraws an invitation.",
  mode: "write",
  permission: "editMembers",
  isUrgent: true,
  input: strictObject({ id: field.name, workspace: field.name.optional() }),
  precheck: (context, input) => findRevocable(context, input),
  async run(context, input) {
    const { db, tables, actor, snapshot } = context;
    const row = await findRevocable(context, input);
    const role = (await loadWorkspace(context, row.workspace)).resolve(row, snapshot.model);
    if (role !== undefined) {
      actor.assertRank(getRoleRank(snapshot.model, role), row.workspace);
    }
    await db.deleteFrom(tables.invitations).where("id", "=", row.id).execute();
  },
});

/** The operations on invitations. */
export const invitationOperations = {
  "invitations.create": create,
  "invitations.accept": accept,
  "invitations.list": list,
  "invitations.revoke": revoke,
};

function noSuchCode(): StoreError {
  return new StoreError("not_found", "There is no open invitation with this code.");
}

async function findByCode({ db, tables }: Context, code: string): Promise<InvitationRow> {
  const row = await db
    .selectFrom(tables.invitations)
    .selectAll()
    .where("hash", "=", sha256(code.slice(0, MAX_CODE_LENGTH)))
    .where(whereLive())
    .executeTakeFirst();
  if (row === undefined) {
    throw noSuchCode();
  }
  return row;
}

/** Another tenant's invitation counts as none. */
async function findRevocable(
  { db, tables, actor }: Context,
  { id, workspace }: { id: string; workspace?: string | undefined },
): Promise<InvitationRow> {
  const row = await db
    .selectFrom(tables.invitations)
    .selectAll()
    .where("id", "=", id)
    .executeTakeFirst();
  if (
    row === undefined ||
    row.workspace !== (workspace ?? row.workspace) ||
    !(actor.may("editMembers", row.workspace) || actor.may("viewMembers", row.workspace))
  ) {
    actor.listVisible("editMembers", workspace);
    throw new StoreError("not_found", "There is no invitation with this id.");
  }
  actor.assertPermission("editMembers", row.workspace);
  return row;
}

/** A caller accepts for themselves. Only the app's own code says who accepts. */
function chooseSubject(caller: Identity | undefined, named: string | undefined): string {
  const subject = caller?.subject ?? named;
  if (subject === undefined) {
    throw invalidInput({
      path: ["subject"],
      message: "is missing",
      hint: "Name who accepts, or call it through `admin.as`.",
    });
  }
  if (subject !== (named ?? subject) || !memberSubject.safeParse(subject).success) {
    throw new StoreError(
      "not_allowed",
      "Only a person can accept an invitation, and only for themselves.",
    );
  }
  return subject;
}

/**
 * The inviter's token will be long gone, so what it said is kept, without its claims and its end.
 */
function serializeInviter({
  claims: _claims,
  expiresAt: _end,
  actors: _actors,
  ...identity
}: Identity): string {
  return JSON.stringify(identity);
}

async function readInviter(context: Context, { inviter }: InvitationRow): Promise<Actor> {
  const { actor, cache, snapshot } = context;
  if (inviter === null) {
    return actor.as(undefined);
  }
  const caller = await readCaller(context, cache.members, snapshot, JSON.parse(inviter));
  if (caller === undefined) {
    throw new StoreError("not_allowed", "The inviter's key has ended.");
  }
  return actor.as(caller);
}

function describeInvitation(row: InvitationRow, role: string): Invitation {
  return {
    id: row.id,
    workspace: row.workspace,
    role,
    description: row.description ?? undefined,
    createdBy: row.created_by ?? undefined,
    createdAt: formatTime(row.created_at),
    expiresAt: formatTime(row.expires_at),
  };
}
