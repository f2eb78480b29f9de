import { strictObject } from "@claimgate/core";
import { sql } from "kysely";
import * as z from "zod";
import type { MemberRow } from "../database/tables.ts";
import { invalidInput, StoreError } from "../errors.ts";
import { isLive } from "../model/memberships.ts";
import { loadRoleNames, loadWorkspace } from "../model/workspace.ts";
import { pause } from "../time-slice.ts";
import { revokeKeysMadeBy } from "./keys.ts";
import { MemberEditor, memberSubject } from "./member-editor.ts";
import {
  type Context,
  createSearch,
  defineOperation,
  field,
  formatTime,
  futureTime,
} from "./operation.ts";
import { pageFields, parseCursor, position, toPage } from "./paging.ts";
import type { ListedMember } from "./types.ts";

const ROWS_PER_SEARCH = 1000;

const member = strictObject({ subject: memberSubject, workspace: field.name, role: field.name });

const assign = defineOperation({
  summary: "Gives a subject a role in a workspace.",
  mode: "write",
  permission: "editMembers",
  input: member.extend({
    expiresAt: futureTime.optional(),
    displayName: field.name.optional(),
    replace: field.name.optional(),
  }),
  async run(context, { subject, workspace, role, replace, ...fields }) {
    context.actor.assertPermission("editMembers", workspace);
    const defined = await loadWorkspace(context, workspace);
    const editor = new MemberEditor(context, workspace, defined);
    const given = editor.findRole(role);
    const held = replace === undefined ? [] : await editor.findHeld(subject, replace);
    const replaced = held.filter((row) => row.role !== given.role || row.own !== given.own);
    await editor.add({ subject, ...given, ...fields });
    if (replaced.length > 0) {
      await editor.remove(replaced);
    }
  },
});

const unassign = defineOperation({
  summary: "Takes a role in a workspace from a subject.",
  mode: "write",
  permission: "editMembers",
  input: member,
  async run(context, { subject, workspace, role }) {
    context.actor.assertPermission("editMembers", workspace);
    const editor = new MemberEditor(context, workspace, await loadWorkspace(context, workspace));
    await editor.remove(await editor.findHeld(subject, role));
  },
});

const remove = defineOperation({
  summary: "Takes all of a person's roles in a workspace, and ends their keys and invitations.",
  mode: "write",
  permission: "editMembers",
  input: strictObject({ workspace: field.name, subject: memberSubject }),
  async run(context, { workspace, subject }) {
    context.actor.assertPermission("editMembers", workspace);
    await removePerson(context, workspace, subject);
  },
});

const leave = defineOperation({
  summary: "Takes the caller out of a workspace, as `members.remove` would.",
  mode: "write",
  input: strictObject({ workspace: field.name }),
  async precheck({ db, tables, actor }, { workspace }) {
    const own = { workspace, subject: actor.identity?.subject ?? "" };
    if (
      !(await db
        .selectFrom(tables.members)
        .select("role")
        .where((is) => is.and(own))
        .executeTakeFirst())
    ) {
      throw new StoreError("not_found", "The caller is not a stored member here.");
    }
  },
  async run(context, { workspace }) {
    const { identity } = context.actor;
    if (identity === undefined) {
      throw invalidInput({
        path: [],
        message: "needs a caller",
        hint: "Call it through `admin.as`, or use `members.remove`.",
      });
    }
    await removePerson(context, workspace, identity.subject);
  },
});

const list = defineOperation({
  summary: "Lists memberships, by workspace and subject.",
  mode: "read",
  input: strictObject({
    subject: field.name.optional(),
    workspace: field.name.optional(),
    search: field.text.optional(),
    ...pageFields,
  }),
  async run(context, input) {
    const { db, tables, actor } = context;
    const { subject, workspace, search, limit } = input;
    const isOwn =
      subject !== undefined && subject === actor.identity?.subject && workspace === undefined;
    const workspaces = isOwn ? undefined : actor.listVisible("viewMembers", workspace);
    let query = db
      .selectFrom(tables.members)
      .selectAll()
      .orderBy(sql`workspace, subject, role, own`);
    if (workspaces !== undefined) {
      query = query.where("workspace", "in", workspaces);
    }
    if (subject !== undefined) {
      query = query.where("subject", "=", subject);
    }

    // The search is done here, where letter case is folded alike for both databases and all
    // scripts.
    const matches = createSearch(search);
    const isShown = (row: MemberRow) =>
      isLive(row) && (matches(row.subject) || matches(row.display_name));
    const size = search ? ROWS_PER_SEARCH : limit + 1;
    const rows: MemberRow[] = [];
    let after: readonly unknown[] | undefined = parseCursor(
      input,
      z.tuple([position.text, position.text, position.text, position.number.max(1)]),
    );
    do {
      const rest =
        after === undefined
          ? query
          : query.where(sql<boolean>`(workspace, subject, role, own) > (${sql.join(after)})`);
      const batch: MemberRow[] = await rest.limit(size).execute();
      const last = batch[size - 1];
      rows.push(...batch.filter(isShown));
      after = last && getPosition(last);
      await pause();
    } while (after !== undefined && rows.length <= limit);
    const names = await loadRoleNames(context, rows);
    return toPage(rows, input, getPosition, (row) => describeMember(row, names));
  },
});

/** The operations on memberships. */
export const memberOperations = {
  "members.assign": assign,
  "members.unassign": unassign,
  "members.remove": remove,
  "members.leave": leave,
  "members.list": list,
};

/** A row as a listing shows it. `names` has those of the workspace's roles, by id. */
export function describeMember(row: MemberRow, names: ReadonlyMap<string, string>): ListedMember {
  return {
    subject: row.subject,
    workspace: row.workspace,
    role: (row.own && names.get(row.role)) || row.role,
    roleSource: row.own ? "database" : "file",
    ...(row.display_name !== null && { displayName: row.display_name }),
    ...(row.expires_at !== null && { expiresAt: formatTime(row.expires_at) }),
  };
}

function getPosition({ workspace, subject, role, own }: MemberRow): unknown[] {
  return [workspace, subject, role, own];
}

async function removePerson(context: Context, workspace: string, subject: string): Promise<void> {
  const { db, tables, details } = context;
  const editor = new MemberEditor(context, workspace, await loadWorkspace(context, workspace));
  const rows = await editor.read(subject);
  await editor.remove(rows);
  const revokedKeys = await revokeKeysMadeBy(context, workspace, subject);
  const { numDeletedRows } = await db
    .deleteFrom(tables.invitations)
    .where((is) => is.and({ workspace, created_by: subject }))
    .executeTakeFirstOrThrow();
  if (rows.length === 0 && revokedKeys === 0 && numDeletedRows === 0n) {
    throw new StoreError("not_found", "The subject has no role, key or invitation here.");
  }
  details.revokedKeys = revokedKeys;
}
