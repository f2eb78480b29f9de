import {
  Diagnostics,
  describeProblem,
  findTemplate,
  getOrInsert,
  type Model,
  type TenantRole,
} from "@claimgate/core";
import type { ParsedRole } from "./reader.ts";
import { compileTenantRole, resolveGrants } from "./tenant-roles.ts";

/** Pairs of a grant and a capability that it matches. A few wide patterns can make very many. */
const MAX_ROLE_SIZE = 20_000;

/** The roles that a repository gave for one workspace. Each is compiled when it is first held. */
export class WorkspaceRoles {
  readonly #roles: ReadonlyMap<string, ParsedRole>;
  readonly #warn: (problem: string) => void;
  readonly #compiled = new WeakMap<Model, Map<string, TenantRole>>();

  constructor(roles: ReadonlyMap<string, ParsedRole>, warn: (problem: string) => void) {
    this.#roles = roles;
    this.#warn = warn;
  }

  /** The workspace's role of this name, if it has one. */
  find(name: string, model: Model): TenantRole | undefined {
    const role = this.#roles.get(name);
    const compiled = role && getOrInsert(this.#compiled, model, () => new Map());
    return role && compiled && getOrInsert(compiled, name, () => this.#compile(name, role, model));
  }

  list(model: Model): TenantRole[] {
    return [...this.#roles.keys()]
      .map((name) => this.find(name, model))
      .filter((role) => role !== undefined);
  }

  #compile(name: string, role: ParsedRole, model: Model): TenantRole {
    const report = new Diagnostics();
    const resolve = (key: "grants" | "exclude") =>
      resolveGrants(model, [], role[key] ?? [], ["roles", name, key], report, MAX_ROLE_SIZE);
    const exclude = resolve("exclude").flatMap(({ declared }) => declared);
    // A misspelt exclusion must not give what it was meant to withhold.
    const template = report.problems.length === 0 ? (role.template ?? undefined) : undefined;
    if (template !== findTemplate(model.roles, { template })) {
      report.add(["roles", name, "template"], "is not a role of the policy with `template: true`");
    }
    const definition = {
      priority: role.priority ?? 0,
      template,
      exclude,
      grants: resolve("grants"),
    };
    for (const problem of report.problems) {
      this.#warn(describeProblem(problem));
    }
    return compileTenantRole(name, definition, model.functions);
  }
}
