import { getOrInsert, type Problem, strictObject, validate } from "@claimgate/core";
import { sql } from "kysely";
import * as z from "zod";
import type { MemberRow, RoleReference } from "../database/tables.ts";
import { invalidInput, refuseProblems, StoreError } from "../errors.ts";
import { isLive } from "../model/memberships.ts";
import { parseDefinition } from "../model/roles.ts";
import { loadWorkspace } from "../model/workspace.ts";
import { forEachBatch, pause } from "../time-slice.ts";
import {
  assertFreeName,
  capabilityFields,
  loadCapabilities,
  MAX_CAPABILITIES,
} from "./capabilities.ts";
import { hasMoreValues, tooManyValues } from "./input-size.ts";
import { describeKey, forEachKey } from "./keys.ts";
import { MAX_ROLES_HELD, MemberEditor, memberSubject } from "./member-editor.ts";
import { describeMember } from "./members.ts";
import { type Context, defineOperation, field, notFound, toStoredTime } from "./operation.ts";
import { RoleEditor } from "./role-editor.ts";
import { MAX_GRANTS, MAX_ROLES } from "./role-limits.ts";
import type { ApiKey, WorkspaceData } from "./types.ts";
import { claimName, isStored } from "./workspace-names.ts";

const MAX_IMPORTED_MEMBERS = 100_000;
const MAX_ITEM_VALUES = 25_000;
const MEMBERS_PER_QUERY = 1000;

type ExportedMember = WorkspaceData["members"][number];

const names = z.array(field.name).max(10_000);
const capabilitySchema = strictObject(capabilityFields);
const roleSchema = strictObject({
  name: field.name,
  description: field.text.optional(),
  priority: z.number(),
  owner: z.boolean().optional(),
  template: field.name.optional(),
  pick: names.optional(),
  exclude: names.optional(),
  grants: z.array(strictObject({ text: field.expression, capabilities: names })).max(MAX_GRANTS),
});
const memberSchema = strictObject({
  subject: memberSubject,
  role: field.name,
  roleSource: z.enum(["file", "database"]),
  displayName: field.name.optional(),
  expiresAt: field.timestamp.optional(),
});

/** The items are checked one by one, with pauses. */
const dataSchema = strictObject({
  version: z.literal(1),
  workspace: field.name,
  capabilities: z.array(z.unknown()).max(MAX_CAPABILITIES),
  roles: z.array(z.unknown()).max(MAX_ROLES),
  members: z.array(z.unknown()).max(MAX_IMPORTED_MEMBERS),
  keys: z.array(z.unknown()).optional(),
});

const exportData = defineOperation({
  summary: "Gives all that is stored of a workspace, without secrets and audit records.",
  // The lock makes it one state of the workspace, and the trail shows who took it.
  mode: "write",
  permission: "viewMembers",
  input: strictObject({ workspace: field.name }),
  async run(context, { workspace }): Promise<WorkspaceData> {
    const { db, tables, actor } = context;
    for (const permission of ["viewMembers", "viewRoles", "viewKeys"] as const) {
      actor.assertPermission(permission, workspace);
    }
    if (!(await isStored(context, workspace))) {
      throw notFound("workspace", workspace);
    }
    const { rows } = await loadWorkspace(context, workspace);
    const roles: WorkspaceData["roles"][number][] = [];
    for (const row of rows.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const { grants, ...fields } = parseDefinition(row);
      const resolved = grants.map(({ text, declared, own }) => ({
        text,
        capabilities: [...declared, ...own],
      }));
      roles.push({ name: row.name, ...fields, grants: resolved });
      await pause();
    }
    const keys: ApiKey[] = [];
    await forEachKey(
      db.selectFrom(tables.keys).selectAll().where("workspace", "=", workspace),
      async (batch) => {
        keys.push(...batch.map(describeKey));
      },
    );
    const capabilities = (await loadCapabilities(context, workspace)).map(
      ({ source: _, ...fields }) => fields,
    );
    const members = await exportMembers(
      context,
      workspace,
      new Map(rows.map(({ id, name }) => [id, name])),
    );
    return { version: 1, workspace, capabilities, roles, members, keys };
  },
});

const importData = defineOperation({
  summary: "Makes a new workspace from an export. Keys are not imported.",
  mode: "write",
  input: strictObject({ data: dataSchema, workspace: field.name.optional() }),
  checkedDepth: 2,
  describe: ({ data, workspace = data.workspace }) => ({
    workspace,
    from: data.workspace,
    roles: data.roles.length,
    members: data.members.length,
  }),
  precheck: async ({ actor }, { data, workspace = data.workspace }) =>
    actor.assertPermission("editRoles", workspace),
  async run(context, { data, workspace = data.workspace }): Promise<{ workspace: string }> {
    const editor = await RoleEditor.open(context, workspace);
    context.actor.assertPermission("editMembers", workspace);
    await claimName(context, workspace);
    await forEachItem(
      data,
      "capabilities",
      capabilitySchema,
      async ({ name, description = null, category = null }) => {
        assertFreeName(context, editor.defined, name);
        await context.db
          .insertInto(context.tables.capabilities)
          .values({ workspace, name, description, category })
          .execute();
        editor.defined.capabilities.add(name);
      },
    );
    await forEachItem(data, "roles", roleSchema, (role) => importRole(editor, role));
    await importMembers(context, workspace, editor, data);
    return { workspace };
  },
});

/** The operations that move a workspace out and in. */
export const transferOperations = {
  "workspaces.export": exportData,
  "workspaces.import": importData,
};

async function exportMembers(
  { db, tables }: Context,
  workspace: string,
  roleNames: ReadonlyMap<string, string>,
): Promise<WorkspaceData["members"]> {
  const query = db
    .selectFrom(tables.members)
    .selectAll()
    .where("workspace", "=", workspace)
    .orderBy(sql`subject, role, own`)
    .limit(MEMBERS_PER_QUERY);
  const members: ExportedMember[] = [];
  let last: MemberRow | undefined;
  do {
    const rest =
      last === undefined
        ? query
        : query.where(
            sql<boolean>`(subject, role, own) > (${last.subject}, ${last.role}, ${last.own})`,
          );
    const rows: MemberRow[] = await rest.execute();
    for (const row of rows.filter(isLive)) {
      const { workspace: _, ...member } = describeMember(row, roleNames);
      insertByRole(members, member);
    }
    last = rows[MEMBERS_PER_QUERY - 1];
    await pause();
  } while (last !== undefined);
  return members;
}

/** Rows come by a role's id, which an import changes. By name, equal workspaces export alike. */
function insertByRole(members: ExportedMember[], member: ExportedMember): void {
  const toKey = ({ role, roleSource }: ExportedMember) => `${roleSource} ${role}`;
  const before = members.findLastIndex(
    (other) => other.subject !== member.subject || toKey(other) < toKey(member),
  );
  members.splice(before + 1, 0, member);
}

/** Checks each item of a list and hands it on. A problem's path leads to the item. */
async function forEachItem<Schema extends z.ZodType>(
  data: z.output<typeof dataSchema>,
  key: "capabilities" | "roles" | "members",
  schema: Schema,
  work: (item: z.output<Schema>) => unknown,
): Promise<void> {
  for (const [index, item] of data[key].entries()) {
    const locate = (problem: Problem) => ({
      ...problem,
      path: ["data", key, index, ...problem.path],
    });
    try {
      if (hasMoreValues(item, MAX_ITEM_VALUES)) {
        throw tooManyValues(MAX_ITEM_VALUES);
      }
      const { value, problems } = validate(schema, item);
      refuseProblems(problems);
      await work(value as z.output<Schema>);
    } catch (error) {
      const isInvalid = error instanceof StoreError && error.code === "invalid_input";
      throw isInvalid ? invalidInput(...error.problems.map(locate)) : error;
    }
    await pause();
  }
}

/** A grant gives what it gave when it was exported, and never more than its text matches. */
async function importRole(
  editor: RoleEditor,
  { name, grants: exported, ...fields }: z.output<typeof roleSchema>,
): Promise<void> {
  editor.assertTemplate(fields.template, []);
  const kept = new Map(exported.map(({ text, capabilities }) => [text, new Set(capabilities)]));
  const grants = (await editor.resolve([...kept.keys()])).map(({ text, declared, own }) => {
    const isKept = (capability: string) => kept.get(text)?.has(capability);
    return { text, declared: declared.filter(isKept), own: own.filter(isKept) };
  });
  await editor.save(name, { ...fields, grants });
}

async function importMembers(
  context: Context,
  workspace: string,
  { defined }: RoleEditor,
  data: z.output<typeof dataSchema>,
): Promise<void> {
  const { db, tables, actor, changes } = context;
  const editor = new MemberEditor(context, workspace, defined);
  const checked = new Map<string, Promise<RoleReference & { end: number }>>();
  const counts = new Map<string, number>();
  const rows: MemberRow[] = [];

  async function checkRole(
    name: string,
    source: "file" | "database",
    member: typeof actor.identity,
  ) {
    if (source === "database" && defined.findByName(name) === undefined) {
      throw invalidInput({ path: ["role"], message: "is not among the roles of the export" });
    }
    const reference = source === "file" ? editor.findPolicyRole(name) : editor.findRole(name);
    const assignment = { roles: editor.resolve([reference]), member };
    actor.assertCanGrant(assignment, workspace);
    return { ...reference, end: await actor.findGrantEnd(assignment, workspace) };
  }

  await forEachItem(
    data,
    "members",
    memberSchema,
    async ({ subject, role: name, roleSource, displayName = null, expiresAt = Infinity }) => {
      const self = subject === actor.identity?.subject ? actor.identity : undefined;
      const key = `${self !== undefined} ${roleSource} ${name}`;
      const { role, own, end } = await getOrInsert(checked, key, () =>
        checkRole(name, roleSource, self),
      );
      const count = (counts.get(subject) ?? 0) + 1;
      if (count > MAX_ROLES_HELD) {
        throw new StoreError(
          "limit_reached",
          `A member may hold ${MAX_ROLES_HELD} roles in a workspace.`,
        );
      }
      counts.set(subject, count);
      rows.push({
        subject,
        workspace,
        role,
        own,
        display_name: displayName,
        expires_at: toStoredTime(Math.min(expiresAt, end)),
      });
      changes.push({ kind: "subject", name: subject });
    },
  );
  await forEachBatch(rows, (batch) =>
    db
      .insertInto(tables.members)
      .values(batch)
      .onConflict((conflict) => conflict.doNothing())
      .execute(),
  );
}
