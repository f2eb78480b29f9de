import { findTemplate } from "@claimgate/core";
import type { MemberRow, RoleRow } from "../database/tables.ts";
import { StoreError } from "../errors.ts";
import { parseDefinition } from "../model/roles.ts";
import type { Workspace } from "../model/workspace.ts";
import type { AnyRole } from "../rights/escalation.ts";
import type { Context } from "./operation.ts";

/** The holders of the policy's role of this name, or of a clone of it, are owners. */
const OWNER = "owner";

/** A role that makes an owner, as a membership names it. */
interface OwnerRole extends Pick<MemberRow, "role" | "own"> {
  readonly editsRoles: boolean;
}

/**
 * Throws if memberships that were just removed held an owner's, and no owner is left to take over.
 */
export async function assertOwnerRemains(
  context: Context,
  defined: Workspace,
  removed: readonly MemberRow[],
): Promise<void> {
  const owners = listOwnerRoles(context, defined);
  const lost = owners.filter(({ role, own }) =>
    removed.some((row) => row.role === role && row.own === own),
  );
  if (removed[0] === undefined || lost.length === 0) {
    return;
  }
  // A clone can be narrowed to nothing, and its holder is then no successor to an owner who could
  // edit roles.
  const successors = lost.some(editsRoles) ? owners.filter(editsRoles) : owners;
  if (await isHeld(context, removed[0].workspace, successors)) {
    return;
  }
  throw new StoreError(
    "last_owner",
    "This would leave the workspace with no owner. Make another one first.",
  );
}

/**
 * Throws if a caller's edit of a role leaves no owner who can edit roles: nobody there could undo
 * it.
 */
export async function assertOwnerCanEdit(
  context: Context,
  defined: Workspace,
  row: RoleRow,
  edited: AnyRole,
) {
  const { actor } = context;
  if (actor.identity === undefined || actor.isGivenBy("editRoles", edited)) {
    return;
  }
  const editing = listOwnerRoles(context, defined).filter(editsRoles);
  const lost = editing.filter(({ role, own }) => own === 1 && role === row.id);
  const others = editing.filter((owner) => !lost.includes(owner));
  if (
    !(await isHeld(context, row.workspace, lost)) ||
    (await isHeld(context, row.workspace, others))
  ) {
    return;
  }
  throw new StoreError(
    "last_owner",
    "This would leave the workspace with no owner who can edit roles.",
  );
}

function editsRoles(owner: OwnerRole): boolean {
  return owner.editsRoles;
}

function listOwnerRoles({ actor, snapshot: { model } }: Context, defined: Workspace): OwnerRole[] {
  const tenantRoles = defined.rows.flatMap((row): OwnerRole[] => {
    const { owner, template } = parseDefinition(row);
    if (!owner && findTemplate(model.roles, { template }) !== OWNER) {
      return [];
    }
    return [
      {
        role: row.id,
        own: 1,
        editsRoles: actor.isGivenBy("editRoles", defined.compile(row, model)),
      },
    ];
  });
  return [{ role: OWNER, own: 0, editsRoles: actor.isGivenBy("editRoles", OWNER) }, ...tenantRoles];
}

async function isHeld(
  { db, tables }: Context,
  workspace: string,
  roles: readonly OwnerRole[],
): Promise<boolean> {
  for (const { role, own } of roles) {
    const holders = db.selectFrom(tables.members).select("subject");
    const holder = holders.where((is) => is.and({ workspace, role, own })).limit(1);
    if (await holder.executeTakeFirst()) {
      return true;
    }
  }
  return false;
}
