import { byPriority, strictObject } from "@claimgate/core";
import * as z from "zod";
import { invalidInput, StoreError } from "../errors.ts";
import { parseDefinition } from "../model/roles.ts";
import { loadWorkspace } from "../model/workspace.ts";
import { type Context, defineOperation, field } from "./operation.ts";
import { assertOwnerRemains } from "./owners.ts";
import { pageFields, paginate } from "./paging.ts";
import { describeTenantRole, listCapabilities, MAX_GRANTS, RoleEditor } from "./role-editor.ts";
import type { WorkspaceRole } from "./types.ts";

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
  input: strictObject({ ...named, ...fields, template: field.name.optional(), ...cloningFields }),
  async run(context, input) {
    const editor = await RoleEditor.open(context, input.workspace);
    const start = editor.clone(input, []);
    const { description = start.description, priority = start.priority, grants = [] } = input;
    return editor.save(input.name, {
      ...start,
      description,
      priority,
      grants: editor.resolve(grants),
    });
  },
});

const update = defineOperation({
  summary: "Changes the given fields of a workspace's role.",
  mode: "write",
  input: strictObject({
    ...named,
    ...fields,
    newName: field.name.optional(),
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
      input.grants && editor.resolve(input.grants).map((grant) => kept.get(grant.text) ?? grant);
    return editor.save(
      newName,
      { ...before, description, priority, grants: grants ?? before.grants },
      row,
    );
  },
});

const addGrants = defineOperation({
  summary: "Adds grants to a workspace's role.",
  mode: "write",
  input: grantChange,
  async run(context, { workspace, name, grants, version }) {
    const editor = await RoleEditor.open(context, workspace);
    const row = editor.findEditable(name, version);
    const before = parseDefinition(row);
    const others = before.grants.filter(({ text }) => !grants.includes(text));
    return editor.save(name, { ...before, grants: [...others, ...editor.resolve(grants)] }, row);
  },
});

const removeGrants = defineOperation({
  summary: "Takes grants, as written, or capabilities from a workspace's role.",
  mode: "write",
  input: grantChange,
  async run(context, { workspace, name, grants: unwanted, version }) {
    const editor = await RoleEditor.open(context, workspace);
    const row = editor.findEditable(name, version);
    const before = parseDefinition(row);
    const given = describeTenantRole(
      context.snapshot.model,
      name,
      before,
      row.version,
    ).capabilities.map((each) => each.name);
    const missing = unwanted.findIndex(
      (text) => !given.includes(text) && !before.grants.some((grant) => grant.text === text),
    );
    if (missing >= 0) {
      throw invalidInput({
        path: ["grants", missing],
        message: "is neither a grant nor a capability of this role",
      });
    }
    const stays = (text: string) => !unwanted.includes(text);
    const grants = before.grants
      .map(({ text, declared, own }) => ({
        text,
        declared: declared.filter(stays),
        own: own.filter(stays),
      }))
      .filter(({ text, declared, own }) => stays(text) && declared.length + own.length > 0);
    const exclude =
      before.template === undefined
        ? undefined
        : [...new Set([...(before.exclude ?? []), ...given.filter((each) => !stays(each))])];
    return editor.save(name, { ...before, grants, exclude }, row);
  },
});

const remove = defineOperation({
  summary: "Deletes a workspace's role.",
  mode: "write",
  input: strictObject({ ...named, unassign: z.boolean().optional(), version: field.version }),
  async run(context, { workspace, name, unassign, version }) {
    const { db, tables, actor, details } = context;
    const editor = await RoleEditor.open(context, workspace);
    const { id } = editor.findEditable(name, version);
    if (unassign) {
      actor.assertPermission("editMembers", workspace);
    }
    const holders = await db
      .deleteFrom(tables.members)
      .where((is) => is.and({ role: id, own: 1 }))
      .returningAll()
      .execute();
    if (holders.length > 0 && !unassign) {
      throw new StoreError(
        "in_use",
        `The role is held by ${holders.length}. Unassign it first, or pass \`unassign: true\`.`,
      );
    }
    await assertOwnerRemains(context, editor.defined, holders);
    await db.deleteFrom(tables.roles).where("id", "=", id).execute();
    details.unassigned = holders.length;
  },
});

const list = defineOperation({
  summary:
    "Lists the roles that can be assigned or are held in a workspace, with their resolved grants.",
  mode: "read",
  input: strictObject({ workspace: field.name, capability: field.name.optional(), ...pageFields }),
  async run(context, input) {
    const { workspace, capability } = input;
    const { model, roles } = context.snapshot;
    context.actor.assertPermission("viewRoles", workspace);
    const defined = await loadWorkspace(context, workspace);
    const offered = roles().filter(
      ({ platform }) => !platform || workspace === model.roles.platformWorkspace,
    );
    const shadowed = offered.map(({ name }) => name).filter((name) => defined.findByName(name));
    const stillHeld = await filterHeldRoles(context, workspace, shadowed);
    const policyItems = offered
      .filter(({ name }) => !shadowed.includes(name) || stillHeld.includes(name))
      .map(({ name, description, priority, grants }): WorkspaceRole => {
        return {
          name,
          description,
          priority,
          source: "file",
          grants,
          capabilities: listCapabilities(model, name),
          version: 0,
        };
      });
    const all = [
      ...defined.rows.map((row) =>
        describeTenantRole(model, row.name, parseDefinition(row), row.version),
      ),
      ...policyItems,
    ];
    const holding = all.filter(
      (role) =>
        capability === undefined || role.capabilities.some(({ name }) => name === capability),
    );
    return paginate(holding.sort(byPriority), input);
  },
});

/** The operations on a workspace's roles. */
export const roleOperations = {
  "roles.create": create,
  "roles.update": update,
  "roles.addGrants": addGrants,
  "roles.removeGrants": removeGrants,
  "roles.delete": remove,
  "roles.list": list,
};

/** Those of the policy's roles that a stored member of the workspace holds. */
async function filterHeldRoles(
  { db, tables }: Context,
  workspace: string,
  names: readonly string[],
): Promise<string[]> {
  if (names.length === 0) {
    return [];
  }
  const held = db.selectFrom(tables.members).select("role").distinct().where("role", "in", names);
  const rows = await held.where((is) => is.and({ workspace, own: 0 })).execute();
  return rows.map(({ role }) => role);
}
