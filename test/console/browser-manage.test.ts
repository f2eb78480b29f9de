import { expect, it } from "vitest";
import {
  button,
  change,
  columnOf,
  describeInBrowser,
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

const ANA = { sub: "ana" };
const workspace = "north";
const focused = (page) =>
  page.evaluate(() => {
    const { ariaLabel, labels, title, tagName, textContent } = document.activeElement;
    return (
      ariaLabel ||
      labels?.[0]?.textContent ||
      title ||
      (/^(A|BUTTON)$/.test(tagName) ? textContent : tagName)
    );
  });

async function tabTo(page, name: string, key = "Tab") {
  for (let presses = 0; presses < 30 && (await focused(page)) !== name; presses++) {
    await page.keyboard.press(key);
  }
  expect(await focused(page)).toBe(name);
}

describeInBrowser("managing in the console", () => {
  it("adds and removes a member, and gives nobody more than the admin holds", async () => {
    const app = await startApp();
    await app.admin.roles.create({ workspace, name: "treasurer", grants: ["invoices:approve"] });
    const page = await app.open(MANAGER, "members");
    const dialog = await submit(button(page, "Add member"), { Subject: "ana", Role: "treasurer" });
    await textOf(dialog.getByRole("alert")).toContain("You may not do this");
    await fill(dialog, { Role: "reader" });
    await button(dialog, "Add").click();
    await textOf(row(page, "ana")).toBe("ana north reader file Remove");
    expect(await app.statusOf(ANA, "GET", workspace)).toBe(200);

    await change(button(row(page, "ana"), "Remove"));
    await page.getByText("No members here.").waitFor();
    expect(await app.statusOf(ANA, "GET", workspace)).toBe(403);
  });

  it("shows staff every workspace, until they name one", async () => {
    const app = await startApp();
    for (const name of ["north", "south"]) {
      await app.admin.members.assign({ subject: "ana", workspace: name, role: "reader" });
    }
    await app.admin.roles.create({ workspace: "south", name: "clerk" });
    const page = await app.open(STAFF, "members");
    await columnOf(page, 2).toEqual(["north", "south"]);
    await fill(page, { Workspace: "south" });
    await columnOf(page, 2).toEqual(["south"]);
    await goTo(page, "Roles");
    await row(page, "clerk").waitFor();
  });

  it("creates, clones, edits and deletes a role", async () => {
    const app = await startApp();
    const page = await app.open(MANAGER, "roles");
    const dialog = await submit(button(page, "New role"), {
      Name: "clerk",
      Grants: "documents:raed",
    });
    await textOf(dialog.getByRole("alert")).toMatch(/grants\[0\].*documents:raed/);
    await fill(dialog, { Grants: "", "Clone of": "reader" });
    await button(dialog, "Create").click();
    await textOf(row(page, "clerk")).toMatch(/clone of reader 10 database documents:read Edit/);
    await app.admin.members.assign({ subject: "ana", workspace, role: "clerk" });
    expect(await app.statusOf(ANA, "POST", workspace)).toBe(403);

    await change(button(page, "Edit"), {
      Name: "scribe",
      Priority: "15",
      Grants: "documents:write\n",
    });
    await textOf(row(page, "scribe")).toContain("15 database documents:read documents:write");
    expect(await app.statusOf(ANA, "POST", workspace)).toBe(200);

    await submit(button(page, "Delete"));
    await textOf(dialog.getByRole("alert")).toContain("members still hold this role");
    await dialog.getByRole("checkbox").check();
    await button(dialog, "Delete").click();
    await row(page, "scribe").waitFor({ state: "detached" });
    expect(await app.statusOf(ANA, "GET", workspace)).toBe(403);
  });

  it.each([
    [
      "roles",
      (admin, priority) => admin.roles.update({ workspace: "hq", name: "clerk", priority }),
    ],
    [
      "personas",
      (admin, priority) => admin.personas.set({ name: "analyst", definition: { priority } }),
    ],
    [
      "entities",
      (admin, at) =>
        admin.entities.set({
          kind: "mcp_server",
          id: "wiki",
          definition: { rules: [{ user: `u${at}` }] },
        }),
    ],
  ])(
    "refuses a stale edit of %s with 409, and then shows the other's",
    async (view, editElsewhere) => {
      const app = await startApp();
      await app.admin.roles.create({ workspace: "hq", name: "clerk" });
      const page = await app.open(STAFF, view);
      await button(page, "Edit").waitFor();
      await editElsewhere(app.admin, 77);
      const refused = page.waitForResponse((response) => response.status() === 409);
      const dialog = await submit(button(page, "Edit"));
      await refused;
      await textOf(dialog.getByRole("alert")).toContain("Somebody changed this in the meantime");
      await button(dialog, "Cancel").click();
      await row(page, "77").waitFor();
      await change(button(page, "Edit"));
    },
  );

  it("does not let a listing that arrives late make an open edit look current", async () => {
    const app = await startApp();
    await app.admin.roles.create({ workspace, name: "clerk" });
    const page = await app.open(MANAGER, "roles");
    await row(page, "clerk").waitFor();
    const held = [];
    await page.route("**/roles.list", (route) => void held.push(route));
    await change(button(page, "New role"), { Name: "another" });
    await button(page, "Edit").click();
    await app.admin.roles.update({ workspace, name: "clerk", description: "Theirs" });
    await soon(() => held.length).toBe(1);
    await held[0].continue();
    await row(page, "Theirs").waitFor();
    await button(page, "Save").click();
    await textOf(page.getByRole("alert")).toContain("Somebody changed this");
  });

  it("shows a new key once, and the API refuses it after it is revoked", async () => {
    const app = await startApp();
    const page = await app.open(MANAGER, "keys", {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await submit(button(page, "New key"), {
      Name: "export",
      "api.read": true,
      "Last day": "2999-01-31",
    });
    const key = await field(page, "Key").inputValue();
    await button(page, "Copy").click();
    await button(page, "Copied").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(key);
    await button(page, "Done").click();
    await textOf(row(page, "export")).toContain("north api.read until Jan 31, 2999");
    await soon(() => focused(page)).toBe("New key");
    expect(await field(page, "Key").count()).toBe(0);
    expect(await page.content()).not.toContain(key);
    expect([
      await app.statusOf(key, "GET", workspace),
      await app.statusOf(key, "POST", workspace),
    ]).toEqual([200, 403]);

    await change(button(page, "Revoke"));
    await textOf(row(page, "export")).toContain("revoked");
    expect(await app.statusOf(key, "GET", workspace)).toBe(401);
  });

  it("creates a persona, overrides the file's and brings it back", async () => {
    const app = await startApp();
    const page = await app.open(STAFF, "personas");
    const may = (role, tool) => app.gate.can({ subject: "ana", roles: [role] }, { tool });
    const rest = '{"displayName": "On call"}';
    const operator = {
      Name: "operator",
      Roles: "editor",
      "Allowed tools": "deploy_*",
      "Other settings": rest,
    };
    await change(button(page, "New persona"), operator);
    await textOf(row(page, "operator")).toContain(
      "operator On call database 0 editor deploy_* none",
    );
    expect([may("editor", "deploy_web"), may("editor", "sql_query")]).toEqual([true, false]);
    await change(button(row(page, "operator"), "Edit"), { Priority: "7" });
    await textOf(row(page, "operator")).toContain(
      "operator On call database 7 editor deploy_* none",
    );

    await change(button(row(page, "analyst"), "Edit"), { "Denied tools": "sql_export" });
    await textOf(row(page, "analyst")).toContain(
      "file + database 0 reader sql_* sql_drop sql_export",
    );
    expect([may("reader", "sql_query"), may("reader", "sql_export")]).toEqual([true, false]);
    await change(button(row(page, "analyst"), "Remove"));
    await textOf(row(page, "analyst")).toBe("analyst file 0 reader sql_* sql_drop Edit");
    expect(may("reader", "sql_export")).toBe(true);
  });

  it("creates, edits and removes an entity's rules", async () => {
    const app = await startApp();
    const page = await app.open(STAFF, "entities");
    const may = (subject) =>
      app.gate.can({ subject, roles: ["reader"] }, { entity: { kind: "agent", id: "payroll" } });
    await change(button(page, "New entity"), {
      Kind: "agent",
      Id: "payroll",
      For: "user",
      Named: "ana",
    });
    await textOf(row(page, "payroll")).toContain("database allow user ana denied");
    expect([may("ana"), may("bo")]).toEqual([true, false]);

    await button(row(page, "payroll"), "Edit").click();
    await button(page, "Add a rule").click();
    await button(page, "Remove this rule").first().click();
    await fill(page, {
      "Everyone else": "true",
      Access: "deny",
      For: "user",
      Named: "ana",
      Why: "Left",
    });
    await button(page, "Save").click();
    await textOf(row(page, "payroll")).toContain("database deny user ana allowed");
    expect([may("ana"), may("bo")]).toEqual([false, true]);

    await change(button(row(page, "payroll"), "Remove"));
    await row(page, "payroll").waitFor({ state: "detached" });
    expect(may("bo")).toBe(false);
  });

  it("shows names with HTML as text, wherever they appear", async () => {
    const name = `<img src=x onerror="document.title='ran'"></script><b>&amp;`;
    const app = await startApp({
      policy: { ...POLICY, roles: { ...POLICY.roles, [`${name}!`]: {} } },
    });
    const page = await app.open({ ...MANAGER, sub: name }, "roles");
    const shows = async (locator, text = name) => {
      await textOf(locator).toContain(text);
      expect(await page.locator("img, b").count()).toBe(0);
    };
    await shows(page.getByRole("navigation"));
    await change(button(page, "New role"), {
      Name: name,
      Description: name,
      Grants: "documents:read",
    });
    await shows(row(page, "database"));
    await button(page, "Delete").click();
    await shows(page.getByRole("dialog"));
    await page.keyboard.press("Escape");
    await goTo(page, "Members");
    await change(button(page, "Add member"), { Subject: name, Role: name });
    await shows(row(page, "database"));
    await app.statusOf({ sub: name }, "GET", workspace);
    await goTo(page, "Decisions");
    await shows(row(page, "granted"));
    await row(page, "granted").click();
    await shows(page.locator(".verdict"), JSON.stringify(name));
    await shows(page.locator(".steps"));
    await goTo(page, "Matrix");
    await shows(page.locator("thead"));
  });

  it("works by keyboard alone, and never loses its place", async () => {
    const app = await startApp();
    await app.admin.roles.create({ workspace, name: "clerk" });
    const page = await app.open(MANAGER);
    const { keyboard } = page;
    await row(page, "documents:read").waitFor();
    await tabTo(page, "staff, documents:read: allowed");
    for (const key of ["ArrowUp", "ArrowDown", "ArrowRight", "ArrowRight", "Enter"]) {
      await keyboard.press(key);
    }
    await textOf(page.getByRole("complementary")).toMatch(/editor → documents:write allowed/);

    await tabTo(page, "API keys", "Shift+Tab");
    await keyboard.press("Shift+Tab");
    await keyboard.press("Enter");
    await row(page, "clerk").waitFor();
    await soon(() => focused(page)).toBe("MAIN");
    await tabTo(page, "Edit clerk");
    await keyboard.press("Enter");
    await soon(() => focused(page)).toBe("Name");
    await keyboard.press("Escape");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await soon(() => focused(page)).toBe("Edit clerk");

    await keyboard.press("Enter");
    await tabTo(page, "Description");
    await keyboard.type("Typed\n");
    await row(page, "Typed").waitFor();
    expect(await focused(page)).toBe("Edit clerk");
    await tabTo(page, "Delete clerk");
    await keyboard.press("Enter");
    await tabTo(page, "Delete");
    await keyboard.press("Enter");
    await row(page, "clerk").waitFor({ state: "detached" });
    await soon(() => focused(page)).toBe("SECTION");

    await tabTo(page, "Decisions", "Shift+Tab");
    await keyboard.press("Enter");
    await row(page, "admin_change").first().waitFor();
    await tabTo(page, "Explain");
    await keyboard.press("Enter");
    await page.getByRole("heading", { name: "Recorded" }).waitFor();
  });
});
