import { createGate } from "../../dist/index.js";
import { createAdmin, openStore } from "../../dist/store.js";
import { connect } from "./engines.js";

export const POLICY = new URL("../../templates/organizations/policy.yaml", import.meta.url);
export const WORKSPACES = 10_000;
const SUBJECTS = 500_000;

const upTo = (count) =>
  `with recursive numbers(n) as (select 0 union all select n + 1 from numbers where n < ${count - 1})`;
/** As long as the UUID that the store would make. */
const roleId = (workspace, name) => `'00000000-0000-4000-8000-' || ${name} || (${workspace})`;

/**
 * Makes one workspace through the admin operations, and copies it in SQL. Subject `uN` holds one of
 * its own roles in workspace `w(N % 10,000)`, which is "support" for N under 100,000, and the
 * policy's "member" in the next workspace.
 */
export async function seed(url) {
  const store = await openStore(url);
  const gate = await createGate({ policy: POLICY, store });
  const { roles } = createAdmin(gate);
  const workspace = "model";
  await roles.bootstrap({ workspace, owner: "founder" });
  const description = `Defined by ${workspace}`;
  await roles.create({
    workspace,
    description,
    name: "support",
    grants: ["view on dashboard", "* on sessions"],
  });
  await roles.create({
    workspace,
    description,
    name: "clerk",
    grants: ["approve on invoice where total <= 100"],
  });
  await gate.close();
  await store.close();

  const { run, end } = await connect(url);
  await run(`${upTo(WORKSPACES)} insert into claimgate_roles
    select ${roleId("n", "name")}, 'w' || n, name, replace(definition, '${workspace}', 'w' || n), 1 from numbers, claimgate_roles`);
  const held = `case n / ${SUBJECTS / 5} when 0 then 'support' when 1 then 'clerk' when 2 then 'member' when 3 then 'admin' else 'owner' end`;
  await run(`${upTo(SUBJECTS)} insert into claimgate_members (subject, workspace, role, own)
    select 'u' || n, 'w' || (n % ${WORKSPACES}), ${roleId(`n % ${WORKSPACES}`, held)}, 1 from numbers
    union all select 'u' || n, 'w' || ((n + 1) % ${WORKSPACES}), 'member', 0 from numbers`);
  for (const table of ["roles", "members"]) {
    await run(`delete from claimgate_${table} where workspace = '${workspace}'`);
  }
  // What the server has long since done for a database that grew over time.
  if (!url.startsWith("sqlite:")) {
    for (const statement of ["vacuum analyze", "checkpoint"]) {
      await run(statement);
    }
  }
  const [counts] = await run(`select count(distinct workspace) as workspaces, count(*) as roles,
    (select count(*) from claimgate_members) as memberships from claimgate_roles`);
  await end();
  return Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, Number(count)]));
}
