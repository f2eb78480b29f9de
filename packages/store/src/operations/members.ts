import { Diagnostics, strictObject } from "@claimgate/core";
import { sql } from "kysely";
import * as z from "zod";
import type { MemberRow } from "../database/tables.ts";
import { invalidInput, refuseProblems, StoreError } from "../errors.ts";
import { KEY_SUBJECT_PREFIX } from "../model/identities.ts";
import { knowsRole } from "../model/roles.ts";
import { loadWorkspace, loadWorkspaces } from "../model/workspace.ts";
import { getRoleRank } from "../rights/escalation.ts";
import { type Context, defineOperation, field } from "./operation.ts";
import { assertOwnerRemains } from "./owners.ts";
import { pageFields, parseCursor, position, toPage } from "./paging.ts";

/** The subject of a member. */
export const memberSubject = field.name.refine((name) => !name.startsWith(KEY_SUBJECT_PREFIX), {
  message: "is an API key's, whose roles come from its scopes",
});

const member = strictObject({ subject: memberSubject, workspace: field.name, role: field.name });

const assign = defineOperation({
  summary: "Gives a subject a role in a workspace.",
  mode: "write",
  input: member,
  async run(context, { subject, workspace, role }) {
    const { actor, snapshot } = context;
    const { model } = snapshot;
    actor.assertPermission("editMembers", workspace);
    const defined = await loadWorkspace(context, workspace);
    const row = defined.findByName(role);
    if (row === undefined && !knowsRole(model, role)) {
      const report = new Diagnostics();
      const known = [...defined.rows.map(({ name }) => name), ...model.roles.declared.keys()];
      report.unknown(["role"], "role", role, known, "the policy or the workspace");
      refuseProblems(report.problems);
    }
    if (
      row === undefined &&
      model.roles.declared.get(role)?.platform &&
      workspace !== model.roles.platformWorkspace
    ) {
      throw invalidInput({
        path: ["role"],
        message: "is a platform role",
        hint: "Assign it in the policy's `platformWorkspace`.",
      });
    }
    actor.assertCanGrant(
      { roles: [row === undefined ? role : defined.compile(row, model)] },
      workspace,
    );
    await addMember(context, {
      subject,
      workspace,
      role: row?.id ?? role,
      own: row === undefined ? 0 : 1,
    });
  },
});

const unassign = defineOperation({
  summary: "Takes a role in a workspace from a subject.",
  mode: "write",
  input: member,
  async run(context, { subject, workspace, role }) {
    const { db, tables, actor, snapshot, changes } = context;
    actor.assertPermission("editMembers", workspace);
    const defined = await loadWorkspace(context, workspace);
    const own = defined.findByName(role);
    const removed = await db
      .deleteFrom(tables.members)
      .where((is) => is.and({ subject, workspace }))
      .where((is) => is.or([is.and({ role, own: 0 }), is.and({ role: own?.id ?? "", own: 1 })]))
      .returningAll()
      .execute();
    if (removed.length === 0) {
      throw new StoreError("not_found", "The subject does not hold this role here.");
    }
    for (const row of removed) {
      actor.assertRank(
        getRoleRank(snapshot.model, row.own && own ? defined.compile(own, snapshot.model) : role),
        workspace,
      );
    }
    await assertOwnerRemains(context, defined, removed);
    changes.push({ kind: "subject", name: subject });
  },
});

const list = defineOperation({
  summary: "Lists memberships, by workspace and subject.",
  mode: "read",
  input: strictObject({
    subject: field.name.optional(),
    workspace: field.name.optional(),
    ...pageFields,
  }),
  async run(context, input) {
    const workspaces = context.actor.listVisible("viewMembers", input.workspace);
    const after = parseCursor(
      input,
      z.tuple([position.text, position.text, position.text, position.number.max(1)]),
    );
    let query = context.db
      .selectFrom(context.tables.members)
      .selectAll()
      .orderBy(sql`workspace, subject, role, own`);
    if (workspaces !== undefined) {
      query = query.where("workspace", "in", workspaces);
    }
    if (input.subject !== undefined) {
      query = query.where("subject", "=", input.subject);
    }
    if (after !== undefined) {
      query = query.where(sql<boolean>`(workspace, subject, role, own) > (${sql.join(after)})`);
    }
    const rows = await query.limit(input.limit + 1).execute();
    const defined = await loadWorkspaces(context, [
      ...new Set(rows.filter((row) => row.own).map((row) => row.workspace)),
    ]);
    return toPage(
      rows,
      input,
      (row) => [row.workspace, row.subject, row.role, row.own],
      ({ subject, workspace, role, own }) => ({
        subject,
        workspace,
        role: (own && defined.get(workspace)?.findById(role)?.name) || role,
        roleSource: own ? ("database" as const) : ("file" as const),
      }),
    );
  },
});

/** The operations on memberships. */
export const memberOperations = {
  "members.assign": assign,
  "members.unassign": unassign,
  "members.list": list,
};

/** Stores a membership, unless it is there. */
export async function addMember({ db, tables, changes }: Context, row: MemberRow): Promise<void> {
  await db
    .insertInto(tables.members)
    .values(row)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  changes.push({ kind: "subject", name: row.subject });
}
