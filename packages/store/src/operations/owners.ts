import { findTemplate } from "@claimgate/core";
import type { MemberRow, RoleRow } from "../database/tables.ts";
import { StoreError } from "../errors.ts";
import type { AnyRole } from "../model/role-grants.ts";
import { parseDefinition } from "../model/roles.ts";
import type { Workspace } from "../model/workspace.ts";
import { pause } from "../time-slice.ts";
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
  const isOwnerRole = ({ role, own }: MemberRow) => {
    const row = own ? defined.findById(role) : undefined;
    return row === undefined ? !own && role === OWNER : makesOwner(context, row);
  };
  const roles = [...new Map(removed.map((row) => [`${row.own} ${row.role}`, row])).values()];
  if (!roles.some(isOwnerRole)) {
    return;
  }
  const owners = await listOwnerRoles(context, defined);
  const lost = owners.filter(({ role, own }) =>
    roles.some((row) => row.role === role && row.own === own),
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
  if (
    actor.identity === undefined ||
    !makesOwner(context, row) ||
    actor.isGivenBy("editRoles", edited)
  ) {
    return;
  }
  const editing = (await listOwnerRoles(context, defined)).filter(editsRoles);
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

function makesOwner({ snapshot }: Context, row: RoleRow): boolean {
  const { owner, template } = parseDefinition(row);
  return owner === true || findTemplate(snapshot.model.roles, { template }) === OWNER;
}

async function listOwnerRoles(context: Context, defined: Workspace): Promise<OwnerRole[]> {
  const { actor, snapshot } = context;
  const owners: OwnerRole[] = [
    { role: OWNER, own: 0, editsRoles: actor.isGivenBy("editRoles", OWNER) },
  ];
  for (const row of defined.rows) {
    if (makesOwner(context, row)) {
      const role = defined.compile(row, snapshot.model);
      owners.push({ role: row.id, own: 1, editsRoles: actor.isGivenBy("editRoles", role) });
    }
    await pause();
  }
  return owners;
}

/**
 * A holder whose role expires does not count: the workspace would be left without an owner then.
 */

async function isHeld(
  { db, tables }: Context,
  workspace: string,
  roles: readonly OwnerRole[],
): Promise<boolean> {
  for (const { role, own } of roles) {
    await pause();
    const holders = db.selectFrom(tables.members).select("subject").where("expires_at", "is", null);
    const holder = holders.where((is) => is.and({ workspace, role, own })).limit(1);
    if (await holder.executeTakeFirst()) {
      return true;
    }
  }
  return false;
}
