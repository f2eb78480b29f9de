import { Diagnostics, findTemplate, type Model, parseGrant } from "@claimgate/core";
import { knowsRole } from "@claimgate/gate";
import type { RoleRow, Session } from "../database/tables.ts";
import { pause } from "../time-slice.ts";
import { parseDefinition } from "./roles.ts";

const ROWS_PER_QUERY = 100;
const quote = JSON.stringify;

/**
 * One line for each name that stored memberships, roles or keys use and the policy no longer has.
 */
export async function findOrphans(session: Session, model: Model): Promise<string[]> {
  const { db, tables } = session;
  const found = new Map<string, { count: number; example: string }>();
  const note = (problem: string, example: string) => {
    found.set(problem, {
      count: (found.get(problem)?.count ?? 0) + 1,
      example: found.get(problem)?.example ?? example,
    });
  };

  const lines = (await listHeldRoles(session))
    .filter((role) => !knowsRole(model, role))
    .map((role) => `members hold the unknown role ${quote(role)}`);

  const roles = db.selectFrom(tables.roles).selectAll().orderBy("id").limit(ROWS_PER_QUERY);
  for (let after: string | undefined = ""; after !== undefined; await pause()) {
    const rows: RoleRow[] = await roles.where("id", ">", after).execute();
    for (const row of rows) {
      for (const problem of findRoleProblems(model, parseDefinition(row))) {
        note(problem, `${quote(row.name)} in ${quote(row.workspace)}`);
      }
      await pause();
    }
    after = rows.length === ROWS_PER_QUERY ? rows.at(-1)?.id : undefined;
  }
  for (const [problem, { count, example }] of found) {
    lines.push(`${count} of the workspaces' roles, such as ${example}, ${problem}`);
  }

  const keys = await db
    .selectFrom(tables.keys)
    .select("scopes")
    .distinct()
    .where("revoked_at", "is", null)
    .execute();
  const scopes = new Set(keys.flatMap((key): string[] => JSON.parse(key.scopes)));
  for (const scope of scopes) {
    if (!model.scopes.has(scope)) {
      lines.push(`API keys have the unknown scope ${quote(scope)}`);
    }
  }

  for (const { name } of await db
    .selectFrom(tables.capabilities)
    .select("name")
    .distinct()
    .execute()) {
    if (model.capabilities.has(name)) {
      lines.push(
        `the policy now declares ${quote(name)}, so a workspace's own of that name is void`,
      );
    }
  }
  return lines;
}

/** Steps through the index from name to name, where `distinct` would read every membership. */
async function listHeldRoles({ db, tables }: Session): Promise<string[]> {
  const first = db
    .selectFrom(tables.members)
    .select("role")
    .where("own", "=", 0)
    .orderBy("role")
    .limit(1);
  const names: string[] = [];
  for (;;) {
    const next = await first.where("role", ">", names.at(-1) ?? "").executeTakeFirst();
    if (next === undefined) {
      return names;
    }
    names.push(next.role);
  }
}

function findRoleProblems(
  model: Model,
  { template, grants }: ReturnType<typeof parseDefinition>,
): Set<string> {
  const problems = new Set<string>();
  if (template !== findTemplate(model.roles, { template })) {
    problems.add(`clone the unknown template ${quote(template)}`);
  }
  for (const { text, declared } of grants) {
    for (const name of declared) {
      if (!model.capabilities.has(name)) {
        problems.add(`grant the unknown capability ${quote(name)}`);
      }
    }
    const mayCall = text.includes("(");
    if (mayCall && !new Diagnostics().parse([], () => parseGrant(text, model.functions))) {
      problems.add("call an unknown function");
    }
  }
  return problems;
}
