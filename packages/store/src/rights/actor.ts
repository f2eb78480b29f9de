import { randomUUID } from "node:crypto";
import type { Identity, Snapshot } from "@claimgate/core";
import { findRequiredNames, type GateRuntime, withMemberships } from "@claimgate/gate";
import type { Caller } from "../cache/read-caller.ts";
import { StoreError } from "../errors.ts";
import type { StoredMembership } from "../model/memberships.ts";
import { type AnyRole, getCallerRank, grantsUnconditionally } from "../model/role-grants.ts";
import { pause } from "../time-slice.ts";
import { findEscalation } from "./escalation.ts";
import type { Assignment, Grantor } from "./grantor.ts";
import { findKeyEscape, gainsByDropping, gainsByWithdrawal } from "./restrictions.ts";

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
  deleteWorkspace: "organizations:delete",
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
  readonly #caller: Caller | undefined;

  /** `caller` says what the identity is made from. An operation that changes something needs it. */
  constructor(
    runtime: GateRuntime,
    permissions: Permissions,
    identity: Identity | undefined,
    caller?: Caller,
  ) {
    this.#caller = caller;
    this.identity = identity;
    this.#runtime = runtime;
    this.#snapshot = runtime.snapshot;
    this.#permissions = permissions;
  }

  /** The actor as their credential gave them, before any stored membership. */
  get original(): Identity | undefined {
    return this.#caller?.original;
  }

  /** The same permissions, for another caller or for the operator. */
  as(caller: Caller | undefined): Actor {
    return new Actor(this.#runtime, this.#permissions, caller?.identity, caller);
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
  assertCanGrant(assignment: Assignment, workspace: string | undefined): void {
    const problem = this.findGrantProblem(assignment, workspace);
    if (problem !== undefined) {
      throw new StoreError("not_allowed", problem);
    }
  }

  /** Why `assertCanGrant` would throw, as a sentence for the actor. */
  findGrantProblem(assignment: Assignment, workspace: string | undefined): string | undefined {
    if (this.identity === undefined) {
      return undefined;
    }
    const grantor = this.#createGrantor(this.identity, workspace);
    const escalation =
      findEscalation(grantor, assignment, workspace ?? ANY_WORKSPACE, ANY_WORKSPACE) ??
      findKeyEscape(grantor, assignment, this.#listAffected(workspace));
    return escalation && `This would give ${escalation}.`;
  }

  /**
   * When the actor will no longer have what an assignment gives, since roles of their own expire.
   * What they give must not last longer. `Infinity` if that never happens.
   */
  async findGrantEnd(assignment: Assignment, workspace: string | undefined): Promise<number> {
    const { platformWorkspace } = this.#snapshot.model.roles;
    const relevant = (this.#caller?.stored ?? []).filter(
      (each) => each.workspace === workspace || each.workspace === platformWorkspace,
    );
    const ends = new Set(
      relevant.map(({ expiresAt = Infinity }) => expiresAt).filter(Number.isFinite),
    );
    for (const end of [...ends].sort((a, b) => a - b)) {
      await pause();
      const identity = this.#keepMemberships(({ expiresAt = Infinity }) => expiresAt > end);
      const later = new Actor(this.#runtime, this.#permissions, identity);
      if (later.findGrantProblem(assignment, workspace) !== undefined) {
        return end;
      }
    }
    return Infinity;
  }

  /** Throws if the actor would gain something by losing these stored roles of their own. */
  assertCanDrop(roles: readonly AnyRole[], workspace: string): void {
    const { identity } = this;
    const isSame = (held: AnyRole) => (role: AnyRole) =>
      typeof held === "string"
        ? held === role
        : typeof role !== "string" && role.name === held.name;
    const after = this.#keepMemberships(
      (each) => each.workspace !== workspace || !roles.some(isSame(each.role)),
    );
    if (
      identity &&
      after &&
      gainsByDropping(this.#snapshot, identity, after, this.#listAffected(workspace))
    ) {
      throw new StoreError(
        "not_allowed",
        "This role restricts the caller, so somebody else must take it away.",
      );
    }
  }

  /** Throws if another member, by losing roles, would gain what the actor could not give. */
  assertCanWithdraw(before: Identity, after: Identity, workspace: string): void {
    const grantor = this.identity && this.#createGrantor(this.identity, workspace);
    if (grantor && gainsByWithdrawal(grantor, before, after, workspace)) {
      throw new StoreError(
        "not_allowed",
        "This role keeps the member from something that the caller does not have.",
      );
    }
  }

  #keepMemberships(isKept: (membership: StoredMembership) => boolean): Identity | undefined {
    const caller = this.#caller;
    return (
      caller && withMemberships(caller.original, caller.stored.filter(isKept), this.#snapshot.model)
    );
  }

  /** The workspaces where something that is held in one, or in none, can count. */
  #listAffected(workspace: string | undefined): (string | undefined)[] {
    const isLocal =
      workspace !== undefined && workspace !== this.#snapshot.model.roles.platformWorkspace;
    return isLocal ? [workspace] : [workspace, ANY_WORKSPACE, ...this.ownWorkspaces()];
  }

  #createGrantor(identity: Identity, workspace: string | undefined): Grantor {
    return {
      snapshot: this.#snapshot,
      identity,
      required: [this.#runtime.routes.requiredNames, findRequiredNames(this.#snapshot.model)],
      isStrict: this.#runtime.strict,
      definesCapabilities: workspace !== undefined && this.may("editRoles", workspace),
      definesPlatform: this.may("editPlatform"),
    };
  }
}
