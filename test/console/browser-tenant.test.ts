import { readFile } from "node:fs/promises";
import { expect, it } from "vitest";
import {
  button,
  change,
  columnOf,
  describeInBrowser,
  expectAccessible,
  field,
  fill,
  goTo,
  MANAGER,
  POLICY,
  row,
  STAFF,
  soon,
  startApp,
  submit,
  textOf,
} from "./browser-fixture.ts";

const workspace = "north";
const ANA = { sub: "ana" };
const policy = {
  ...POLICY,
  capabilities: [
    { "documents:read": { description: "Open documents", category: "Documents" } },
    { "documents:write": { description: "Create and edit documents", category: "Documents" } },
    ...POLICY.capabilities.slice(2),
  ],
  roles: {
    ...POLICY.roles,
    author: { ...POLICY.roles.author, template: true },
    editor: { ...POLICY.roles.editor, template: true },
  },
  scopes: { ...POLICY.scopes, "api.staff": { role: "staff" } },
};

describeInBrowser("the console, for a tenant's admin", () => {
  it("shows her own roles in the Matrix, and edits them in a checklist", async () => {
    const app = await startApp({ policy });
    await app.admin.roles.create({ workspace, name: "editor", template: "editor" });
    await app.admin.roles.create({ workspace, name: "author", template: "author" });
    await app.admin.members.assign({ subject: "ana", workspace, role: "editor" });
    const page = await app.open(MANAGER, "roles");
    const edit = (name) => page.getByTitle(`Edit ${name}`);
    const dialog = page.getByRole("dialog");

    await edit("editor").click();
    await textOf(dialog.getByRole("group", { name: "Documents" })).toBe(
      "Documents documents:read Open documents documents:write Create and edit documents",
    );
    expect(await field(dialog, "invoices:approve").isDisabled()).toBe(true);
    await textOf(dialog.getByRole("group", { name: "invoices" })).toContain("does not have");
    await expectAccessible(page);
    await field(dialog, "documents:write").uncheck();
    await field(dialog, "users:view").check();
    await button(dialog, "Save").click();
    await textOf(row(page, "clone of editor")).toContain("database documents:read users:view Edit");
    expect([
      await app.statusOf(ANA, "GET", workspace),
      await app.statusOf(ANA, "POST", workspace),
    ]).toEqual([200, 403]);

    await goTo(page, "Matrix");
    await button(page, "editor, documents:write: denied").click();
    await textOf(page.getByRole("complementary")).toContain("the workspace's own role");
    await textOf(row(page, "documents:write")).toBe("documents:write ✓ ✓ – if –");
    await expectAccessible(page);
    await button(page, "Methods").click();
    await button(page, "editor, documents.save: denied").waitFor();

    await goTo(page, "Roles");
    await change(edit("author"), {
      "Drop the condition": true,
      Grants: "view on users where id = $subject",
    });
    await textOf(row(page, "clone of author")).toContain("documents:write users:view (if)");
    await change(edit("author"), { "users:view": true, Grants: "" });
    await textOf(row(page, "clone of author")).toContain("documents:write Edit");
  });

  it("finds, invites, changes and removes members, and shows who made a key", async () => {
    const app = await startApp({ policy });
    await app.admin.roles.create({ workspace, name: "treasurer", grants: ["invoices:approve"] });
    await app.admin.members.assign({ subject: "bo", workspace, role: "reader" });
    const page = await app.open(MANAGER, "members");
    await button(page, "Invite").click();
    await soon(() =>
      page.getByRole("option", { name: /^treasurer: .*invoices:approve/ }).getAttribute("disabled"),
    ).toBe("");
    await page.keyboard.press("Escape");
    await submit(button(page, "Invite"), { Note: "For Ana", Role: "manager" });
    const code = await field(page, "Code").inputValue();
    await button(page, "Done").click();
    await textOf(row(page, "For Ana")).toContain("north manager mia");
    await expectAccessible(page);

    const hers = await app.open(ANA);
    const joining = await submit(button(hers, "Join"), { "Invitation code": `${code}x` });
    await textOf(joining.getByRole("alert")).toContain("invitation");
    await fill(joining, { "Invitation code": code, "Your name": "Ana Ibáñez" });
    await button(joining, "Join").click();
    await hers.getByText("You have joined north.").waitFor();
    await goTo(hers, "API keys");
    await button(hers, "New key").click();
    await soon(() => field(hers, "api.staff").isDisabled()).toBe(true);
    await fill(hers, { Name: "export", "api.read": true });
    await button(hers, "Create").click();
    const key = await field(hers, "Key").inputValue();
    await textOf(hers.locator("td[data-heading='Made by']")).toMatch(/^ana /);

    await fill(page, { Search: "ibá" });
    await textOf(page.locator("td[data-heading=Member]")).toBe("Ana Ibáñez ana");
    await change(button(page, "Change role"), { Role: "reader" });
    await textOf(row(page, "Ibáñez")).toBe("Ana Ibáñez ana north reader file Remove");
    expect(await app.statusOf(ANA, "POST", workspace)).toBe(403);
    await button(page, "Remove").click();
    expect(await app.statusOf(key, "GET", workspace)).toBe(200);
    await button(page.getByRole("dialog"), "Remove").click();
    await page.getByText("No member matches.").waitFor();
    expect([
      await app.statusOf(ANA, "GET", workspace),
      await app.statusOf(key, "GET", workspace),
    ]).toEqual([403, 401]);

    await submit(button(page, "Invite"), { Note: "By mistake", Role: "reader" });
    await button(page, "Done").click();
    await change(button(row(page, "By mistake"), "Revoke"));
    await row(page, "By mistake").waitFor({ state: "detached" });
  });

  it("tells each change once, as it ended, and exports no formula", async () => {
    const app = await startApp({ policy });
    const page = await app.open(MANAGER, "members");
    const dialog = await submit(button(page, "Add member"), { Subject: "ana", Role: "reader" });
    await row(page, "ana").waitFor();
    await app.admin.roles.create({ workspace, name: "treasurer", grants: ["invoices:approve"] });
    await submit(button(page, "Add member"), { Subject: "bo", Role: "treasurer" });
    await textOf(dialog.getByRole("alert")).toContain('the capability "invoices:approve"');
    await button(dialog, "Cancel").click();
    const subjects = ['=HYPERLINK("x")', "@a", " +1", "a;-1"];
    for (const sub of subjects) {
      await app.statusOf({ sub, workspace }, "GET", workspace);
    }

    await goTo(page, "Decisions");
    await textOf(row(page, "mia")).toMatch(
      /^[^.]* refused mia north Tried to give bo the role treasurer\. Why not: This would give [^.]*\. admin_refused Explain [^.]* done mia north Gave ana the role reader\. admin_change Explain$/,
    );
    await textOf(row(page, "@a")).toContain(
      "Asked for documents:read. GET /w/:workspace/documents",
    );
    await expectAccessible(page);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Export CSV").click(),
    ]);
    const csv = await readFile(await download.path(), "utf8");
    expect(csv.trim().split("\r\n")).toHaveLength(8);
    for (const cell of [`"'=HYPERLINK(""x"")"`, "'@a", "' +1", `"a;'-1"`]) {
      expect(csv).toContain(`,deny,${cell},north,`);
    }

    const [{ traceId }] = (await app.admin.audit.list({ subject: "@a" })).items;
    await fill(page, { "Trace id": traceId });
    await columnOf(page, 3).toEqual(["@a"]);
  });

  it("asks for the attributes before it replays a conditional request, under strict too", async () => {
    const app = await startApp({ optionsFor: () => ({ strict: true }) });
    const author = { subject: "bo", roles: ["author"], workspace };
    await app.gate.authorize(author, {
      capability: "documents:write",
      resource: { id: "d1", author: "bo", workspace },
    });
    const page = await app.open(MANAGER, "decisions");
    await row(page, "Asked for documents:write on d1").click();
    await field(page, "The resource's author").fill("bo");
    expect(await page.locator(".verdict").count()).toBe(0);
    await expectAccessible(page);
    await button(page, "Replay").click();
    await textOf(page.locator(".verdict")).toMatch(/^Allowed/);
    expect(await field(page, "Resource").inputValue()).toBe('{"id":"d1","author":"bo"}');
    await fill(page, { Resource: '{"author": "ana"}' });
    await button(page, "Explain").click();
    await textOf(page.locator(".verdict")).toMatch(/^Denied condition_failed/);
  });

  it("says so when a replay differs from its record, and words a refusal as a sentence", async () => {
    const app = await startApp({ policy });
    await app.admin.roles.create({ workspace, name: "editor", template: "editor" });
    await app.admin.roles.create({ workspace, name: "reader", template: "reader" });
    await app.admin.members.assign({ subject: "ana", workspace, role: "editor" });
    expect(await app.statusOf(ANA, "POST", workspace)).toBe(200);
    await app.admin.members.assign({
      subject: "ana",
      workspace,
      role: "reader",
      replace: "editor",
    });
    const page = await app.open(MANAGER, "members");
    const dialog = await submit(button(page, "Add member"), { Subject: "bo", Role: "staff" });
    await textOf(dialog.getByRole("alert")).toMatch(/^The role is a platform role\./);
    await button(dialog, "Cancel").click();

    await goTo(page, "Decisions");
    await textOf(row(page, "refused")).toContain("Why not: The role is a platform role.");
    await row(page, "Asked for documents:write").click();
    await textOf(page.locator("p.warning")).toMatch(
      /^The request was allowed\..* then held editor and now holds reader\.$/,
    );
    await textOf(page.locator(".steps")).toContain("Active in north reader defined by this");
    await expectAccessible(page);
    await button(page, "Explain").click();
    await textOf(page.locator("p.warning")).toBe("");
  });

  it("gives a form the workspace that staff have only just chosen", async () => {
    const app = await startApp();
    await app.admin.roles.create({ workspace: "south", name: "clerk" });
    const page = await app.open(STAFF, "keys");
    const dialog = page.getByRole("dialog");
    await textOf(field(page, "Workspace").locator("option")).toContain("south");
    // No pause after typing can end.
    await page.evaluate(() => {
      const start = window.setTimeout;
      window.setTimeout = (run, ms) => (ms >= 200 ? 0 : start(run, ms));
    });
    for (const [choice, expected] of [
      [{ Workspace: "south" }, "south"],
      [{ Workspace: "Another…", "Workspace name": " east " }, "east"],
    ]) {
      await fill(page, choice);
      await button(page, "New key").click();
      expect(await field(dialog, "Workspace").inputValue()).toBe(expected);
      await button(dialog, "Cancel").click();
    }
  });

  it("lets staff pick a workspace from a list, or name another", async () => {
    const app = await startApp();
    await app.admin.roles.create({ workspace: "south", name: "clerk" });
    const page = await app.open(STAFF);
    await textOf(field(page, "Workspace").locator("option")).toBe(
      "The policy alone hq south Another…",
    );
    await fill(page, { Workspace: "south" });
    await textOf(page.locator("thead")).toMatch(/ reader clerk$/);
    await goTo(page, "Roles");
    await row(page, "clerk").waitFor();
    await fill(page, { Workspace: "Another…", "Workspace name": "east" });
    await page.getByTitle("New role in east").waitFor();
  });
});
