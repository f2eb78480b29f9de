import { randomUUID } from "node:crypto";
import { Diagnostics, findTemplate, type Model, NameIndex, type Problem } from "@claimgate/core";
import {
  compileTenantRole,
  knowsRole,
  type StoredGrant,
  type TenantRoleDefinition,
} from "@claimgate/gate";
import type { RoleRow } from "../database/tables.ts";
import { invalidInput, refuseProblems, StoreError } from "../errors.ts";
import { type AnyRole, getRoleRank, listRoleGrants } from "../model/role-grants.ts";
import { loadWorkspace, type Workspace } from "../model/workspace.ts";
import { pause } from "../time-slice.ts";
import { assertVersion, type Context, notFound } from "./operation.ts";
import { assertOwnerCanEdit } from "./owners.ts";
import { resolveTenantGrants } from "./resolve-grants.ts";
import { assertWithinLimits, MAX_GRANTS, MAX_ROLES } from "./role-limits.ts";
import type { WorkspaceRole } from "./types.ts";

/** How a template is cloned. */
export interface Cloning {
  readonly template?: string | undefined;
  readonly pick?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
}

/** Changes the roles of one workspace, within the actor's rights. */
export class RoleEditor {
  readonly defined: Workspace;
  readonly #context: Context;
  readonly #workspace: string;
  readonly #model: Model;

  private constructor(context: Context, workspace: string, defined: Workspace) {
    this.defined = defined;
    this.#context = context;
    this.#workspace = workspace;
    this.#model = context.snapshot.model;
  }

  static async open(context: Context, workspace: string): Promise<RoleEditor> {
    context.actor.assertPermission("editRoles", workspace);
    context.changes.push({ kind: "workspace", name: workspace });
    return new RoleEditor(context, workspace, await loadWorkspace(context, workspace));
  }

  /** A role that the actor may change. */
  findEditable(name: string, version: number | undefined): RoleRow {
    const row = this.defined.findByName(name);
    if (row === undefined && this.#model.roles.declared.has(name)) {
      throw invalidInput({
        path: ["name"],
        message: "is a role of the policy",
        hint: "Change it in the file, or clone it.",
      });
    }
    if (row === undefined) {
      throw notFound("role", name);
    }
    this.#context.actor.assertRank(
      getRoleRank(this.#model, this.defined.compile(row, this.#model)),
      this.#workspace,
    );
    assertVersion(version, row.version);
    return row;
  }

  /** What some grants give today. */
  resolve(texts: readonly string[], key = "grants"): Promise<StoredGrant[]> {
    return resolveTenantGrants(this.#model, this.defined.capabilities, texts, [key]);
  }

  /** Throws for a name that the policy does not offer as a template. */
  assertTemplate(template: string | undefined, path: Problem["path"]): void {
    const { roles } = this.#model;
    const report = new Diagnostics();
    if (template !== findTemplate(roles, { template })) {
      const offered = [...roles.declared.keys()].filter((name) =>
        findTemplate(roles, { template: name }),
      );
      report.unknown(
        [...path, "template"],
        "template",
        String(template),
        offered,
        "the policy, with `template: true`",
      );
      refuseProblems(report.problems);
    }
  }

  /** The start of a role: a clone of a template, or an empty one. */
  async clone(
    { template, pick, exclude }: Cloning,
    path: Problem["path"],
  ): Promise<TenantRoleDefinition> {
    this.assertTemplate(template, path);
    const report = new Diagnostics();
    const given = new NameIndex(
      template === undefined
        ? []
        : listRoleGrants(this.#model, template).map(([{ capability }]) => capability),
    );
    const expand = async (key: string, patterns: readonly string[]) => {
      const expanded = new Set<string>();
      for (const [index, pattern] of patterns.entries()) {
        const names = report.parse([...path, key, index], () => given.matching(pattern));
        if (names?.length === 0) {
          report.add([...path, key, index], "matches no capability that the template gives");
        }
        for (const name of names ?? []) {
          expanded.add(name);
        }
        await pause();
      }
      return [...expanded];
    };
    const { description, priority = 0 } =
      this.#context.snapshot.document.roles?.get(template ?? "") ?? {};
    const definition = {
      description,
      priority,
      template,
      pick: pick && (await expand("pick", pick)),
      exclude: exclude && (await expand("exclude", exclude)),
      grants: [],
    };
    refuseProblems(report.problems);
    return definition;
  }

  /** Stores a new role, or a new version of `earlier`. */
  async save(
    name: string,
    definition: TenantRoleDefinition,
    earlier?: RoleRow,
  ): Promise<WorkspaceRole> {
    const { db, tables, actor } = this.#context;
    const { rows } = this.defined;
    if (name !== earlier?.name && this.defined.findByName(name) !== undefined) {
      throw new StoreError(
        "already_exists",
        `The workspace has a role ${JSON.stringify(name)} already.`,
      );
    }
    if (
      (earlier === undefined && rows.length >= MAX_ROLES) ||
      definition.grants.length > MAX_GRANTS
    ) {
      throw new StoreError(
        "limit_reached",
        `A workspace may have ${MAX_ROLES} roles, of ${MAX_GRANTS} grants each.`,
      );
    }
    const fields = {
      name,
      definition: JSON.stringify(definition),
      version: (earlier?.version ?? 0) + 1,
    };
    await assertWithinLimits(rows, fields, earlier);
    // From now on `assign` gives this role in place of the policy's, which only a grantor of that
    // one may decide.
    if (name !== earlier?.name && knowsRole(this.#model, name)) {
      actor.assertCanGrant({ roles: [name] }, this.#workspace);
    }
    const compiled = compileTenantRole(name, definition, this.#model.functions);
    await pause();
    actor.assertCanGrant({ roles: [compiled] }, this.#workspace);
    await pause();
    if (earlier !== undefined) {
      await assertOwnerCanEdit(this.#context, this.defined, earlier, compiled);
      await this.#assertLasting(earlier, compiled);
    }
    if (earlier === undefined) {
      const row = { id: randomUUID(), workspace: this.#workspace, ...fields };
      await db.insertInto(tables.roles).values(row).execute();
      rows.push(row);
    } else {
      await db.updateTable(tables.roles).set(fields).where("id", "=", earlier.id).execute();
    }
    return describeTenantRole(this.#model, name, definition, fields.version, compiled);
  }

  /** Whoever holds something for a time must not give it to members who stay for longer. */
  async #assertLasting({ id }: RoleRow, role: AnyRole): Promise<void> {
    const { db, tables, actor } = this.#context;
    const end = await actor.findGrantEnd({ roles: [role] }, this.#workspace);
    const holders = db
      .selectFrom(tables.members)
      .select("subject")
      .where((is) => is.and({ role: id, own: 1 }));
    const staying = holders.where((is) =>
      is.or([is("expires_at", "is", null), is("expires_at", ">", end)]),
    );
    if (end !== Infinity && (await staying.limit(1).executeTakeFirst())) {
      throw new StoreError(
        "not_allowed",
        "The caller's own role expires before this role's members' do.",
      );
    }
  }
}

/** A workspace's role, with its resolved grants. */
export function describeTenantRole(
  model: Model,
  name: string,
  definition: TenantRoleDefinition,
  version: number,
  compiled = compileTenantRole(name, definition, model.functions),
): WorkspaceRole {
  const { description, priority, template, grants } = definition;
  const capabilities = listCapabilities(model, compiled);
  return {
    name,
    description,
    priority,
    source: "database",
    template,
    grants: grants.map(({ text }) => text),
    capabilities,
    version,
  };
}

/** All that a role gives. An unconditional grant hides the others of its capability. */
export function listCapabilities(model: Model, role: AnyRole): WorkspaceRole["capabilities"] {
  return listRoleGrants(model, role).flatMap(([{ capability: name }, grants]) => {
    const unconditional = grants.find(({ grant }) => grant.condition === undefined);
    return (unconditional ? [unconditional] : grants).map(({ grant }) => ({
      name,
      grant: grant.text,
      conditional: !unconditional,
    }));
  });
}
