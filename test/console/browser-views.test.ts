import { expect, it } from "vitest";
import {
  button,
  columnOf,
  describeInBrowser,
  expectAccessible,
  field,
  fill,
  goTo,
  MANAGER,
  POLICY,
  READER,
  row,
  STAFF,
  soon,
  startApp,
  textOf,
} from "./browser-fixture.ts";

const VIEWS = [
  "Matrix",
  "Explain",
  "Routes",
  "Decisions",
  "Members",
  "Roles",
  "API keys",
  "Personas",
  "Entities",
];

describeInBrowser("the console's views", () => {
  it("Matrix shows the deciding rule of a capability, a method and a tool", async () => {
    const page = await (await startApp()).open(STAFF);
    const why = page.getByRole("complementary");
    await textOf(page.locator("thead")).toBe("Capabilities staff manager editor author reader");
    await textOf(row(page, "documents:write")).toBe("documents:write ✓ ✓ ✓ if –");
    await button(page, "author, documents:write: conditional, only if its condition holds").click();
    await textOf(why).toMatch(
      /conditional.*roles\.author\.grants\[0\] write on documents where author = \$subject/,
    );
    await button(page, "editor, documents:read: allowed").click();
    await textOf(why).toContain("roles.reader.grants[0]");

    await button(page, "Methods").click();
    await button(page, "reader, documents.save: denied").click();
    await textOf(why).toMatch(/denied.*documents:write/);
    await button(page, "Tools").click();
    await button(page, "analyst, sql_drop: denied").click();
    await textOf(why).toContain("personas.analyst.tools.deny[0]");
    await fill(page, { Tools: "sql_unlisted" });
    await button(page, "analyst, sql_unlisted: allowed").waitFor();
  });

  it("Matrix pages and filters its rows and its columns", async () => {
    const numbers = Array.from({ length: 60 }, (_, at) => at + 10);
    const roles = Object.fromEntries(numbers.map((at) => [`r${at}`, { grants: [`c:${at}`] }]));
    const capabilities = [...numbers.map((at) => `c:${at}`), ...POLICY.capabilities];
    const app = await startApp({
      policy: { ...POLICY, capabilities, roles: { ...POLICY.roles, ...roles } },
    });
    const page = await app.open(STAFF);
    await button(page, "Next columns").click();
    await button(page, "r13, c:13: allowed").waitFor();
    await textOf(page.getByRole("main")).toContain("Roles 9–16 of 65");
    await button(page, "Next page").click();
    await button(page, "r13, c:69: denied").waitFor();
    await fill(page, { Roles: "r42", Capabilities: "c:42" });
    await textOf(page.getByRole("table")).toBe("Capabilities r42 c:42 ✓");
    await fill(page, { Capabilities: "" });
    await row(page, "c:10").waitFor();
    await fill(page, { Roles: "nobody" });
    await page.getByText("Nothing matches.").waitFor();
  });

  it("Explain shows each step, with stored memberships and the persona's source", async () => {
    const app = await startApp();
    await app.admin.members.assign({ subject: "ana", workspace: "north", role: "reader" });
    await app.admin.personas.set({ name: "analyst", definition: { priority: 3 } });
    const page = await app.open(STAFF, "explain");
    const ask = (values) => fill(page, values).then(() => button(page, "Explain").click());
    const [verdict, steps] = [page.locator(".verdict"), page.getByRole("listitem")];
    await page.locator("datalist option[value=ana]").waitFor({ state: "attached" });

    await ask({ Subject: "ana", "In workspace": "north", Name: "documents:read" });
    await textOf(verdict).toMatch(/^Allowed granted/);
    await textOf(steps).toMatch(
      /reader in north Active in north reader Persona analyst file \+ database.*grants\[0\]/,
    );
    await ask({ "In workspace": "south" });
    await textOf(verdict).toMatch(/^Denied wrong_workspace/);
    await ask({ "In workspace": "north", Kind: "tool", Name: "sql_drop" });
    await textOf(verdict).toMatch(/^Denied tool_deny/);

    await app.admin.roles.create({
      workspace: "north",
      name: "archivist",
      grants: ["documents:write"],
    });
    await app.admin.members.assign({ subject: "cy", workspace: "north", role: "archivist" });
    await ask({ Subject: "cy", Kind: "capability", Name: "documents:write" });
    await textOf(steps).toMatch(
      /archivist in north Active in north archivist defined by this workspace/,
    );
    await textOf(steps).toContain("workspaces.north.roles.archivist.grants[0] documents:write");

    const author = { Subject: "bo", Roles: "author", "Home workspace": "north" };
    await ask({
      ...author,
      Kind: "capability",
      Name: "documents:write",
      Resource: '{"author": "bo"}',
    });
    await textOf(verdict).toMatch(/^Allowed/);
    await ask({ Resource: '{"author": "ana"}' });
    await textOf(verdict).toMatch(/^Denied condition_failed/);
    await ask({ Resource: "{" });
    await textOf(page.getByRole("alert")).toBe("The resource must be a JSON object.");
    await ask({ Resource: "", Kind: "json", Question: '{"capabilty": "x"}' });
    await textOf(page.getByRole("alert")).toContain("capabilty");
  });

  it("Routes lists each route and method with its requirement", async () => {
    const page = await (await startApp()).open(STAFF, "routes");
    await textOf(row(page, "/health")).toBe("GET /health public");
    await textOf(row(page, "documents.save")).toContain("documents:write");
    await fill(page, { "Route or method": "post" });
    await textOf(page.locator("tbody")).toBe("POST /w/:workspace/documents documents:write");
  });

  it("Roles finds those that give a capability, and unfolds a long list", async () => {
    const capabilities = [...POLICY.capabilities, "reports:view", "reports:export"];
    const page = await (await startApp({ policy: { ...POLICY, capabilities } })).open(
      STAFF,
      "roles",
    );
    await textOf(row(page, "staff")).toMatch(/platform:configure and 2 more$/);
    await button(page, "and 2 more").click();
    await textOf(row(page, "staff")).toMatch(/reports:view reports:export fewer$/);
    await fill(page, { Gives: "invoices:approve" });
    await soon(() => page.locator("tbody strong").allTextContents()).toEqual(["staff", "manager"]);
    await fill(page, { Gives: "invoices" });
    await page.getByText("No role here gives").waitFor();
  });

  it("Decisions filters, counts and pages the trail, and a row opens in Explain", async () => {
    const app = await startApp();
    await app.statusOf(READER, "POST", "north");
    await app.statusOf(READER, "GET", "south");
    for (let count = 0; count < 51; count++) {
      await app.statusOf(READER, "GET", "north");
    }
    // Somebody else's request, so that the counts below show that the filter has been applied.
    await app.statusOf(MANAGER, "GET", "north");
    const page = await app.open(STAFF, "decisions");
    await fill(page, { Subject: "rob" });
    await textOf(page.locator(".legend")).toContain("51 allowed 2 denied");
    await textOf(page.getByRole("listitem")).toBe(
      "granted 51 missing_capability 1 wrong_workspace 1",
    );
    expect((await page.locator("svg title").allTextContents()).at(-1)).toContain(
      "51 allowed, 2 denied",
    );
    await button(page, "Next page").click();
    await columnOf(page, 6).toEqual(["granted", "wrong_workspace", "missing_capability"]);
    await fill(page, { Outcome: "deny", Workspace: "north" });
    await columnOf(page, 6).toEqual(["missing_capability"]);

    await app.admin.members.assign({ subject: "rob", workspace: "north", role: "editor" });
    await row(page, "rob").click();
    await textOf(page.getByRole("heading", { name: "Recorded" })).toContain(
      "deny missing_capability",
    );
    await textOf(page.locator(".verdict")).toMatch(/^Allowed/);
    expect(await field(page, "Subject").inputValue()).toBe("rob");
    expect(await field(page, "Name").inputValue()).toBe("documents:write");
    await page.goBack();
    await columnOf(page, 6).toEqual(["missing_capability"]);

    await app.statusOf("not-a-token", "GET", "north");
    await fill(page, { Subject: "", Workspace: "" });
    await button(page, "Refresh").click();
    await row(page, "invalid_credential").click();
    await page.getByText("This record asked the policy nothing.").waitFor();
  });

  it("Decisions hides the console's own reads until asked, and shows ten reasons", async () => {
    const app = await startApp();
    const kinds = Array.from({ length: 10 }, (_, at) => `reason_${at}`);
    const time = new Date().toISOString();
    for (const kind of kinds) {
      app.store.audit({ id: kind, time, roles: [], outcome: "deny", reason: { kind } });
    }
    const page = await app.open(STAFF, "decisions");
    await textOf(page.getByRole("listitem")).toBe(kinds.map((kind) => `${kind} 1`).join(" "));
    await textOf(page.locator(".legend")).toContain("0 allowed 10 denied");
    await columnOf(page, 6).toEqual(kinds.toReversed());
    await fill(page, { "Console reads": "shown" });
    await row(page, "console.me").waitFor();
    await textOf(page.getByRole("listitem")).toContain("authenticated");
  });

  it("keeps a tenant's admin out of another tenant", async () => {
    const app = await startApp();
    for (const workspace of ["north", "south"]) {
      await app.admin.roles.create({ workspace, name: `${workspace}-role` });
      await app.admin.members.assign({ workspace, subject: `${workspace}-member`, role: "reader" });
      await app.admin.keys.create({ workspace, name: `${workspace}-key`, scopes: ["api.read"] });
      await app.statusOf({ sub: `${workspace}-member` }, "GET", workspace);
    }
    const page = await app.open(MANAGER, "personas");
    await textOf(page.getByRole("heading", { level: 1 })).toBe("Matrix");
    const shown = {
      Decisions: "north-member",
      Roles: "north-role",
      "API keys": "north-key",
      Members: "north-member",
    };
    for (const [view, text] of Object.entries(shown)) {
      await goTo(page, view);
      await textOf(page.getByRole("heading", { level: 1 })).toBe(view);
      await row(page, text).first().waitFor();
      expect(await page.locator("#app").innerHTML(), view).not.toContain("south");
    }

    await goTo(page, "Explain");
    await fill(page, { Name: "documents:read", Subject: "south-member", "In workspace": "south" });
    await button(page, "Explain").click();
    await textOf(page.getByRole("alert")).toContain("You may not do this");
    await fill(page, { "In workspace": "north" });
    await button(page, "Explain").click();
    await textOf(page.getByRole("listitem")).toContain("Roles held none");
  });

  it("shows that a view is empty, loading or failing, and tries again", async () => {
    const page = await (await startApp()).open(STAFF, "members");
    await page.getByText("No members here.").waitFor();
    const held = [];
    await page.route("**/keys.list", (route) => void held.push(route));
    await goTo(page, "API keys");
    for (const [answer, message] of [
      [(route) => route.abort(), "The server cannot be reached."],
      [(route) => route.fulfill({ status: 503, json: {} }), "The service is unavailable."],
      [
        (route) => route.fulfill({ status: 502, body: "<h1>Bad gateway</h1>" }),
        "The server answered 502.",
      ],
    ]) {
      await textOf(page.getByRole("status")).toBe("Loading…");
      await soon(() => held.length).toBe(1);
      await answer(held.pop());
      await textOf(page.getByRole("alert")).toContain(message);
      await button(page, "Try again").click();
    }
    await soon(() => held.length).toBe(1);
    await held.pop().continue();
    await page.getByText("There are no keys here.").waitFor();
  });

  it("only reads without a store", async () => {
    const page = await (await startApp({ hasStore: false })).open(STAFF, "personas");
    await textOf(page.getByRole("link")).toBe("Matrix Explain Routes Personas Entities");
    await textOf(row(page, "analyst")).toBe("analyst file 0 reader sql_* sql_drop");
    expect(await page.getByRole("main").getByRole("button").count()).toBe(0);
  });

  it("follows the dark scheme, and fits a phone and passes axe in every view", async () => {
    const app = await startApp();
    await app.admin.members.assign({
      subject: "long".repeat(40),
      workspace: "north",
      role: "reader",
    });
    const page = await app.open(STAFF, "", {
      colorScheme: "dark",
      viewport: { width: 420, height: 800 },
    });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe("rgb(15, 18, 24)");
    for (const view of VIEWS) {
      await goTo(page, view);
      await soon(() => page.title()).toBe(`${view} · claimgate console`);
      await textOf(page.getByRole("status")).toBe("");
      expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(420);
      await expectAccessible(page);
    }
    await page.emulateMedia({ colorScheme: "light" });
    expect(await background()).toBe("rgb(246, 247, 249)");
  });
});
