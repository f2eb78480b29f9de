import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { createGate } from "claimgate";
import { createPermissions } from "claimgate/client";
import { createAdmin, openStore } from "claimgate/store";
import { build } from "esbuild";
import { expect, it, onTestFinished } from "vitest";
import { listPermissions, WORKSPACE_FIELDS } from "../../packages/core/src/index.ts";
import { getRuntime } from "../../packages/gate/src/index.ts";
import {
  betweenAttributes,
  comparisons,
  createPolicy,
  expectAgreement,
  NORTH,
  reader,
  rows,
} from "../lists/model.ts";
import { recordingLogger } from "../support/recording-logger.ts";

const throughJson = (value) => JSON.parse(JSON.stringify(value));

async function startGate(policy, options = {}) {
  const gate = await createGate({
    policy,
    identify: () => undefined,
    logger: recordingLogger(),
    ...options,
  });
  onTestFinished(() => gate.close());
  return gate;
}

async function ask(grants, options = {}, who = reader) {
  const access = await (await startGate(createPolicy(grants), options)).accessFor(
    who,
    who.workspace,
  );
  const json = access.permissions();
  expect(throughJson(json)).toStrictEqual(json);
  return { access, json, client: createPermissions(throughJson(json)) };
}

it("agrees with the server on rows that came as JSON", () => {
  const sent = throughJson(rows);
  return expectAgreement(
    {
      async client(_filter, { grants, who, strict }) {
        const { access, client } = await ask(grants, { strict }, who);
        expect(client.can("documents:read")).toBe(access.can("documents:read"));
        return sent.filter((row) => client.can("documents:read", row));
      },
    },
    {
      table: sent,
      tests: [...comparisons, betweenAttributes],
      ids: ["a*", "?", "*1", "[a-b][!1]", "{a1,7}", "*?*1*"],
    },
  );
});

it("knows a tenant's own roles and capabilities", async () => {
  const store = await openStore("sqlite::memory:");
  onTestFinished(() => store.close());
  const gate = await startGate(createPolicy([]), { store });
  const admin = createAdmin(gate);
  await admin.capabilities.create({ workspace: "north", name: "reports:run" });
  await admin.roles.create({
    workspace: "north",
    name: "analyst",
    grants: ["reports:run", "read on documents where author = $subject"],
  });
  await admin.members.assign({ workspace: "north", subject: "u1", role: "analyst" });
  const who = { subject: "u1", roles: [], workspace: "south" };

  const { can } = createPermissions(
    throughJson((await gate.accessFor(who, "north")).permissions()),
  );
  expect([can("reports:run"), can("documents:read", { author: "u1" })]).toEqual([true, true]);
  expect([can("documents:read"), can("documents:read", { author: "u2" })]).toEqual([false, false]);
  expect((await gate.accessFor(who, "south")).permissions().capabilities).toEqual({});
});

it("takes a custom function for false", async () => {
  const { client } = await ask(
    ["read on documents where open() or size = 1", "read on documents where open() and size = 2"],
    { conditions: { open: () => true } },
  );
  expect([1, 2, 3].map((size) => client.can("documents:read", { size }))).toEqual([
    true,
    false,
    false,
  ]);
});

class Model {
  get workspace() {
    return "south";
  }
}
const ROWS = [
  ...[NORTH, "south", "", null, true, 7.5, [NORTH], {}].flatMap((name) => [
    { workspace: name },
    { orgId: name },
    { id: name },
    { org: [{ id: name }] },
  ]),
  ...[
    {},
    { workspace: NORTH, orgId: "south" },
    { workspace: NORTH, id: "x" },
    new Model(),
    [],
    "text",
    null,
  ],
];

it.each([
  [{}, []],
  [{ strict: true }, []],
  [{ strict: true }, ["orgId"]],
  [{}, ["id"]],
  [{ workspace: { field: "org.id" } }, []],
  [{ strict: true, workspace: { ofResource: (row) => row.orgId } }, []],
])(
  "reads a row's workspace as the server does, with %j and the route's fields %j",
  async (options, fields) => {
    const { snapshot } = getRuntime(await startGate(createPolicy(["documents:read"]), options));
    const json = throughJson(listPermissions(snapshot.model, reader, NORTH, fields));
    const { can } = createPermissions(json, { ofResource: options.workspace?.ofResource });
    for (const resource of ROWS) {
      const expected = snapshot.can(reader, {
        capability: "documents:read",
        resource,
        [WORKSPACE_FIELDS]: fields,
      });
      expect(can("documents:read", resource), JSON.stringify(resource)).toBe(expected);
    }
  },
);

it("is false for what it does not know, and refuses what is no permissions", async () => {
  const { client } = await ask(["documents:read"]);
  expect(
    ["documents:write", "constructor", "__proto__", undefined].map((name) => client.can(name)),
  ).toEqual([false, false, false, false]);
  expect(() => createPermissions({ error: "unauthorized" })).toThrow(/access.permissions/);
});

it("is under 3 KB gzipped in a browser's bundle", async () => {
  const entry = fileURLToPath(new URL("../../dist/client.js", import.meta.url));
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(outputFiles[0].text).toContain("createPermissions");
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(3000);
});
