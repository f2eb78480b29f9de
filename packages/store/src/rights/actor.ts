import { randomUUID } from "node:crypto";
import type { Identity, Snapshot } from "@claimgate/core";
import type { GateRuntime } from "@claimgate/gate";
import { StoreError } from "../errors.ts";
import {
  type AnyRole,
  type Assignment,
  findEscalation,
  getCallerRank,
  grantsUnconditionally,
} from "./escalation.ts";

/** The capability that each kind of operation requires. */
export const DEFAULT_PERMISSIONS = {
  viewMembers: "users:view",
  editMembers: "users:edit",
  viewKeys: "apikeys:view",
  createKeys: "apikeys:create",
  revokeKeys: "apikeys:delete",
  viewRoles: "roles:view",
  editRoles: "roles:edit",
  viewAudit: "audit_logs:view",
  viewPlatform: "platform:configure",
  editPlatform: "platform:configure",
};

/** A kind of operation. */
export type Permission = keyof typeof DEFAULT_PERMISSIONS;

/** The capability for each. */
export type Permissions = Readonly<Record<Permission, string>>;

/** No pattern can foresee this name, so what a caller holds there they hold in every workspace. */
export const ANY_WORKSPACE = randomUUID();

/** Whoever performs one operation. Without an identity it is the operator, whom nothing limits. */
export class Actor {
  readonly identity: Identity | undefined;
  /** The workspace of the last `assertPermission`, for the audit record. */
  workspace: string | undefined;
  readonly #runtime: GateRuntime;
  readonly #snapshot: Snapshot;
  readonly #permissions: Permissions;

  constructor(runtime: GateRuntime, permissions: Permissions, identity: Identity | undefined) {
    this.identity = identity;
    this.#runtime = runtime;
    this.#snapshot = runtime.snapshot;
    this.#permissions = permissions;
  }

  /** Whether the actor has a permission in a workspace or, with none, in all. */
  may(permission: Permission, workspace = ANY_WORKSPACE as string): boolean {
    if (this.identity === undefined) {
      return true;
    }
    const capability = this.#permissions[permission];
    // A workspace could define a capability of this name for itself.
    return (
      this.#snapshot.model.capabilities.has(capability) &&
      this.#snapshot.can(this.identity, { capability, workspace })
    );
  }

  /** Whether a role gives a permission to whoever holds it. */
  isGivenBy(permission: Permission, role: AnyRole): boolean {
    return grantsUnconditionally(this.#snapshot.model, role, this.#permissions[permission]);
  }

  /** Throws unless `may`. */
  assertPermission(permission: Permission, workspace?: string): void {
    this.workspace = workspace;
    if (this.may(permission, workspace)) {
      return;
    }
    const where =
      workspace === undefined ? "every workspace" : `the workspace ${JSON.stringify(workspace)}`;
    throw new StoreError(
      "not_allowed",
      `This needs the capability ${JSON.stringify(this.#permissions[permission])} in ${where}.`,
    );
  }

  /**
   * The workspaces that a listing may show: the one asked for, or else the actor's own, or
   * `undefined` for all.
   */
  listVisible(permission: Permission, workspace: string | undefined): string[] | undefined {
    if (workspace === undefined && this.may(permission)) {
      return undefined;
    }
    const workspaces =
      workspace === undefined
        ? this.ownWorkspaces().filter((name) => this.may(permission, name))
        : [];
    if (workspaces.length > 0) {
      return workspaces;
    }
    this.assertPermission(permission, workspace);
    return [workspace ?? ANY_WORKSPACE];
  }

  /** Home, and where the actor is a member. */
  ownWorkspaces(): string[] {
    const { workspace, memberships = {} } = this.identity ?? {};
    return [...new Set([...(workspace ? [String(workspace)] : []), ...Object.keys(memberships)])];
  }

  /** Throws if something ranks above the actor, who may then neither change nor withdraw it. */
  assertRank(priority: number, workspace: string | undefined): void {
    if (
      this.identity === undefined ||
      priority <= getCallerRank(this.#snapshot.model, this.identity, workspace ?? ANY_WORKSPACE)
    ) {
      return;
    }
    throw new StoreError("not_allowed", `A role of priority ${priority} ranks above the caller's.`);
  }

  /**
   * Throws if an assignment in a workspace or, with none, in all, is more than the actor has there.
   */
  assertCanGrant(gift: Assignment, workspace: string | undefined): void {
    if (this.identity === undefined) {
      return;
    }
    const grantor = {
      model: this.#snapshot.model,
      identity: this.identity,
      guarded: this.#runtime.routes.requiredNames,
      definesCapabilities: workspace !== undefined && this.may("editRoles", workspace),
      definesPlatform: this.may("editPlatform"),
    };
    const escalation = findEscalation(grantor, gift, workspace ?? ANY_WORKSPACE, ANY_WORKSPACE);
    if (escalation !== undefined) {
      throw new StoreError(
        "not_allowed",
        `This would give ${escalation}, which the caller does not have.`,
      );
    }
  }
}
