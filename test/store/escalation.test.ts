import fc from "fast-check";
import { expect, it } from "vitest";
import { codeOf, describeEngines, POLICY } from "./fixture.ts";

const SUBJECTS = ["manager", "owner", "reader", "stranger"];
const WORKSPACES = ["north", "south", "hq"];
const OWN_ROLES = ["a", "b", "owner", "staff"];
const GRANTS = [
  "docs:read",
  "docs:write",
  "docs:*",
  "*",
  "billing:view",
  "users:edit",
  "roles:*",
  "apikeys:create",
];
const CONDITIONAL = [
  "write on docs where author = $subject",
  "write on docs where state = draft",
  "view on billing:7",
];
const CAPABILITIES = POLICY.capabilities.flatMap((entry) =>
  typeof entry === "string" ? entry : Object.keys(entry),
);

const pick = (values) => fc.constantFrom(...values);
const workspace = pick(["north", "north", "north", ...WORKSPACES]);
const grants = fc.array(pick([...GRANTS, ...CONDITIONAL]), { minLength: 1, maxLength: 2 });
const role = { workspace, name: pick(OWN_ROLES) };
const priority = pick([0, 30, 60, 80, 100]);
const member = {
  subject: pick(SUBJECTS),
  workspace,
  role: pick([...OWN_ROLES, ...Object.keys(POLICY.roles)]),
};
const template = pick(["reader", "writer", "manager", "owner", "staff"]);
const call = (group, verb, fields) =>
  fc.tuple(pick(SUBJECTS), fc.constant(group), fc.constant(verb), fc.record(fields));
const operation = fc.oneof(
  { weight: 4, arbitrary: call("members", "assign", member) },
  call("members", "unassign", member),
  call("roles", "create", { ...role, priority, grants }),
  call("roles", "create", { ...role, priority, template, exclude: pick([[], ["docs:*"], ["*"]]) }),
  call("roles", "update", { ...role, priority, grants }),
  call("roles", "update", { ...role, newName: pick(OWN_ROLES) }),
  call("roles", "addGrants", { ...role, grants }),
  call("roles", "removeGrants", { ...role, grants }),
  call("roles", "delete", { ...role, unassign: fc.boolean() }),
  call("roles", "bootstrap", { workspace, owner: pick(SUBJECTS) }),
  call("rules", "create", { rule: fc.constant("user:* on *") }),
  call("keys", "create", {
    name: fc.constant("k"),
    workspace,
    scopes: fc.subarray(Object.keys(POLICY.scopes)),
  }),
);

/** All that an identity may do, told apart by workspace and by what the resource is to them. */
function rightsOf(gate, identity) {
  const resources = {
    none: undefined,
    own: { author: identity.subject },
    draft: { state: "draft" },
    seven: { id: 7 },
  };
  return [...WORKSPACES, "elsewhere"].flatMap((workspace) =>
    CAPABILITIES.flatMap((capability) =>
      Object.entries(resources)
        .filter(([, resource]) => gate.can(identity, { capability, workspace, resource }))
        .map(([name]) => `${workspace} ${capability} ${name}`),
    ),
  );
}

describeEngines((engine) => {
  it("lets nobody's rights or rank grow beyond what the actor held", {
    timeout: 120_000,
  }, async () => {
    let gains = 0;
    let refusals = 0;
    const url = await engine.createDatabase();
    let runs = 0;
    const property = fc.asyncProperty(
      fc.array(operation, { minLength: 40, maxLength: 40 }),
      async (operations) => {
        const { gate, admin, assign, identityOf, close } = await engine.start({
          url,
          store: { tablePrefix: `r${runs++}_` },
        });
        for (const name of ["manager", "owner", "reader"]) {
          await assign(name, "north", name);
        }
        await assign("manager", "north", "reader");
        await assign("manager", "hq", "owner");
        await admin.roles.create({ workspace: "north", name: "a", grants: ["docs:read"] });
        await assign("stranger", "north", "a");

        async function survey() {
          const rights = new Map();
          for (const subject of SUBJECTS) {
            rights.set(subject, rightsOf(gate, await identityOf(subject)));
          }
          for (const { subject, workspace, role, roleSource } of (await admin.members.list())
            .items) {
            const own = roleSource === "database" && (await admin.roles.list({ workspace })).items;
            const { priority, template } = own
              ? own.find((each) => each.name === role && each.source === roleSource)
              : POLICY.roles[role];
            const highest = Math.max(priority, POLICY.roles[template]?.priority ?? 0);
            for (let rank = 10; rank <= highest; rank += 10) {
              rights.get(subject).push(`${workspace} rank ${rank}`);
            }
          }
          return rights;
        }

        let before = await survey();
        for (const [actor, group, verb, input] of operations) {
          const attempt = admin.as(await identityOf(actor))[group][verb](input);
          const code = await codeOf(attempt);
          if (code === "not_allowed") {
            refusals++;
          }
          const after = await survey();
          if (code !== "done") {
            expect(after).toEqual(before);
          }
          const gained = SUBJECTS.flatMap((name) =>
            after.get(name).filter((right) => !before.get(name).includes(right)),
          );
          if (code === "done" && group === "keys") {
            gained.push(...rightsOf(gate, await gate.authenticate((await attempt).key)));
          }
          expect(gained.filter((right) => !before.get(actor).includes(right))).toEqual([]);
          if (gained.length > 0) {
            gains++;
          }
          before = after;
        }
        await close();
      },
    );
    await fc.assert(property, {
      seed: 6,
      numRuns: engine.name === "SQLite" ? 30 : 8,
      endOnFailure: true,
    });
    expect(gains).toBeGreaterThan(10);
    expect(refusals).toBeGreaterThan(50);
  });
});
