import { strictObject } from "@claimgate/core";
import type { TenantRoleDefinition } from "@claimgate/gate";
import * as z from "zod";
import { invalidInput, StoreError } from "../errors.ts";
import { whereLive } from "../model/memberships.ts";
import { parseDefinition } from "../model/roles.ts";
import { pause } from "../time-slice.ts";
import { MemberEditor } from "./member-editor.ts";
import { type Context, defineOperation, field } from "./operation.ts";
import { describeTenantRole, RoleEditor } from "./role-editor.ts";
import { MAX_GRANTS } from "./role-limits.ts";

const MEMBERS_PER_QUERY = 1000;

const expressions = z.array(field.expression).max(MAX_GRANTS);
const named = { workspace: field.name, name: field.name };
const fields = {
  description: field.text.optional(),
  priority: z.number().optional(),
  grants: expressions.optional(),
};
const grantChange = strictObject({ ...named, grants: expressions.min(1), version: field.version });

/** The fields that say which of a template's capabilities a clone keeps. */
export const cloningFields = { pick: expressions.optional(), exclude: expressions.optional() };

const create = defineOperation({
  summary: "Defines a role in a workspace, from nothing or as a clone of a template.",
  mode: "write",
  permission: "editRoles",
  input: strictObject({ ...named, ...fields, template: field.name.optional(), ...cloningFields }),
  async run(context, input) {
    const editor = await RoleEditor.open(context, input.workspace);
    const start = await editor.clone(input, []);
    const { description = start.description, priority = start.priority, grants = [] } = input;
    return editor.save(input.name, {
      ...start,
      description,
      priority,
      grants: await editor.resolve(grants),
    });
  },
});

const update = defineOperation({
  summary: "Changes the given fields of a workspace's role.",
  mode: "write",
  permission: "editRoles",
  input: strictObject({
    ...named,
    ...fields,
    newName: field.name.optional(),
    removeGrants: expressions.optional(),
    addGrants: expressions.optional(),
    version: field.version,
  }),
  async run(context, input) {
    const editor = await RoleEditor.open(context, input.workspace);
    const row = editor.findEditable(input.name, input.version);
    const before = parseDefinition(row);
    const {
      description = before.description,
      priority = before.priority,
      newName = row.name,
    } = input;
    // A grant that stays keeps what it gave, so that a capability which was taken out of it does
    // not come back.
    const kept = new Map(before.grants.map((grant) => [grant.text, grant]));
    const grants =
      input.grants &&
      (await editor.resolve(input.grants)).map((grant) => kept.get(grant.text) ?? grant);
    const changed = { ...before, description, priority, grants: grants ?? before.grants };
    const narrowed = withoutGrants(context, changed, input.removeGrants ?? [], "removeGrants");
    return editor.save(
      newName,
      await withGrants(editor, narrowed, input.addGrants ?? [], "addGrants"),
      row,
    );
  },
});

const addGrants = defineOperation({
  summary: "Adds grants to a workspace's role.",
  mode: "write",
  permission: "editRoles",
  input: grantChange,
  async run(context, { workspace, name, grants, version }) {
    const editor = await RoleEditor.open(context, workspace);
    const row = editor.findEditable(name, version);
    return editor.save(name, await withGrants(editor, parseDefinition(row), grants, "grants"), row);
  },
});

const removeGrants = defineOperation({
  summary: "Takes grants, as written, or capabilities from a workspace's role.",
  mode: "write",
  permission: "editRoles",
  input: grantChange,
  async run(context, { workspace, name, grants, version }) {
    const editor = await RoleEditor.open(context, workspace);
    const row = editor.findEditable(name, version);
    return editor.save(name, withoutGrants(context, parseDefinition(row), grants, "grants"), row);
  },
});

const remove = defineOperation({
  summary: "Deletes a workspace's role, and the invitations to it.",
  mode: "write",
  permission: "editRoles",
  input: strictObject({ ...named, unassign: z.boolean().optional(), version: field.version }),
  async run(context, { workspace, name, unassign, version }) {
    const { db, tables, actor, details } = context;
    const editor = await RoleEditor.open(context, workspace);
    const { id } = editor.findEditable(name, version);
    if (unassign) {
      actor.assertPermission("editMembers", workspace);
    }
    const holders = db.selectFrom(tables.members).where((is) => is.and({ role: id, own: 1 }));
    const { count } = await holders
      .select((of) => of.fn.countAll().as("count"))
      .where(whereLive())
      .executeTakeFirstOrThrow();
    if (Number(count) > 0 && !unassign) {
      throw new StoreError(
        "in_use",
        `The role is held by ${count}. Unassign it first, or pass \`unassign: true\`.`,
      );
    }
    const members = new MemberEditor(context, workspace, editor.defined);
    const some = holders.selectAll().limit(MEMBERS_PER_QUERY);
    for (let rows = await some.execute(); rows.length > 0; rows = await some.execute()) {
      await members.remove(rows);
      await pause();
    }
    await db
      .deleteFrom(tables.invitations)
      .where((is) => is.and({ workspace, role: id, own: 1 }))
      .execute();
    await db.deleteFrom(tables.roles).where("id", "=", id).execute();
    details.unassigned = Number(count);
  },
});

/** The operations that change a workspace's roles. */
export const roleOperations = {
  "roles.create": create,
  "roles.update": update,
  "roles.addGrants": addGrants,
  "roles.removeGrants": removeGrants,
  "roles.delete": remove,
};

async function withGrants(
  editor: RoleEditor,
  role: TenantRoleDefinition,
  texts: readonly string[],
  key: string,
): Promise<TenantRoleDefinition> {
  const others = role.grants.filter(({ text }) => !texts.includes(text));
  return { ...role, grants: [...others, ...(await editor.resolve(texts, key))] };
}

function withoutGrants(
  { snapshot }: Context,
  role: TenantRoleDefinition,
  texts: readonly string[],
  key: string,
): TenantRoleDefinition {
  if (texts.length === 0) {
    return role;
  }
  const given = new Set(
    describeTenantRole(snapshot.model, "", role, 0).capabilities.map(({ name }) => name),
  );
  const written = new Set(role.grants.map(({ text }) => text));
  const missing = texts.findIndex((text) => !given.has(text) && !written.has(text));
  if (missing >= 0) {
    throw invalidInput({
      path: [key, missing],
      message: "is neither a grant nor a capability of this role",
    });
  }
  const unwanted = new Set(texts);
  const stays = (text: string) => !unwanted.has(text);
  const grants = role.grants
    .map(({ text, declared, own }) => ({
      text,
      declared: declared.filter(stays),
      own: own.filter(stays),
    }))
    .filter(({ text, declared, own }) => stays(text) && declared.length + own.length > 0);
  const exclude =
    role.template === undefined
      ? undefined
      : [...new Set([...(role.exclude ?? []), ...texts.filter((text) => given.has(text))])];
  return { ...role, grants, exclude };
}
