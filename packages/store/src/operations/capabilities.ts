import { isKeyword, strictObject } from "@claimgate/core";
import type { CapabilityRow } from "../database/tables.ts";
import { StoreError } from "../errors.ts";
import { parseDefinition } from "../model/roles.ts";
import type { Workspace } from "../model/workspace.ts";
import { pause } from "../time-slice.ts";
import { type Context, defineOperation, field, notFound } from "./operation.ts";
import { pageFields, paginate } from "./paging.ts";
import { RoleEditor } from "./role-editor.ts";
import type { ListedCapability } from "./types.ts";

/** The most capabilities that one workspace may have. */
export const MAX_CAPABILITIES = 1000;

const newName = field.name
  .regex(/^[^\s*?[\]{}\\]+$/, "must hold no space and none of * ? [ ] { } \\")
  .refine((name) => !isKeyword(name), "is a keyword");

/** The fields of a new capability. */
export const capabilityFields = {
  name: newName,
  description: field.text.optional(),
  category: field.name.optional(),
};

const create = defineOperation({
  summary: "Defines a capability in a workspace.",
  mode: "write",
  permission: "editRoles",
  input: strictObject({ workspace: field.name, ...capabilityFields }),
  async run(context, { workspace, name, description, category }) {
    const { defined } = await RoleEditor.open(context, workspace);
    assertFreeName(context, defined, name);
    if (defined.capabilities.size >= MAX_CAPABILITIES) {
      throw new StoreError(
        "limit_reached",
        `A workspace may have ${MAX_CAPABILITIES} capabilities.`,
      );
    }
    const row = { workspace, name, description: description ?? null, category: category ?? null };
    await context.db.insertInto(context.tables.capabilities).values(row).execute();
    return describeCapability(row);
  },
});

const update = defineOperation({
  summary: "Changes the description or the category of a workspace's capability.",
  mode: "write",
  permission: "editRoles",
  input: strictObject({
    workspace: field.name,
    name: field.name,
    description: field.text.nullish(),
    category: field.name.nullish(),
  }),
  async run({ db, tables, actor }, { workspace, name, description, category }) {
    actor.assertPermission("editRoles", workspace);
    const row = await db
      .updateTable(tables.capabilities)
      .set({ name, description, category })
      .where((is) => is.and({ workspace, name }))
      .returningAll()
      .executeTakeFirst();
    if (row === undefined) {
      throw notFound("capability of the workspace's own named", name);
    }
    return describeCapability(row);
  },
});

const remove = defineOperation({
  summary: "Deletes a workspace's capability that no role grants.",
  mode: "write",
  permission: "editRoles",
  input: strictObject({ workspace: field.name, name: field.name }),
  async run(context, { workspace, name }) {
    const { capabilities, rows } = (await RoleEditor.open(context, workspace)).defined;
    if (!capabilities.has(name)) {
      throw notFound("capability of the workspace's own named", name);
    }
    for (const row of rows) {
      if (parseDefinition(row).grants.some(({ own }) => own.includes(name))) {
        throw new StoreError(
          "in_use",
          `The role ${JSON.stringify(row.name)} grants it. Remove that grant first.`,
        );
      }
      await pause();
    }
    await context.db
      .deleteFrom(context.tables.capabilities)
      .where((is) => is.and({ workspace, name }))
      .execute();
  },
});

const list = defineOperation({
  summary: "Lists the capabilities that a workspace's roles can grant.",
  mode: "read",
  input: strictObject({ workspace: field.name, category: field.name.optional(), ...pageFields }),
  async run(context, input) {
    context.actor.assertPermission("viewRoles", input.workspace);
    const all = await listAllCapabilities(context, input.workspace);
    return paginate(
      all.filter(({ category }) => input.category === undefined || category === input.category),
      input,
    );
  },
});

const get = defineOperation({
  summary: "Gives one capability, of the policy or of the workspace.",
  mode: "read",
  input: strictObject({ workspace: field.name, name: field.name }),
  async run(context, { workspace, name }) {
    context.actor.assertPermission("viewRoles", workspace);
    // The policy's come last, and count where both have the name.
    const capability = (await listAllCapabilities(context, workspace)).findLast(
      (each) => each.name === name,
    );
    if (capability === undefined) {
      throw notFound("capability", name);
    }
    return capability;
  },
});

/** The operations on a workspace's capabilities. */
export const capabilityOperations = {
  "capabilities.create": create,
  "capabilities.delete": remove,
  "capabilities.update": update,
  "capabilities.list": list,
  "capabilities.get": get,
};

/** Throws if the workspace or the policy has a capability of this name, or the policy had one. */
export function assertFreeName(
  { snapshot, cache }: Context,
  defined: Workspace,
  name: string,
): void {
  if (defined.capabilities.has(name) || snapshot.model.capabilities.has(name)) {
    throw new StoreError(
      "already_exists",
      `There is a capability ${JSON.stringify(name)} already.`,
    );
  }
  if (cache.members.reader.droppedCapabilities.has(name)) {
    throw new StoreError(
      "already_exists",
      `The name ${JSON.stringify(name)} was the policy's, and the app may still use it.`,
    );
  }
}

/** A workspace's own capabilities, by name. */
export async function loadCapabilities(
  { db, tables }: Context,
  workspace: string,
): Promise<ListedCapability[]> {
  const query = db.selectFrom(tables.capabilities).selectAll().where("workspace", "=", workspace);
  return (await query.orderBy("name").execute()).map(describeCapability);
}

/** A workspace's own capabilities, and then the policy's. */
export async function listAllCapabilities(
  context: Context,
  workspace: string,
): Promise<ListedCapability[]> {
  const declared = context.snapshot
    .capabilities()
    .map((capability): ListedCapability => ({ ...capability, source: "file" }));
  return [...(await loadCapabilities(context, workspace)), ...declared];
}

function describeCapability({ name, description, category }: CapabilityRow): ListedCapability {
  return {
    name,
    description: description ?? undefined,
    category: category ?? undefined,
    source: "database",
  };
}
