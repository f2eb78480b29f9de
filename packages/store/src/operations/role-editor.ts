import { randomUUID } from "node:crypto";
import { Diagnostics, findTemplate, type Model, NameIndex, type Problem } from "@claimgate/core";
import type { RoleRow } from "../database/tables.ts";
import { invalidInput, refuseProblems, StoreError } from "../errors.ts";
import {
  compileTenantRole,
  knowsRole,
  type RoleDefinition,
  resolveGrants,
  type StoredGrant,
} from "../model/roles.ts";
import { loadWorkspace, type Workspace } from "../model/workspace.ts";
import { type AnyRole, getRoleRank, listRoleGrants } from "../rights/escalation.ts";
import { assertVersion, type Context, notFound } from "./operation.ts";
import { assertOwnerCanEdit } from "./owners.ts";
import type { WorkspaceRole } from "./types.ts";

const MAX_ROLES = 1000;
/** The most grants that one role may have. */
export const MAX_GRANTS = 500;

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
  resolve(texts: readonly string[]): StoredGrant[] {
    const report = new Diagnostics();
    const grants = resolveGrants(this.#model, this.defined.capabilities, texts, ["grants"], report);
    refuseProblems(report.problems);
    return [...new Map(grants.map((grant) => [grant.text, grant])).values()];
  }

  /** The start of a role: a clone of a template, or an empty one. */
  clone({ template, pick, exclude }: Cloning, path: Problem["path"]): RoleDefinition {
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
    const given = new NameIndex(
      template === undefined
        ? []
        : listRoleGrants(this.#model, template).map(([{ capability }]) => capability),
    );
    const expand = (key: string, patterns: readonly string[] | undefined) =>
      patterns?.flatMap((pattern, index) => {
        const names = report.parse([...path, key, index], () => given.matching(pattern));
        if (names?.length === 0) {
          report.add([...path, key, index], "matches no capability that the template gives");
        }
        return names ?? [];
      });
    const { description, priority = 0 } =
      this.#context.snapshot.document.roles?.get(template ?? "") ?? {};
    const definition = {
      description,
      priority,
      template,
      pick: expand("pick", pick),
      exclude: expand("exclude", exclude),
      grants: [],
    };
    refuseProblems(report.problems);
    return definition;
  }

  /** Stores a new role, or a new version of `earlier`. */
  async save(name: string, definition: RoleDefinition, earlier?: RoleRow): Promise<WorkspaceRole> {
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
    // From now on `assign` gives this role in place of the policy's, which only a grantor of that
    // one may decide.
    if (name !== earlier?.name && knowsRole(this.#model, name)) {
      actor.assertCanGrant({ roles: [name] }, this.#workspace);
    }
    const compiled = compileTenantRole(name, definition, this.#model.functions);
    actor.assertCanGrant({ roles: [compiled] }, this.#workspace);
    if (earlier !== undefined) {
      await assertOwnerCanEdit(this.#context, this.defined, earlier, compiled);
    }
    const fields = {
      name,
      definition: JSON.stringify(definition),
      version: (earlier?.version ?? 0) + 1,
    };
    if (earlier === undefined) {
      const row = { id: randomUUID(), workspace: this.#workspace, ...fields };
      await db.insertInto(tables.roles).values(row).execute();
      rows.push(row);
    } else {
      await db.updateTable(tables.roles).set(fields).where("id", "=", earlier.id).execute();
    }
    return describeTenantRole(this.#model, name, definition, fields.version);
  }
}

/** A workspace's role, with its resolved grants. */
export function describeTenantRole(
  model: Model,
  name: string,
  definition: RoleDefinition,
  version: number,
): WorkspaceRole {
  const { description, priority, template, grants } = definition;
  const capabilities = listCapabilities(
    model,
    compileTenantRole(name, definition, model.functions),
  );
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
