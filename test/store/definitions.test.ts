import { expect, it, onTestFinished, vi } from "vitest";
import { codeOf, describeEngines, POLICY, query } from "./fixture.ts";

const reader = { subject: "u1", roles: ["reader"], workspace: "north" };
const sourcesOf = ({ items }) =>
  Object.fromEntries(items.map((item) => [item.name ?? item.id ?? item.rule, item.source]));

describeEngines((engine) => {
  it("lays a stored persona over the file's, and brings the file's back", async () => {
    const { admin, gate } = await engine.start();
    const tools = () => gate.filterTools(reader, ["sql_run", "sql_drop", "mail"]);
    await admin.personas.set({
      name: "analyst",
      definition: { tools: { allow: ["mail", "sql_drop"] } },
    });
    await admin.personas.set({
      name: "scribe",
      definition: { roles: ["writer"], tools: { allow: ["*"] } },
    });
    expect(tools()).toEqual(["mail"]);
    expect(gate.personaOf({ subject: "u2", roles: ["writer"] }).name).toBe("scribe");
    expect(sourcesOf(await admin.personas.list())).toEqual({ analyst: "both", scribe: "database" });

    await gate.reload(POLICY);
    expect(tools()).toEqual(["mail"]);
    expect(await codeOf(admin.personas.delete({ name: "analyst", version: 7 }))).toBe(
      "stale_version",
    );
    await admin.personas.delete({ name: "analyst" });
    expect(tools()).toEqual(["sql_run"]);
    expect(sourcesOf(await admin.personas.list()).analyst).toBe("file");
    expect(await codeOf(admin.personas.delete({ name: "analyst" }))).toBe("not_found");
  });

  it("lets other work run between personas, and loses neither them nor a reload meanwhile", async () => {
    const { url, admin, gate } = await engine.start();
    const stored = Array.from({ length: 60 }, (_, n) => `('persona', '', 'p${n}', '{}', 1)`);
    await query(
      url,
      `insert into claimgate_definitions (type, kind, name, definition, version) values ${stored}`,
    );
    // Each look at the clock uses up a time slice, so every chance to pause is taken.
    let time = performance.now();
    const clock = vi.spyOn(performance, "now").mockImplementation(() => (time += 6));
    onTestFinished(() => clock.mockRestore());
    // A persona's view is frozen when it is compiled.
    const compiled = [];
    const { freeze } = Object;
    const spy = vi.spyOn(Object, "freeze").mockImplementation((value) => {
      if (value?.applyDescription) {
        compiled.push(value.name);
      }
      return freeze(value);
    });
    onTestFinished(() => spy.mockRestore());

    let isDone = false;
    const definition = { roles: ["writer"], tools: { allow: ["mail"] } };
    const saving = admin.personas.set({ name: "scribe", definition }).finally(() => {
      isDone = true;
    });
    const perTurn = [];
    while (!isDone) {
      await new Promise(setImmediate);
      perTurn.push(compiled.splice(0).length);
    }
    await saving;
    expect(Math.max(...perTurn)).toBe(1);

    const deleting = admin.personas.delete({ name: "p0" });
    while (compiled.length === 0) {
      await new Promise(setImmediate);
    }
    await gate.reload({ ...POLICY, personas: { ...POLICY.personas, added: {} } });
    await deleting;
    const names = gate.personas().map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(["added", "p1", "scribe"]));
    expect(names).not.toContain("p0");
    const writer = { subject: "u2", roles: ["writer"] };
    expect(gate.filterTools(writer, ["mail", "sql_run"])).toEqual(["mail"]);
  });

  it("stores entities with their rules and source", async () => {
    const { admin, gate } = await engine.start();
    const kind = "mcp_server";
    const reasonFor = (id) => gate.check(reader, { entity: { kind, id } }).reason.kind;
    await admin.entities.set({
      kind,
      id: "wiki",
      definition: { rules: [{ user: "u1", access: "deny" }] },
    });
    const crm = await admin.entities.set({
      kind,
      id: "crm",
      definition: { defaultIncluded: true, source: "import" },
    });
    expect(crm.definition.source).toBe("import");
    expect([reasonFor("wiki"), reasonFor("crm")]).toEqual(["user_deny", "default_included"]);
    expect(sourcesOf(await admin.entities.list({ kind }))).toEqual({
      wiki: "both",
      crm: "database",
    });
    for (const id of ["wiki", "crm"]) {
      await admin.entities.delete({ kind, id });
    }
    expect([reasonFor("wiki"), reasonFor("crm")]).toEqual(["role_allow", "unknown_entity"]);
  });

  it("stores rule expressions, which a restart keeps", async () => {
    const first = await engine.start();
    const rule = "user:u1:view on billing";
    await first.admin.rules.create({ rule });
    await first.close();
    const { admin, gate } = await engine.start({ url: first.url });
    expect(sourcesOf(await admin.rules.list())).toEqual({ [rule]: "database" });
    expect([
      gate.can(reader, "billing:view"),
      gate.can({ ...reader, subject: "u2" }, "billing:view"),
    ]).toEqual([true, false]);
    await admin.rules.delete({ rule });
    expect(gate.can(reader, "billing:view")).toBe(false);
  });

  it.each([
    [
      "personas",
      "set",
      { name: "p", definition: { roles: ["raeder"] } },
      ["definition", "roles", 0],
    ],
    [
      "personas",
      "set",
      { name: "p", definition: { tools: { deny: ["a["] } } },
      ["definition", "tools", "deny", 0],
    ],
    ["personas", "set", { name: "p", definition: { tols: {} } }, ["definition", "tols"]],
    [
      "entities",
      "set",
      { kind: "k", id: "e", definition: { rules: [{}] } },
      ["definition", "rules", 0],
    ],
    ["rules", "create", { rule: "role:nobody:read on docs" }, ["rule"]],
    ["rules", "create", { rule: "user:fly on docs" }, ["rule"]],
  ])("refuses %s.%s of %j", async (group, verb, input, path) => {
    const { admin } = await engine.start();
    await expect(admin[group][verb](input)).rejects.toMatchObject({
      code: "invalid_input",
      problems: [{ path }],
    });
    expect((await admin[group].list()).items.filter(({ source }) => source !== "file")).toEqual([]);
  });

  it("reports what a later policy no longer fits, grants nothing for it, and keeps it", async () => {
    const first = await engine.start({
      policy: { ...POLICY, tools: { groups: { risky: ["shell"] } } },
    });
    const workspace = "north";
    await first.assign("u1", workspace, "writer");
    await first.admin.roles.create({
      workspace,
      name: "clerk",
      grants: ["billing:view", "docs:read"],
    });
    await first.admin.roles.create({ workspace, name: "typist", template: "writer" });
    await first.assign("u2", workspace, "clerk");
    await first.assign("u2", workspace, "typist");
    await first.admin.rules.create({ rule: "user:view on billing" });
    await first.admin.personas.set({
      name: "analyst",
      definition: { tools: { allow: ["*"], deny: ["group:risky"] } },
    });
    const { key } = await first.admin.keys.create({ name: "k", workspace, scopes: ["api.write"] });
    await first.close();

    const smaller = {
      ...POLICY,
      capabilities: ["docs:read", "docs:write"],
      roles: { reader: POLICY.roles.reader },
      scopes: { "api.read": { role: "reader" } },
    };
    const { gate, admin, can, logger, identityOf } = await engine.start({
      url: first.url,
      policy: smaller,
    });
    expect(gate.can(await identityOf("u1"), { authenticated: true, workspace })).toBe(false);
    expect([
      await can("u2", "docs:read", workspace),
      await can("u2", "docs:write", workspace),
    ]).toEqual([true, false]);
    expect(gate.can(await gate.authenticate(key), "docs:read")).toBe(false);
    expect(gate.can(reader, { tool: "shell" })).toBe(false);
    const problems = (await admin.problems()).items.map(({ message }) => message);
    for (const name of [
      'role "writer"',
      'template "writer"',
      'capability "billing:view"',
      '"api.write"',
      '"risky"',
    ]) {
      expect(problems.join("\n")).toContain(name);
    }
    await expect
      .poll(() => logger.entries, { timeout: 15_000 })
      .toContainEqual(
        expect.objectContaining({ level: "warn", fields: { count: problems.length, problems } }),
      );

    await gate.reload(POLICY);
    expect([
      await can("u1", "docs:write", workspace),
      await can("u2", "billing:view", workspace),
    ]).toEqual([true, true]);
  });

  it("gives a stored wildcard none of the capabilities that the policy declares later", async () => {
    const { admin, gate, assign, can } = await engine.start();
    const workspace = "north";
    await admin.capabilities.create({ workspace, name: "vault:open" });
    await admin.roles.create({ workspace, name: "all", grants: ["docs:*", "vault:open"] });
    await assign("u1", workspace, "all");
    await gate.reload({
      ...POLICY,
      capabilities: [...POLICY.capabilities, "docs:purge", "vault:open"],
    });
    const held = ["docs:write", "docs:purge", "vault:open"].map((name) =>
      can("u1", name, workspace),
    );
    expect(await Promise.all(held)).toEqual([true, false, false]);
  });
});
