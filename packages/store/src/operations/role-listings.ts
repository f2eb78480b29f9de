import { byPriority, strictObject } from "@claimgate/core";
import { whereLive } from "../model/memberships.ts";
import type { AnyRole } from "../model/role-grants.ts";
import { parseDefinition } from "../model/roles.ts";
import { loadWorkspace } from "../model/workspace.ts";
import { pause } from "../time-slice.ts";
import { type Context, defineOperation, field, notFound } from "./operation.ts";
import { pageFields, paginate } from "./paging.ts";
import { describeTenantRole, listCapabilities } from "./role-editor.ts";
import type { WorkspaceRole } from "./types.ts";

/** A role whose capabilities are worked out only if it is shown. */
export interface OfferedRole {
  readonly name: string;
  readonly priority: number;
  readonly isTemplate: boolean;
  /** Set for a role of the policy that the workspace's own of the same name hides. */
  readonly isShadowed: boolean;
  compile(): AnyRole;
  describe(): WorkspaceRole;
}

const list = defineOperation({
  summary:
    "Lists the roles that can be assigned or are held in a workspace, with their resolved grants.",
  mode: "read",
  input: strictObject({ workspace: field.name, capability: field.name.optional(), ...pageFields }),
  async run(context, input) {
    const { workspace, capability } = input;
    context.actor.assertPermission("viewRoles", workspace);
    const shown: OfferedRole[] = [];
    for (const role of await listOfferedRoles(context, workspace)) {
      const isHidden = role.isShadowed && !(await isHeld(context, workspace, role.name));
      if (
        !isHidden &&
        (capability === undefined ||
          role.describe().capabilities.some(({ name }) => name === capability))
      ) {
        shown.push(role);
      }
      await pause();
    }
    const page = paginate(shown, input);
    const items: WorkspaceRole[] = [];
    for (const role of page.items) {
      items.push(role.describe());
      await pause();
    }
    return { ...page, items };
  },
});

const get = defineOperation({
  summary: "Gives the role that `members.assign` would give under a name.",
  mode: "read",
  input: strictObject({ workspace: field.name, name: field.name }),
  async run(context, { workspace, name }) {
    context.actor.assertPermission("viewRoles", workspace);
    const role = (await listOfferedRoles(context, workspace)).find(
      (each) => each.name === name && !each.isShadowed,
    );
    if (role === undefined) {
      throw notFound("role", name);
    }
    return role.describe();
  },
});

/** The operations that read a workspace's roles. */
export const roleListings = { "roles.list": list, "roles.get": get };

/** The workspace's roles and those of the policy that can be held there, by falling priority. */
export async function listOfferedRoles(
  context: Context,
  workspace: string,
): Promise<OfferedRole[]> {
  const { model, roles } = context.snapshot;
  const defined = await loadWorkspace(context, workspace);
  const offered: OfferedRole[] = [];
  for (const row of defined.rows) {
    const definition = parseDefinition(row);
    offered.push({
      name: row.name,
      priority: definition.priority,
      isTemplate: false,
      isShadowed: false,
      compile: () => defined.compile(row, model),
      describe: () => describeTenantRole(model, row.name, definition, row.version),
    });
    await pause();
  }
  for (const { name, description, priority, grants, platform, template } of roles()) {
    if (!platform || workspace === model.roles.platformWorkspace) {
      offered.push({
        name,
        priority,
        isTemplate: template && !platform,
        isShadowed: defined.findByName(name) !== undefined,
        compile: () => name,
        describe: () => ({
          name,
          description,
          priority,
          source: "file",
          grants,
          capabilities: listCapabilities(model, name),
          version: 0,
        }),
      });
    }
  }
  return offered.sort(byPriority);
}

/** Whether a stored member of the workspace holds one of the policy's roles. */
async function isHeld({ db, tables }: Context, workspace: string, role: string): Promise<boolean> {
  const holders = db
    .selectFrom(tables.members)
    .select("role")
    .where((is) => is.and({ workspace, role, own: 0 }));
  return (await holders.where(whereLive()).limit(1).executeTakeFirst()) !== undefined;
}
