import { byPriority, strictObject } from "@claimgate/core";
import * as z from "zod";
import { invalidInput, StoreError } from "../errors.ts";
import { addMember, memberSubject } from "./members.ts";
import { type Context, defineOperation, field } from "./operation.ts";
import { RoleEditor } from "./role-editor.ts";
import { cloningFields } from "./roles.ts";
import type { WorkspaceRole } from "./types.ts";

const choice = strictObject({
  template: field.name,
  name: field.name.optional(),
  description: field.text.optional(),
  ...cloningFields,
});

/** Sets a new workspace up. */
export const bootstrap = defineOperation({
  summary: "Gives a new workspace clones of templates, and its first owner.",
  mode: "write",
  input: strictObject({
    workspace: field.name,
    owner: memberSubject,
    templates: z
      .array(z.union([field.name, choice]))
      .max(100)
      .optional(),
    ownerRole: field.name.optional(),
  }),
  async run(context, { workspace, owner, ownerRole, templates: given }) {
    const { actor, snapshot } = context;
    const editor = await RoleEditor.open(context, workspace);
    actor.assertPermission("editMembers", workspace);
    // Sign-up forms call this with a name that a stranger typed, who must not become an owner of
    // what exists.
    if (await exists(context, workspace)) {
      throw new StoreError(
        "already_exists",
        `The workspace ${JSON.stringify(workspace)} exists already.`,
      );
    }

    const templates =
      given ??
      snapshot
        .roles()
        .filter(({ template, platform }) => template && !platform)
        .map(({ name }) => name);
    const clones = templates.map((entry, index) => {
      const chosen: z.output<typeof choice> =
        typeof entry === "string" ? { template: entry } : entry;
      const start = editor.clone(chosen, ["templates", index]);
      return {
        ...start,
        name: chosen.name ?? chosen.template,
        description: chosen.description ?? start.description,
      };
    });
    const ownerClone = clones
      .toSorted(byPriority)
      .find(({ name }) => ownerRole === undefined || name === ownerRole);
    if (ownerClone === undefined) {
      const hint = "Mark roles with `template: true` in the policy, and choose at least one.";
      throw invalidInput(
        clones.length > 0
          ? { path: ["ownerRole"], message: "is not among the clones" }
          : { path: ["templates"], message: "is empty", hint },
      );
    }

    const roles: WorkspaceRole[] = [];
    for (const { name, ...definition } of clones) {
      roles.push(await editor.save(name, { ...definition, owner: name === ownerClone.name }));
    }
    await addMember(context, {
      subject: owner,
      workspace,
      role: editor.defined.findByName(ownerClone.name)?.id ?? "",
      own: 1,
    });
    return roles.sort(byPriority);
  },
});

async function exists({ db, tables, snapshot }: Context, workspace: string): Promise<boolean> {
  for (const table of [tables.members, tables.keys, tables.roles, tables.capabilities]) {
    const trace = db
      .selectFrom(table)
      .select("workspace")
      .where("workspace", "=", workspace)
      .limit(1);
    if (await trace.executeTakeFirst()) {
      return true;
    }
  }
  return workspace === snapshot.model.roles.platformWorkspace;
}
