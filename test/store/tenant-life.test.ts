import { expect, it, onTestFinished, vi } from "vitest";
import { outcomeOf } from "../support/outcome.ts";
import { codeOf, describeEngines, POLICY, query } from "./fixture.ts";

const workspace = "north";
const DAY_MS = 86_400_000;
const inDays = (days) => new Date(Date.now() + days * DAY_MS).toISOString();
const policy = {
  ...POLICY,
  capabilities: [...POLICY.capabilities, "organizations:delete"],
  roles: {
    ...POLICY.roles,
    owner: { ...POLICY.roles.owner, grants: ["billing:view", "organizations:delete"] },
  },
};

function skipDays(days) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + days * DAY_MS });
  onTestFinished(() => vi.useRealTimers());
}

describeEngines((engine) => {
  /** A workspace with something of every kind. */
  async function startTenant() {
    const app = await engine.start({ policy });
    const { admin, assign } = app;
    await admin.roles.bootstrap({ workspace, owner: "olga", ownerDisplayName: "Olga" });
    await admin.capabilities.create({ workspace, name: "kiln:fire", category: "pottery" });
    await admin.roles.create({
      workspace,
      name: "potter",
      grants: ["kiln:*", "write on docs where state = draft"],
    });
    await admin.capabilities.create({ workspace, name: "kiln:sell" });
    await admin.members.assign({
      workspace,
      subject: "pat",
      role: "potter",
      displayName: "Pat Éclair",
      expiresAt: inDays(9),
    });
    await assign("mia", workspace, "manager");
    await assign("sam", "south", "owner");
    const as = (subject) => admin.as({ subject });
    const key = await as("olga").keys.create({ name: "ci", workspace, scopes: ["api.manage"] });
    return { ...app, as, key };
  }

  it("lists all workspaces for staff, and their own for a member", async () => {
    const { admin, as, assign } = await startTenant();
    await assign("root", "hq", "staff");
    await admin.keys.create({ name: "k", workspace: "keys-only", scopes: ["api.read"] });
    const first = await as("root").workspaces.list({ limit: 3 });
    const second = await as("root").workspaces.list({ cursor: first.nextCursor });
    expect([...first.items, ...second.items].map(({ name }) => name)).toEqual([
      "hq",
      "keys-only",
      "north",
      "south",
    ]);
    expect((await admin.workspaces.list({ search: "OUT" })).items).toEqual([
      { name: "south", roles: [] },
    ]);
    expect(await as("pat").workspaces.list()).toEqual({
      items: [{ name: workspace, roles: ["potter"] }],
    });
    expect((await as("pat").members.list({ subject: "pat" })).items).toHaveLength(1);
    expect(await codeOf(as("pat").members.list({ subject: "mia" }))).toBe("not_allowed");
  });

  it("deletes a workspace, and shows a new tenant of its name nothing of it", async () => {
    const { admin, gate, as, assign, can, key, url } = await startTenant();
    const { code } = await as("olga").invitations.create({ workspace, role: "reader" });
    expect([await can("pat", "kiln:fire", workspace), await outcomeOf(gate, key.key)]).toEqual([
      true,
      "admitted",
    ]);
    for (const subject of ["mia", "sam"]) {
      expect(await codeOf(as(subject).workspaces.delete({ workspace }))).toBe("not_allowed");
    }
    await as("olga").workspaces.delete({ workspace });
    expect([await can("pat", "kiln:fire", workspace), await outcomeOf(gate, key.key)]).toEqual([
      false,
      "unknown_api_key",
    ]);
    expect(await codeOf(as("eve").invitations.accept({ code }))).toBe("not_found");
    expect(await codeOf(admin.workspaces.delete({ workspace }))).toBe("not_found");
    expect(await codeOf(admin.workspaces.delete({ workspace: "hq" }))).toBe("invalid_input");
    expect(await query(url, "select subject from claimgate_members")).toEqual([{ subject: "sam" }]);

    await assign("eve", workspace, "owner");
    const eve = as("eve");
    const seen = [
      await eve.audit.list(),
      await eve.audit.list({ subject: "olga" }),
      await eve.workspaces.export({ workspace }),
    ];
    expect(JSON.stringify(seen)).not.toMatch(/olga|pat|kiln/);
    expect(seen[0].items).toHaveLength(1);
    expect(JSON.stringify(await admin.audit.list({ workspace }))).toContain("workspaces.delete");
  });

  it("starts a tenant's audit trail at its bootstrap", async () => {
    const { admin, assign } = await engine.start();
    await assign("earlier", workspace, "reader");
    await admin.members.unassign({ subject: "earlier", workspace, role: "reader" });
    await admin.roles.bootstrap({ workspace, owner: "eve" });
    const { items } = await admin.as({ subject: "eve" }).audit.list();
    expect(items.map(({ reason }) => reason.operation)).toEqual(["roles.bootstrap"]);
  });

  it("exports without secrets, and imports the same rights under a new name", async () => {
    const { admin, as, can, key, url } = await startTenant();
    expect(await codeOf(as("sam").workspaces.export({ workspace }))).toBe("not_allowed");
    const text = JSON.stringify(await as("olga").workspaces.export({ workspace }));
    const [{ hash }] = await query(url, "select hash from claimgate_keys");
    expect([text.includes(key.key), text.includes(hash), text.includes(key.id)]).toEqual([
      false,
      false,
      true,
    ]);
    const data = JSON.parse(text);
    expect(await codeOf(admin.workspaces.import({ data }))).toBe("already_exists");
    expect(await codeOf(as("olga").workspaces.import({ data, workspace: "east" }))).toBe(
      "not_allowed",
    );
    expect(await can("pat", "kiln:fire", "east")).toBe(false);
    await admin.workspaces.import({ data, workspace: "east" });
    expect(await admin.workspaces.export({ workspace: "east" })).toEqual({
      ...data,
      workspace: "east",
      keys: [],
    });
    expect([await can("pat", "kiln:fire", "east"), await can("pat", "kiln:sell", "east")]).toEqual([
      true,
      false,
    ]);
    expect(await codeOf(admin.members.remove({ workspace: "east", subject: "olga" }))).toBe(
      "last_owner",
    );
  });

  it("imports nothing of data that is wrong, or that gives more than the importer has", async () => {
    const { admin } = await startTenant();
    const data = { ...(await admin.workspaces.export({ workspace })), workspace: "east" };
    const withMember = (member) => ({
      ...data,
      members: [...data.members, { subject: "x", roleSource: "file", ...member }],
    });
    for (const member of [
      { role: "staff" },
      { role: "gone" },
      { role: "gone", roleSource: "database" },
      { role: 7 },
    ]) {
      const problems = [{ path: ["data", "members", 3, "role"] }];
      await expect(admin.workspaces.import({ data: withMember(member) })).rejects.toMatchObject({
        problems,
      });
    }
    expect(await codeOf(admin.workspaces.import({ data: { ...data, version: 2 } }))).toBe(
      "invalid_input",
    );
    const byToken = admin.as({ subject: "max", workspace: "east", roles: ["manager"] });
    expect(await codeOf(byToken.workspaces.import({ data }))).toBe("not_allowed");
    expect((await admin.workspaces.list({ search: "east" })).items).toEqual([]);
  });

  it("lets an invitation be used once, and keeps its code out of the database", async () => {
    const { admin, as, can, url } = await startTenant();
    expect(await codeOf(as("mia").invitations.create({ workspace, role: "owner" }))).toBe(
      "not_allowed",
    );
    const { code, ...invitation } = await as("olga").invitations.create({
      workspace,
      role: "potter",
    });
    expect(await as("mia").invitations.list()).toEqual({ items: [invitation] });
    expect((await as("sam").invitations.list()).items).toEqual([]);
    for (const wrong of ["", invitation.id, `${code}x`]) {
      expect(await codeOf(as("bo").invitations.accept({ code: wrong }))).toBe("not_found");
    }
    expect(await codeOf(as("bo").invitations.accept({ code, subject: "cy" }))).toBe("not_allowed");
    expect(JSON.stringify(await query(url, "select * from claimgate_invitations"))).not.toContain(
      code,
    );
    const race = await Promise.all(
      ["bo", "cy"].map((name) => codeOf(as(name).invitations.accept({ code }))),
    );
    expect(race).toEqual(["done", "not_found"]);
    expect([
      await can("bo", "kiln:fire", workspace),
      await can("cy", "kiln:fire", workspace),
    ]).toEqual([true, false]);
    const { items } = await admin.audit.list();
    expect(JSON.stringify(items)).not.toContain(code);
    expect(
      items.find(({ subject, outcome }) => subject === "bo" && outcome === "allow"),
    ).toMatchObject({ workspace });
  });

  it("honours no invitation that is revoked, expired, or more than its inviter now has", async () => {
    const { admin, as } = await startTenant();
    const invite = (role = "author") => as("mia").invitations.create({ workspace, role });
    const accept = ({ code }) => codeOf(as("bo").invitations.accept({ code }));
    await admin.roles.create({ workspace, name: "guest" });
    const [revoked, widened, orphaned, late] = [
      await invite(),
      await invite("guest"),
      await invite(),
      await invite(),
    ];
    expect(await codeOf(as("sam").invitations.revoke(revoked.id))).toBe("not_found");
    await as("olga").invitations.revoke({ id: revoked.id });
    await admin.roles.addGrants({ workspace, name: "guest", grants: ["billing:view"] });
    expect([await accept(revoked), await accept(widened)]).toEqual(["not_found", "not_allowed"]);
    await admin.members.assign({ workspace, subject: "mia", role: "author", replace: "manager" });
    expect(await accept(orphaned)).toBe("not_allowed");
    skipDays(8);
    expect(await accept(late)).toBe("not_found");
  });

  it("removes a person with all the keys that go back to them, in that workspace only", async () => {
    const { admin, gate, as, assign, can, key: olgas } = await startTenant();
    await assign("mia", workspace, "author");
    await assign("mia", "south", "manager");
    const fields = { name: "k", workspace, scopes: ["api.manage"] };
    const parent = await as("mia").keys.create(fields);
    const child = await admin.as(await gate.authenticate(parent.key)).keys.create(fields);
    const elsewhere = await as("mia").keys.create({ ...fields, workspace: "south" });
    expect(child).toMatchObject({ createdBy: `key:${parent.id}`, rootCreator: "mia" });
    expect(await outcomeOf(gate, child.key)).toBe("admitted");
    expect(await codeOf(as("mia").members.remove({ workspace, subject: "olga" }))).toBe(
      "not_allowed",
    );
    await as("olga").members.remove({ workspace, subject: "mia" });
    expect(
      await Promise.all([parent, child, elsewhere, olgas].map(({ key }) => outcomeOf(gate, key))),
    ).toEqual(["token_revoked", "token_revoked", "admitted", "admitted"]);
    expect([
      await can("mia", "docs:read", workspace),
      await can("mia", "docs:read", "south"),
    ]).toEqual([false, true]);
  });

  it("lets anybody leave but the last owner, and records why not", async () => {
    const { admin, as, can } = await startTenant();
    await as("pat").members.leave({ workspace });
    expect(await can("pat", "kiln:fire", workspace)).toBe(false);
    expect(await codeOf(as("pat").members.leave({ workspace }))).toBe("not_found");
    await admin.members.assign({ workspace, subject: "mia", role: "owner", expiresAt: inDays(1) });
    expect(await codeOf(as("olga").members.leave({ workspace }))).toBe("last_owner");
    expect(
      await codeOf(
        admin.members.assign({ workspace, subject: "olga", role: "owner", expiresAt: inDays(1) }),
      ),
    ).toBe("last_owner");
    const [refusal, ...others] = (await admin.audit.list({ subject: "olga", outcome: "deny" }))
      .items;
    expect(refusal).toMatchObject({
      workspace,
      reason: {
        kind: "admin_refused",
        operation: "members.leave",
        problem: expect.stringContaining("owner"),
      },
    });
    expect(others).toEqual([]);
    expect((await admin.audit.list({ traceId: refusal.traceId })).items).toEqual([refusal]);
  });

  it("ends a role on time, also in the cache, and all that its holder gave with it", async () => {
    const { admin, gate, as, assign } = await startTenant();
    const expiresAt = inDays(1);
    await admin.members.assign({ workspace, subject: "tim", role: "manager", expiresAt });
    await assign("tim", workspace, "author");
    const tim = as("tim");
    for (const [subject, role] of [
      ["tim", "manager"],
      ["pal", "manager"],
      ["mia", "manager"],
      ["bo", "author"],
    ]) {
      await tim.members.assign({ workspace, subject, role });
    }
    expect(await tim.keys.create({ name: "k", workspace, scopes: ["api.manage"] })).toMatchObject({
      expiresAt,
    });
    await admin.roles.create({ workspace, name: "guest" });
    await assign("bo", workspace, "guest");
    expect(
      await codeOf(tim.roles.addGrants({ workspace, name: "guest", grants: ["users:edit"] })),
    ).toBe("not_allowed");
    const token = await engine.issuer.sign({
      sub: "pal",
      exp: Math.floor(Date.now() / 1000) + 3 * 86_400,
    });
    const mayEdit = async () =>
      gate.can(await gate.authenticate(token), { capability: "users:edit", workspace });
    expect(await mayEdit()).toBe(true);
    skipDays(2);
    expect(await mayEdit()).toBe(false);
    const { items } = await admin.members.list({ workspace });
    expect(items.map(({ subject, role }) => `${subject} ${role}`).sort()).toEqual([
      "bo author",
      "bo guest",
      "mia manager",
      "olga owner",
      "pat potter",
      "tim author",
    ]);
  });

  it("finds members by part of a name or a subject", async () => {
    const { as } = await startTenant();
    const find = async (search) =>
      (await as("mia").members.list({ search })).items.map(({ subject }) => subject);
    expect([await find("éCL"), await find("MI"), await find("%"), await find("sam")]).toEqual([
      ["pat"],
      ["mia"],
      [],
      [],
    ]);
  });

  it("gets and updates single things", async () => {
    const { admin, as } = await startTenant();
    const kiln = { workspace, name: "kiln:fire" };
    await as("mia").capabilities.update({ ...kiln, description: "Fire it" });
    expect(await as("mia").capabilities.get(kiln)).toEqual({
      name: "kiln:fire",
      description: "Fire it",
      category: "pottery",
      source: "database",
    });
    await admin.roles.update({
      workspace,
      name: "potter",
      removeGrants: ["kiln:fire"],
      addGrants: ["kiln:sell"],
    });
    expect(
      (await as("mia").roles.get({ workspace, name: "potter" })).capabilities.map(
        ({ name }) => name,
      ),
    ).toEqual(["docs:write", "kiln:sell"]);
    expect(await admin.personas.get({ name: "analyst" })).toMatchObject({ source: "file" });
    const missing = { workspace, name: "none" };
    const failures = [
      admin.roles.get(missing),
      admin.capabilities.get(missing),
      admin.capabilities.update({ workspace, name: "docs:read" }),
      admin.personas.get({ name: "none" }),
    ];
    expect(await Promise.all(failures.map(codeOf))).toEqual(Array(4).fill("not_found"));
    const refused = [
      as("sam").roles.get(kiln),
      as("sam").capabilities.get(kiln),
      as("sam").capabilities.update(kiln),
      as("sam").personas.get({ name: "analyst" }),
      as("sam").grantable.list({ workspace }),
    ];
    expect(await Promise.all(refused.map(codeOf))).toEqual(Array(5).fill("not_allowed"));
  });

  it("says what a caller may give, and why not", async () => {
    const { as } = await startTenant();
    const { items } = await as("mia").grantable.list({ workspace });
    const problems = Object.fromEntries(
      items.map(({ kind, name, problem }) => [`${kind} ${name}`, problem ?? "none"]),
    );
    expect(problems).toMatchObject({
      "capability docs:read": "none",
      "capability kiln:fire": "none",
      "capability billing:view": expect.stringContaining("billing:view"),
      "role author": "none",
      "role owner": expect.stringContaining("priority 80"),
      "scope api.manage": "none",
      "scope api.write": expect.stringContaining("docs:write"),
    });
  });

  it("reads a copied identity anew, and keeps what its credential gave", async () => {
    const { admin, identityOf, assign } = await engine.start();
    await assign("ana", workspace, "manager");
    const identity = await identityOf("ana");
    const fromToken = {
      subject: "ana",
      memberships: { ...identity.memberships, south: ["manager"] },
    };
    const copies = [{ ...identity }, JSON.parse(JSON.stringify(identity)), fromToken];
    const listings = () =>
      Promise.all(copies.map((copy) => codeOf(admin.as(copy).members.list({ workspace }))));
    expect(await listings()).toEqual(Array(3).fill("done"));
    await admin.members.unassign({ subject: "ana", workspace, role: "manager" });
    expect(await listings()).toEqual(Array(3).fill("not_allowed"));
    expect(await codeOf(admin.as(fromToken).members.list({ workspace: "south" }))).toBe("done");
  });
});
