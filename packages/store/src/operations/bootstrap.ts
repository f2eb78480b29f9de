import { byPriority, strictObject } from "@claimgate/core";
import * as z from "zod";
import { invalidInput } from "../errors.ts";
import { MemberEditor, memberSubject } from "./member-editor.ts";
import { defineOperation, field } from "./operation.ts";
import { RoleEditor } from "./role-editor.ts";
import { cloningFields } from "./roles.ts";
import type { WorkspaceRole } from "./types.ts";
import { claimName } from "./workspace-names.ts";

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
  permission: "editRoles",
  input: strictObject({
    workspace: field.name,
    owner: memberSubject,
    ownerDisplayName: field.name.optional(),
    templates: z
      .array(z.union([field.name, choice]))
      .max(100)
      .optional(),
    ownerRole: field.name.optional(),
  }),
  async run(context, { workspace, owner, ownerDisplayName, ownerRole, templates: given }) {
    const { actor, snapshot } = context;
    const editor = await RoleEditor.open(context, workspace);
    actor.assertPermission("editMembers", workspace);
    await claimName(context, workspace);

    const templates =
      given ??
      snapshot
        .roles()
        .filter(({ template, platform }) => template && !platform)
        .map(({ name }) => name);
    const clones = [];
    for (const [index, entry] of templates.entries()) {
      const chosen: z.output<typeof choice> =
        typeof entry === "string" ? { template: entry } : entry;
      const start = await editor.clone(chosen, ["templates", index]);
      clones.push({
        ...start,
        name: chosen.name ?? chosen.template,
        description: chosen.description ?? start.description,
      });
    }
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
    const members = new MemberEditor(context, workspace, editor.defined);
    await members.add({
      subject: owner,
      displayName: ownerDisplayName,
      ...members.findRole(ownerClone.name),
    });
    return roles.sort(byPriority);
  },
});
