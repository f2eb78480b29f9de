import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { codeOf, POLICY, useEngine } from "./fixture.ts";

const workspace = "north";
const server = (id) => ({ entity: { kind: "server", id } });

/** `admin` opens things by its name, and `contractor` and `intern` only restrict. */
const RESTRICTED = {
  version: 1,
  capabilities: [
    "docs:read",
    "users:view",
    "users:edit",
    "roles:edit",
    "apikeys:create",
    "organizations:delete",
  ],
  roles: {
    member: { priority: 10, template: true, grants: ["docs:read"] },
    admin: { priority: 60, template: true, inherits: ["member"], grants: ["*"] },
    owner: { priority: 80, inherits: ["admin"] },
    contractor: { template: true },
    intern: { template: true },
  },
  scopes: { "api.member": { role: "member" }, "api.admin": { role: "admin" } },
  personas: {
    full: { roles: ["admin"], priority: 5, tools: { allow: ["*"] } },
    basic: { roles: ["member"], tools: { allow: ["search"] } },
    limited: { roles: ["intern"], priority: 9, tools: { allow: ["search", "wiki_*"] } },
  },
  entities: {
    server: {
      payroll: { rules: [{ role: "admin" }, { role: "contractor", access: "deny" }] },
      vault: { rules: [{ role: "admin" }, { user: "ana", access: "deny" }] },
    },
  },
};

describe("restrictions", () => {
  const engine = useEngine("SQLite");

  async function start(members, options = {}) {
    const app = await engine.start({ url: "sqlite::memory:", policy: RESTRICTED, ...options });
    for (const [subject, roles] of Object.entries(members)) {
      for (const role of roles) {
        await app.assign(subject, workspace, role);
      }
    }
    const as = (subject, fields = {}) => app.admin.as({ subject, ...fields });
    return {
      ...app,
      as,
      give: (by, subject, role) => codeOf(as(by).members.assign({ subject, workspace, role })),
      take: (by, subject, role) => codeOf(as(by).members.unassign({ subject, workspace, role })),
      makeKey: (by, scope, fields = {}) =>
        codeOf(as(by, fields).keys.create({ name: "k", workspace, scopes: [scope] })),
    };
  }

  it.each([
    ["a deny of her role", "cy", ["admin", "contractor"]],
    ["a deny of herself", "ana", ["admin"]],
    ["a narrower persona", "cy", ["admin", "intern"]],
  ])("lets no key, member or invitation of an admin escape %s", async (_, name, roles) => {
    const { as, give, makeKey } = await start({ [name]: roles, free: ["admin"] });
    const invite = (by, role) => codeOf(as(by).invitations.create({ workspace, role }));
    const attempts = async (by, role) => [
      await makeKey(by, `api.${role}`),
      await give(by, "pal", role),
      await invite(by, role),
    ];
    expect(await attempts(name, "admin")).toEqual(Array(3).fill("not_allowed"));
    expect(await attempts(name, "member")).toEqual(Array(3).fill("done"));
    expect(await attempts("free", "admin")).toEqual(Array(3).fill("done"));
  });

  it("lets no key reach what is open to all but its maker", async () => {
    const wiki = { defaultIncluded: true, rules: [{ department: "sales", access: "deny" }] };
    const { makeKey } = await start(
      { cy: ["admin"] },
      { policy: { ...RESTRICTED, entities: { server: { wiki } } } },
    );
    expect([
      await makeKey("cy", "api.member", { department: "sales" }),
      await makeKey("cy", "api.member"),
    ]).toEqual(["not_allowed", "done"]);
  });

  it.each(["contractor", "intern"])(
    "lets nobody drop their own role %s, in any way",
    async (role) => {
      const { admin, as, assign, give, take } = await start({
        cy: ["admin", role],
        dee: ["owner", role],
        olga: ["owner"],
      });
      await admin.roles.create({ workspace, name: "clone", template: role });
      await assign("eli", workspace, "admin");
      await assign("eli", workspace, "clone");
      await assign("fay", workspace, role);
      const own = { subject: "cy", workspace, role };
      const byToken = as("fay", { workspace, roles: ["admin"] });
      const ways = [
        take("cy", "cy", role),
        take("dee", "dee", role),
        take("cy", "fay", role),
        codeOf(as("cy").members.assign({ ...own, expiresAt: new Date(Date.now() + 60_000) })),
        codeOf(as("cy").members.assign({ ...own, role: "member", replace: role })),
        codeOf(as("eli").roles.delete({ workspace, name: "clone", unassign: true })),
        codeOf(byToken.members.leave({ workspace })),
        codeOf(byToken.members.remove({ workspace, subject: "fay" })),
        codeOf(byToken.workspaces.delete({ workspace })),
      ];
      expect(await Promise.all(ways)).toEqual(ways.map(() => "not_allowed"));
      expect([await take("olga", "cy", role), await give("olga", "cy", role)]).toEqual([
        "done",
        "done",
      ]);
      expect(await codeOf(as("cy").members.leave({ workspace }))).toBe("done");
    },
  );

  it("lets nobody restrict a member who ranks higher", async () => {
    const { give } = await start({ cy: ["admin"], olga: ["owner"], bo: ["member"] });
    expect([await give("cy", "olga", "contractor"), await give("cy", "bo", "contractor")]).toEqual([
      "not_allowed",
      "done",
    ]);
  });

  it.each([
    [{ tools: { allow: ["sql_*"] } }, { tools: { allow: ["sql_read*", "sql_run"] } }, "done"],
    [{ tools: { allow: ["sql_*"] } }, { tools: { allow: ["s*"] } }, "not_allowed"],
    [{ tools: { allow: ["*"], deny: ["shell"] } }, { tools: { allow: ["sql_*"] } }, "done"],
    [{ tools: { allow: ["*"], deny: ["shell"] } }, { tools: { allow: ["sh*"] } }, "not_allowed"],
    [{ connections: { allow: ["crm"] } }, {}, "not_allowed"],
    [{ resources: { deny: ["file:*"] } }, {}, "not_allowed"],
    [{ prompts: { allow: [] } }, {}, "not_allowed"],
    [{ apiRoutes: [{ connection: "crm", methods: ["GET"] }] }, {}, "not_allowed"],
  ])("with the persona %j, a key with %j is %s", async (maker, key, outcome) => {
    const personas = { maker: { ...maker, roles: ["admin"] }, key: { ...key, roles: ["member"] } };
    const { makeKey } = await start({ cy: ["admin"] }, { policy: { ...RESTRICTED, personas } });
    expect(await makeKey("cy", "api.member")).toBe(outcome);
  });

  describe("assignableBy", () => {
    const policy = {
      ...RESTRICTED,
      personas: {},
      entities: {},
      roles: {
        ...RESTRICTED.roles,
        auditor: { assignableBy: ["owner"], template: true },
        senior: { inherits: ["auditor"], assignableBy: ["admin"] },
        robot: { assignableBy: [] },
      },
      scopes: { export: { assignableBy: ["owner"] }, deploy: {} },
      methods: { "reports.export": { scopes: ["export"] } },
    };
    const members = { cy: ["admin", "auditor"], dee: ["admin", "intern"], olga: ["owner"] };

    it("says who may give a role, its heirs and its clones, and a scope", async () => {
      const { admin, give, makeKey } = await start(members, { policy });
      await admin.roles.create({ workspace, name: "clone", template: "auditor" });
      const attempts = async (by) => [
        await give(by, "bo", "auditor"),
        await give(by, "bo", "senior"),
        await give(by, "bo", "clone"),
        await makeKey(by, "export"),
      ];
      expect(await attempts("cy")).toEqual(Array(4).fill("not_allowed"));
      expect(await attempts("olga")).toEqual(Array(4).fill("done"));
      expect(await give("olga", "bo", "robot")).toBe("not_allowed");
    });

    it.each([
      [false, "done"],
      [true, "not_allowed"],
    ])(
      "warns where it is missing, and with strict %s a giver who lacks the name is %s",
      async (strict, outcome) => {
        const { give, makeKey, logger } = await start(members, { policy, strict });
        const warnings = logger.entries.filter(({ message }) => message.includes("assignableBy"));
        expect(warnings).toMatchObject([
          { fields: { roles: ["contractor", "intern"], scopes: ["deploy"] } },
        ]);
        expect([await give("cy", "bo", "intern"), await makeKey("cy", "deploy")]).toEqual([
          outcome,
          outcome,
        ]);
        expect([
          await give("dee", "al", "intern"),
          await makeKey("cy", "deploy", { scopes: ["deploy"] }),
        ]).toEqual(["done", "done"]);
      },
    );
  });

  it("gives a workspace nothing under a name that a reload took from the policy", async () => {
    const { admin, gate, assign, can } = await start({}, { policy: POLICY });
    await admin.capabilities.create({ workspace, name: "money:refund" });
    await admin.roles.create({ workspace, name: "clerk", grants: ["money:refund"] });
    await assign("cy", workspace, "clerk");
    expect(await can("cy", "money:refund", workspace)).toBe(true);
    await gate.reload({ ...POLICY, capabilities: [...POLICY.capabilities, "money:refund"] });
    await gate.reload(POLICY);
    expect(await can("cy", "money:refund", workspace)).toBe(false);
    expect(
      await codeOf(admin.capabilities.create({ workspace: "south", name: "money:refund" })),
    ).toBe("already_exists");
  });

  it("lets no sequence of operations give anybody what none of the admins could do at the start", {
    timeout: 120_000,
  }, async () => {
    const SUBJECTS = ["ana", "cy", "dee", "pal"];
    const QUESTIONS = [
      ...RESTRICTED.capabilities.map((capability) => ({ capability })),
      server("payroll"),
      server("vault"),
      ...["search", "wiki_edit", "shell"].map((tool) => ({ tool })),
    ];
    const pick = (values) => fc.constantFrom(...values);
    const place = pick([workspace, workspace, workspace, workspace, "south"]);
    const roleName = pick(["a", "b", ...Object.keys(RESTRICTED.roles)]);
    const member = { workspace: place, subject: pick(SUBJECTS), role: roleName };
    const named = { workspace: place, name: pick(["a", "b", "contractor"]) };
    const call = (operation, fields) =>
      fc.record({ by: fc.nat(), operation: fc.constant(operation), input: fc.record(fields) });
    const step = fc.oneof(
      { weight: 4, arbitrary: call("members.assign", member) },
      { weight: 3, arbitrary: call("members.unassign", member) },
      call("members.assign", { ...member, replace: roleName }),
      call("members.remove", { workspace: place, subject: pick(SUBJECTS) }),
      call("members.leave", { workspace: place }),
      call("invitations.create", { workspace: place, role: roleName }),
      call("invitations.accept", {}),
      call("roles.create", {
        ...named,
        template: pick(["member", "admin", "contractor", "intern"]),
      }),
      call("roles.create", { ...named, grants: pick([["*"], ["docs:read"]]) }),
      call("roles.delete", { ...named, unassign: fc.constant(true) }),
      {
        weight: 2,
        arbitrary: call("keys.create", {
          workspace: place,
          name: fc.constant("k"),
          scopes: fc.subarray(Object.keys(RESTRICTED.scopes), { minLength: 1 }),
        }),
      },
    );
    // Nobody is free of both restrictions, so there is always something to gain.
    const founders = pick([
      { ana: ["admin", "contractor"], cy: ["admin", "contractor", "intern"] },
      { cy: ["admin", "intern"], dee: ["owner", "admin", "intern"] },
      { ana: ["admin"], dee: ["member", "contractor"] },
      { cy: ["owner", "admin", "contractor", "intern"], dee: ["member"] },
    ]);
    const outcomes = { done: 0, not_allowed: 0 };

    const property = fc.asyncProperty(
      founders,
      fc.array(step, { minLength: 30, maxLength: 30 }),
      async (members, steps) => {
        const { admin, gate, close } = await start(members);
        const [keys, codes] = [[], []];
        const resolveAll = async () => [
          ...(await Promise.all(SUBJECTS.map((subject) => admin.resolve({ subject })))),
          ...keys,
        ];
        const listRights = (identities) =>
          [workspace, "south"]
            .flatMap((where) => QUESTIONS.map((question) => ({ ...question, workspace: where })))
            .filter((question) => identities.some((identity) => gate.can(identity, question)));
        let identities = await resolveAll();
        const atStart = listRights(identities);
        for (const { by, operation, input } of steps) {
          const [group, verb] = operation.split(".");
          const given = verb === "accept" ? { code: codes.pop() ?? "" } : input;
          const attempt = admin.as(identities[by % identities.length])[group][verb](given);
          const outcome = await codeOf(attempt);
          outcomes[outcome]++;
          if (outcome === "done") {
            const { key, code } = (await attempt) ?? {};
            keys.push(...(key ? [await gate.authenticate(key)] : []));
            codes.push(...(code ? [code] : []));
            identities = await resolveAll();
            expect(atStart).toEqual(expect.arrayContaining(listRights(identities)));
          }
        }
        await close();
      },
    );
    await fc.assert(property, { seed: 16, numRuns: 40, endOnFailure: true });
    expect(outcomes.done).toBeGreaterThan(80);
    expect(outcomes.not_allowed).toBeGreaterThan(200);
  });
});
