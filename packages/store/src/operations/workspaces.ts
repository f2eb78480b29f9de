import { createContext, strictObject } from "@claimgate/core";
import { invalidInput, StoreError } from "../errors.ts";
import { isLive } from "../model/memberships.ts";
import { loadWorkspace } from "../model/workspace.ts";
import { forEachBatch, pause } from "../time-slice.ts";
import { forEachKey } from "./keys.ts";
import { MemberEditor } from "./member-editor.ts";
import { type Context, createSearch, defineOperation, field, notFound } from "./operation.ts";
import { pageFields, parseCursor, position, toPage } from "./paging.ts";
import type { ListedWorkspace } from "./types.ts";
import { isStored, listStoredNames, restartAudit } from "./workspace-names.ts";

const NAMES_PER_QUERY = 250;
const MEMBERS_PER_QUERY = 500;

const list = defineOperation({
  summary: "Lists the caller's own workspaces, and those whose members they may view.",
  mode: "read",
  input: strictObject({ search: field.text.optional(), ...pageFields }),
  async run(context, input) {
    const { actor } = context;
    const start = parseCursor(input, position.text) ?? "";
    const matches = createSearch(input.search);
    const own = actor.ownWorkspaces().filter((name) => compareNames(name, start) > 0);
    const names = new Set(own.filter(matches));
    let found = 0;
    let after = reachesOthers(context) ? start : undefined;
    while (after !== undefined && found <= input.limit) {
      const batch: string[] = await listStoredNames(context, after, NAMES_PER_QUERY);
      for (const name of batch.filter((each) => matches(each) && actor.may("viewMembers", each))) {
        names.add(name);
        found++;
      }
      after = batch[NAMES_PER_QUERY - 1];
      await pause();
    }
    return toPage(
      [...names].sort(compareNames),
      input,
      (name) => name,
      (name) => describeWorkspace(context, name),
    );
  },
});

const remove = defineOperation({
  summary: "Deletes a workspace's members, roles, capabilities, keys and invitations.",
  mode: "write",
  permission: "deleteWorkspace",
  input: strictObject({ workspace: field.name }),
  precheck: async (context, { workspace }) => assertCanDelete(context, workspace),
  async run(context, { workspace }) {
    const { db, tables, actor, changes, details } = context;
    assertCanDelete(context, workspace);
    if (!(await isStored(context, workspace))) {
      throw notFound("workspace", workspace);
    }
    const defined = await loadWorkspace(context, workspace);
    const editor = new MemberEditor(context, workspace, defined);
    if (actor.identity !== undefined) {
      actor.assertCanDrop(
        editor.resolve((await editor.read(actor.identity.subject)).filter(isLive)),
        workspace,
      );
    }
    const deleted = { members: 0, keys: 0, roles: defined.rows.length };
    const members = db
      .selectFrom(tables.members)
      .selectAll()
      .where("workspace", "=", workspace)
      .limit(MEMBERS_PER_QUERY);
    for (let rows = await members.execute(); rows.length > 0; rows = await members.execute()) {
      await editor.delete(rows);
      deleted.members += rows.length;
      await pause();
    }
    await forEachKey(
      db.selectFrom(tables.keys).selectAll().where("workspace", "=", workspace),
      async (rows) => {
        await db
          .deleteFrom(tables.keys)
          .where(
            "id",
            "in",
            rows.map(({ id }) => id),
          )
          .execute();
        changes.push(...rows.map(({ hash }) => ({ kind: "key" as const, name: hash })));
        deleted.keys += rows.length;
      },
    );
    await forEachBatch(defined.rows, (rows) =>
      db
        .deleteFrom(tables.roles)
        .where(
          "id",
          "in",
          rows.map(({ id }) => id),
        )
        .execute(),
    );
    for (const table of [tables.capabilities, tables.invitations]) {
      await db.deleteFrom(table).where("workspace", "=", workspace).execute();
    }
    changes.push({ kind: "workspace", name: workspace });
    details.deleted = deleted;
  },
  // The record of the deletion names people too, so it belongs to the old tenant.
  finish: (context, { workspace }) => restartAudit(context, workspace),
});

/** The operations on whole workspaces. */
export const workspaceOperations = { "workspaces.list": list, "workspaces.delete": remove };

function assertCanDelete({ actor, snapshot }: Context, workspace: string): void {
  if (!actor.may("editPlatform")) {
    actor.assertPermission("deleteWorkspace", workspace);
  }
  if (workspace === snapshot.model.roles.platformWorkspace) {
    throw actor.identity === undefined
      ? invalidInput({ path: ["workspace"], message: "is the platform workspace" })
      : new StoreError("not_allowed", "The platform workspace cannot be deleted.");
  }
}

/** Whether a role of the actor's counts beyond the workspaces that they belong to. */
function reachesOthers({ actor: { identity }, snapshot: { model } }: Context): boolean {
  const held = [...(identity?.roles ?? []), ...Object.values(identity?.memberships ?? {}).flat()];
  return identity === undefined || held.some((role) => model.roles.scoped.has(role));
}

function describeWorkspace(
  { actor: { identity }, snapshot }: Context,
  name: string,
): ListedWorkspace {
  const context = identity && createContext(snapshot.model, identity, { workspace: name });
  const own = context?.own?.roles.map((role) => role.name) ?? [];
  return { name, roles: [...new Set([...(context?.granting ?? []), ...own])] };
}

/** By code point, as the databases sort. */
function compareNames(first: string, second: string): number {
  return Buffer.compare(Buffer.from(first), Buffer.from(second));
}
