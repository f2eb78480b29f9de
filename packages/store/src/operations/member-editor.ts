import { createContext, Diagnostics, getOrInsert, type Identity } from "@claimgate/core";
import { knowsRole, withMemberships } from "@claimgate/gate";
import type { MemberRow, RoleReference } from "../database/tables.ts";
import { invalidInput, refuseProblems, StoreError } from "../errors.ts";
import { noteFormerMembers } from "../model/former-members.ts";
import { KEY_SUBJECT_PREFIX } from "../model/identities.ts";
import { getExpiry, isLive } from "../model/memberships.ts";
import { type AnyRole, findPolicyName, getCallerRank, getRoleRank } from "../model/role-grants.ts";
import type { Workspace } from "../model/workspace.ts";
import { closesEntity } from "../rights/entities.ts";
import { narrowsPersona } from "../rights/personas.ts";
import { forEachBatch, pause } from "../time-slice.ts";
import { type Context, field, toStoredTime } from "./operation.ts";
import { assertOwnerRemains } from "./owners.ts";

/** The most roles that one subject may hold in one workspace. */
export const MAX_ROLES_HELD = 100;

/** The subject of a member. */
export const memberSubject = field.name.refine((name) => !name.startsWith(KEY_SUBJECT_PREFIX), {
  message: "is an API key's, whose roles come from its scopes",
});

/** A membership to be stored. */
export interface NewMember extends RoleReference {
  readonly subject: string;
  /** In milliseconds since 1970. */
  readonly expiresAt?: number | undefined;
  readonly displayName?: string | undefined;
}

/** Changes the memberships of one workspace, within the actor's rights. */
export class MemberEditor {
  readonly #context: Context;
  readonly #workspace: string;
  readonly #defined: Workspace;

  constructor(context: Context, workspace: string, defined: Workspace) {
    this.#context = context;
    this.#workspace = workspace;
    this.#defined = defined;
  }

  /** The role that a name stands for here: the workspace's own, or else the policy's. */
  findRole(name: string): RoleReference {
    const row = this.#defined.findByName(name);
    return row === undefined ? this.findPolicyRole(name) : { role: row.id, own: 1 };
  }

  /** One of the policy's roles, if it can be held here. */
  findPolicyRole(name: string, path: (string | number)[] = ["role"]): RoleReference {
    const { model } = this.#context.snapshot;
    if (!knowsRole(model, name)) {
      const report = new Diagnostics();
      const known = [...this.#defined.rows.map((row) => row.name), ...model.roles.declared.keys()];
      report.unknown(path, "role", name, known, "the policy or the workspace");
      refuseProblems(report.problems);
    }
    if (
      model.roles.declared.get(name)?.platform &&
      this.#workspace !== model.roles.platformWorkspace
    ) {
      throw invalidInput({
        path,
        message: "is a platform role",
        hint: "Assign it in the policy's `platformWorkspace`.",
      });
    }
    return { role: name, own: 0 };
  }

  /** The roles that some rows name. */
  resolve(references: readonly RoleReference[]): AnyRole[] {
    const { model } = this.#context.snapshot;
    return references
      .map((each) => this.#defined.resolve(each, model))
      .filter((role) => role !== undefined);
  }

  /** The rows of some subjects here, ended ones too. */
  async read(...subjects: string[]): Promise<MemberRow[]> {
    const { db, tables } = this.#context;
    const rows = await db
      .selectFrom(tables.members)
      .selectAll()
      .where("workspace", "=", this.#workspace)
      .where("subject", "in", subjects)
      .execute();
    // Large roles are compiled here, with pauses, so that the checks which follow find them ready.
    for (const row of new Map(rows.map((each) => [toKey(each), each])).values()) {
      this.resolve([row]);
      await pause();
    }
    return rows;
  }

  /** A subject's rows that have not ended, for the workspace's or the policy's role of a name. */
  async findHeld(subject: string, name: string): Promise<MemberRow[]> {
    const id = this.#defined.findByName(name)?.id;
    const rows = (await this.read(subject)).filter(
      (row) => isLive(row) && row.role === (row.own ? id : name),
    );
    if (rows.length === 0) {
      throw new StoreError("not_found", "The subject does not hold this role here.");
    }
    return rows;
  }

  /** Gives a role, or changes when it ends. It ends no later than the actor's right to give it. */
  async add({ subject, role, own, expiresAt = Infinity, displayName }: NewMember): Promise<void> {
    const { db, tables, actor, changes, details } = this.#context;
    const workspace = this.#workspace;
    const held = (await this.read(subject)).filter(isLive);
    const earlier = held.find((row) => row.role === role && row.own === own);
    const assignment = {
      roles: this.resolve([{ role, own }]),
      member: this.#toIdentity(subject, held),
    };
    actor.assertCanGrant(assignment, workspace);
    if (earlier === undefined) {
      this.#assertMayJoin(assignment.roles, assignment.member, held);
    }
    const earlierEnd = earlier === undefined ? 0 : getExpiry(earlier);
    const end = Math.min(
      expiresAt,
      Math.max(await actor.findGrantEnd(assignment, workspace), earlierEnd),
    );
    const display_name = displayName ?? held[0]?.display_name ?? null;
    const fields = { expires_at: toStoredTime(end), display_name };
    await db
      .insertInto(tables.members)
      .values({ subject, workspace, role, own, ...fields })
      .onConflict((conflict) =>
        conflict.columns(["subject", "workspace", "role", "own"]).doUpdateSet(fields),
      )
      .execute();
    if (held.some((row) => row.display_name !== display_name)) {
      await db
        .updateTable(tables.members)
        .set({ display_name })
        .where((is) => is.and({ subject, workspace }))
        .execute();
    }
    // To bring the end forward is to take the role away, later.
    if (earlier !== undefined && end < earlierEnd) {
      await this.assertCanTake([earlier]);
      await assertOwnerRemains(this.#context, this.#defined, [earlier]);
    }
    if (end !== Infinity) {
      details.expiresAt = new Date(end).toISOString();
    }
    changes.push({ kind: "subject", name: subject });
  }

  /** Takes roles away. */
  async remove(rows: readonly MemberRow[]): Promise<void> {
    const live = rows.filter(isLive);
    await this.assertCanTake(live);
    await this.delete(rows);
    await assertOwnerRemains(this.#context, this.#defined, live);
  }

  /** Deletes rows, with no check. */
  async delete(rows: readonly MemberRow[]): Promise<void> {
    const { db, tables, changes } = this.#context;
    const subjectsByRole = new Map<string, { reference: RoleReference; subjects: string[] }>();
    for (const { subject, role, own } of rows) {
      getOrInsert(subjectsByRole, toKey({ role, own }), () => ({
        reference: { role, own },
        subjects: [],
      })).subjects.push(subject);
      changes.push({ kind: "subject", name: subject });
    }
    for (const { reference, subjects } of subjectsByRole.values()) {
      const ofRole = db
        .deleteFrom(tables.members)
        .where((is) => is.and({ workspace: this.#workspace, ...reference }));
      await forEachBatch(subjects, (batch) => ofRole.where("subject", "in", batch).execute());
    }
    await noteFormerMembers(this.#context, rows);
  }

  /** Throws if a role ranks above the actor, or if somebody would gain by losing it. */
  async assertCanTake(rows: readonly MemberRow[]): Promise<void> {
    const { actor, snapshot } = this.#context;
    const { model } = snapshot;
    if (actor.identity === undefined) {
      return;
    }
    const roles = this.resolve([...new Map(rows.map((row) => [toKey(row), row])).values()]);
    for (const role of roles) {
      actor.assertRank(getRoleRank(model, role), this.#workspace);
    }
    if (!roles.some((role) => model.mentionedRoles.has(findPolicyName(model, role) ?? ""))) {
      return;
    }
    const lost = groupBySubject(rows);
    actor.assertCanDrop(this.resolve(lost.get(actor.identity.subject) ?? []), this.#workspace);
    lost.delete(actor.identity.subject);
    // Members with the same roles fare alike, so each combination is looked at once.
    const checked = new Set<string>();
    await forEachBatch(
      [...lost.keys()],
      async (subjects) => {
        for (const [subject, held] of groupBySubject(
          (await this.read(...subjects)).filter(isLive),
        )) {
          const keys = lost.get(subject)?.map(toKey) ?? [];
          const combination = JSON.stringify([held.map(toKey), keys]);
          if (!checked.has(combination)) {
            checked.add(combination);
            await pause();
            const kept = held.filter((row) => !keys.includes(toKey(row)));
            actor.assertCanWithdraw(
              this.#toIdentity("", held),
              this.#toIdentity("", kept),
              this.#workspace,
            );
          }
        }
      },
      100,
    );
  }

  /** A role that restricts is a way to demote, so it cannot be put on somebody who ranks higher. */
  #assertMayJoin(roles: readonly AnyRole[], member: Identity, held: readonly MemberRow[]): void {
    const { actor, snapshot } = this.#context;
    const { model } = snapshot;
    if (held.length >= MAX_ROLES_HELD) {
      throw new StoreError(
        "limit_reached",
        `A member may hold ${MAX_ROLES_HELD} roles in a workspace.`,
      );
    }
    const context = createContext(model, member, { workspace: this.#workspace });
    const names = roles
      .map((role) => findPolicyName(model, role))
      .filter((name) => name !== undefined);
    if (
      held.length > 0 &&
      names.some((name) => closesEntity(model, name) || narrowsPersona(snapshot, context, name))
    ) {
      actor.assertRank(getCallerRank(model, member, this.#workspace), this.#workspace);
    }
  }

  #toIdentity(subject: string, rows: readonly MemberRow[]): Identity {
    const { capabilities } = this.#defined;
    const memberships = this.resolve(rows).map((role) => ({
      workspace: this.#workspace,
      role,
      capabilities,
    }));
    return withMemberships({ subject }, memberships, this.#context.snapshot.model);
  }
}

function toKey({ role, own }: RoleReference): string {
  return `${own} ${role}`;
}

function groupBySubject(rows: readonly MemberRow[]): Map<string, MemberRow[]> {
  const groups = new Map<string, MemberRow[]>();
  for (const row of rows) {
    getOrInsert(groups, row.subject, () => []).push(row);
  }
  return groups;
}
