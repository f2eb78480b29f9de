import { isKeyword, strictObject } from "@claimgate/core";
import type { CapabilityRow } from "../database/tables.ts";
import { StoreError } from "../errors.ts";
import { parseDefinition } from "../model/roles.ts";
import { defineOperation, field, notFound } from "./operation.ts";
import { pageFields, paginate } from "./paging.ts";
import { RoleEditor } from "./role-editor.ts";
import type { ListedCapability } from "./types.ts";

const MAX_CAPABILITIES = 1000;

const newName = field.name
  .regex(/^[^\s*?[\]{}\\]+$/, "must hold no space and none of * ? [ ] { } \\")
  .refine((name) => !isKeyword(name), "is a keyword");

const create = defineOperation({
  summary: "Defines a capability in a workspace.",
  mode: "write",
  input: strictObject({
    workspace: field.name,
    name: newName,
    description: field.text.optional(),
    category: field.name.optional(),
  }),
  async run(context, { workspace, name, description, category }) {
    const { capabilities } = (await RoleEditor.open(context, workspace)).defined;
    if (capabilities.has(name) || context.snapshot.model.capabilities.has(name)) {
      throw new StoreError(
        "already_exists",
        `There is a capability ${JSON.stringify(name)} already.`,
      );
    }
    if (capabilities.size >= MAX_CAPABILITIES) {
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

const remove = defineOperation({
  summary: "Deletes a workspace's capability that no role grants.",
  mode: "write",
  input: strictObject({ workspace: field.name, name: field.name }),
  async run(context, { workspace, name }) {
    const { capabilities, rows } = (await RoleEditor.open(context, workspace)).defined;
    if (!capabilities.has(name)) {
      throw notFound("capability of the workspace's own named", name);
    }
    const granting = rows.find((row) =>
      parseDefinition(row).grants.some(({ own }) => own.includes(name)),
    );
    if (granting) {
      throw new StoreError(
        "in_use",
        `The role ${JSON.stringify(granting.name)} grants it. Remove that grant first.`,
      );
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
  async run({ db, tables, actor, snapshot }, input) {
    actor.assertPermission("viewRoles", input.workspace);
    const rows = await db
      .selectFrom(tables.capabilities)
      .selectAll()
      .where("workspace", "=", input.workspace)
      .orderBy("name")
      .execute();
    const policyItems = snapshot
      .capabilities()
      .map((capability): ListedCapability => ({ ...capability, source: "file" }));
    const all = [...rows.map(describeCapability), ...policyItems];
    return paginate(
      all.filter(({ category }) => input.category === undefined || category === input.category),
      input,
    );
  },
});

/** The operations on a workspace's capabilities. */
export const capabilityOperations = {
  "capabilities.create": create,
  "capabilities.delete": remove,
  "capabilities.list": list,
};

function describeCapability({ name, description, category }: CapabilityRow): ListedCapability {
  return {
    name,
    description: description ?? undefined,
    category: category ?? undefined,
    source: "database",
  };
}
