import { describe, expect, it } from "vitest";
import { useEngine } from "../store/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { answer, DENIED, openConsole, plainGate, serveConsole } from "./fixture.ts";

const engine = useEngine("SQLite");
const workspace = "north";

describe("the matrix of a workspace", () => {
  it("agrees with the gate for each of its roles, and is hidden from another tenant", async () => {
    const { ask, admin, assign, can } = await openConsole(engine);
    await admin.capabilities.create({ workspace, name: "vault:open" });
    await admin.roles.create({
      workspace,
      name: "writer",
      template: "writer",
      exclude: ["docs:write"],
    });
    await admin.roles.create({
      workspace,
      name: "clerk",
      grants: ["vault:open", "write on docs where author = $subject"],
    });
    const { columns, workspaceColumns, items } = (
      await ask("nina", "matrix.list", { kind: "capability" })
    ).json;
    expect(workspaceColumns).toEqual(["writer", "clerk"]);
    expect(items.at(-1).name).toBe("vault:open");
    for (const role of workspaceColumns) {
      await assign(role, workspace, role);
      for (const { name, cells } of items) {
        const [always, asAuthor] = [
          await can(role, name, workspace),
          await can(role, name, workspace, { author: role }),
        ];
        expect([role, name, cells[columns.indexOf(role)]]).toEqual([
          role,
          name,
          always ? "yes" : asAuthor ? "if" : "no",
        ]);
      }
    }
    const cell = { kind: "capability", row: "docs:write", column: "clerk" };
    expect((await ask("nina", "matrix.cell", cell)).json.rules[0].path).toBe(
      "workspaces.north.roles.clerk.grants[1]",
    );
    expect((await ask("nina", "matrix.cell", { ...cell, workspace: null })).status).toBe(404);
    expect((await ask("sam", "matrix.cell", cell)).status).toBe(404);
    expect(answer(await ask("sam", "matrix.cell", { ...cell, workspace }))).toEqual(DENIED);
    expect(answer(await ask("sam", "matrix.list", { kind: "method", workspace }))).toEqual(DENIED);
  });

  it("comes from a repository too, as do the memberships that Explain may show", async () => {
    const members = { nina: { north: ["owner"] }, bo: { north: ["reader"], south: ["owner"] } };
    const repository = {
      memberships: async ({ subject }) => members[subject],
      roles: async () => ({ reader: ["docs:write"] }),
    };
    const { send } = await serveConsole(frameworks[1], await plainGate(engine, { repository }));
    const nina = await engine.issuer.sign({ sub: "nina" });
    const cell = await send(nina, "matrix.cell", {
      kind: "capability",
      row: "docs:read",
      column: "reader",
    });
    expect(cell.json.access).toBe("no");
    const { json, text } = await send(nina, "explain", {
      identity: { subject: "bo" },
      question: { capability: "docs:write", workspace },
    });
    expect(json.decision.allowed).toBe(true);
    expect(text).not.toContain("south");
  });
});

it("explains a resource with no workspace as a strict gate decides it, unless told whose it is", async () => {
  const { send } = await serveConsole(frameworks[1], await plainGate(engine, { strict: true }));
  const root = await engine.issuer.sign({ sub: "root", roles: ["staff"], workspace: "hq" });
  const identity = { subject: "bo", roles: ["reader"], workspace };
  const explain = async (resource, resourceInTarget) =>
    (
      await send(root, "explain", {
        identity,
        question: { capability: "docs:read", resource },
        resourceInTarget,
      })
    ).json.decision.allowed;
  expect([
    await explain({ id: 1 }),
    await explain({ id: 1 }, true),
    await explain({ workspace: "south" }, true),
  ]).toEqual([false, true, false]);
});

it.each(frameworks)("says why a change is refused, in a header, on $name", async (framework) => {
  const { ask } = await openConsole(engine, framework);
  const { headers } = await ask("nina", "members.assign", {
    subject: "bo",
    workspace: "süd\r\nx: y",
    role: "reader",
  });
  expect(decodeURIComponent(headers["claimgate-reason"])).toContain(
    '"users:edit" in the workspace "süd',
  );
});

it("lists a route that loads a row or filters a list under its capability", async () => {
  const routes = [
    { path: "/docs", access: { capability: "docs:read", list: true } },
    { path: "/docs/:id", access: { capability: "docs:write", load: () => ({}) } },
  ];
  const { ask } = await openConsole(
    engine,
    frameworks.find(({ family }) => family === "fastify"),
    { served: { routes } },
  );
  const { items } = (await ask("root", "routes.list", { search: "GET /docs" })).json;
  expect(items.flatMap(({ requirements }) => requirements)).toEqual(["docs:read", "docs:write"]);
});
