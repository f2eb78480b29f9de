import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, it } from "vitest";
import { useEngine } from "../store/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { openConsole } from "./fixture.ts";

const engine = useEngine("SQLite");
const member = { subject: "bo", workspace: "north", role: "reader" };
const role = { workspace: "north", name: "clerk" };
const page = { limit: 5 };
const time = "2100-01-31T12:00:00+01:00";

/** A request to every operation, in an order in which all succeed. */
const requestsWith = ({ id, code, invitation, data }) => ({
  me: {},
  explain: {
    identity: { subject: "a", roles: ["reader"], memberships: { north: ["writer"] } },
    question: "docs:read",
  },
  "matrix.list": { kind: "tool", search: "sql", columnLimit: 2, ...page },
  "matrix.cell": { kind: "capability", row: "docs:read", column: "reader" },
  "routes.list": { search: "a", ...page },
  "keys.create": { name: "ci", workspace: "north", scopes: ["api.read"], expiresAt: time },
  "keys.list": { workspace: "north", ...page },
  "keys.expire": { id, at: time },
  "keys.revoke": { id },
  "members.assign": member,
  "members.list": { subject: "bo", ...page },
  "members.unassign": member,
  "members.remove": { workspace: "north", subject: "rita" },
  "invitations.create": { workspace: "north", role: "reader", description: "For Bo" },
  "invitations.list": { workspace: "north", ...page },
  "invitations.accept": { code, displayName: "Root" },
  "invitations.revoke": { id: invitation },
  "members.leave": { workspace: "north" },
  "workspaces.list": { search: "n", ...page },
  "workspaces.export": { workspace: "south" },
  "workspaces.delete": { workspace: "south" },
  "workspaces.import": { data, workspace: "west" },
  "grantable.list": { workspace: "north", kind: "role", ...page },
  "roles.bootstrap": {
    workspace: "east",
    owner: "eve",
    templates: ["owner", { template: "reader", name: "guest" }],
  },
  "roles.create": { ...role, description: "Files", priority: 1, grants: ["docs:read"] },
  "roles.update": { ...role, priority: 2, version: 1 },
  "roles.get": role,
  "roles.addGrants": { ...role, grants: ["docs:write"] },
  "roles.removeGrants": { ...role, grants: ["docs:write"] },
  "roles.list": { workspace: "north", ...page },
  "roles.delete": { ...role, unassign: true },
  "capabilities.create": { ...role, category: "a" },
  "capabilities.update": { ...role, description: "Files" },
  "capabilities.get": role,
  "capabilities.list": { workspace: "north", ...page },
  "capabilities.delete": role,
  "personas.set": {
    name: "p",
    definition: { roles: ["reader"], priority: 3, tools: { allow: ["a"] } },
    version: 0,
  },
  "personas.get": { name: "p" },
  "personas.list": page,
  "personas.delete": { name: "p" },
  "entities.set": {
    kind: "k",
    id: "i",
    definition: { defaultIncluded: true, rules: [{ user: "a", access: "deny" }] },
  },
  "entities.list": { kind: "k", ...page },
  "entities.delete": { kind: "k", id: "i" },
  "rules.create": { rule: "user:bo:read on docs" },
  "rules.list": page,
  "rules.delete": { rule: "user:bo:read on docs" },
  "audit.list": { to: time, outcome: "deny", ...page },
  "audit.summarize": { to: time, hideConsoleReads: true },
  "audit.prune": { olderThanDays: 30 },
  problems: {},
});

async function open(framework?) {
  const app = await openConsole(engine, framework);
  const { json: document } = await app.get("/console/api/v1/openapi.json", { token: app.root });
  const ajv = new Ajv2020({ validateFormats: false, allowUnionTypes: true }).addKeyword(
    "components",
  );
  const { components } = document;
  const fits = ({ content }, value) =>
    ajv.validate({ ...content["application/json"].schema, components }, value);
  const { id } = await app.admin.keys.create({ name: "old", scopes: ["api.read"] });
  const invite = () => app.admin.invitations.create({ workspace: "north", role: "reader" });
  const [{ code }, { id: invitation }] = [await invite(), await invite()];
  const data = await app.admin.workspaces.export({ workspace: "south" });
  return {
    ...app,
    document,
    fits,
    requests: requestsWith({ id, code, invitation, data }),
    operation: (name) => document.paths[`/${name}`].post,
  };
}

describe("the OpenAPI document", () => {
  it.each(frameworks)(
    "has every operation, with its request and its answer, on $name",
    async (framework) => {
      const { ask, admin, document, fits, requests, operation } = await open(framework);
      const names = Object.keys(requests);
      expect(Object.keys(document.paths).sort()).toEqual(names.map((name) => `/${name}`).sort());
      const ofStore = Object.entries(admin).flatMap(([group, verbs]) =>
        Object.keys(verbs).map((verb) => `${group}.${verb}`),
      );
      expect(names).toEqual(expect.arrayContaining(ofStore));
      for (const [name, input] of Object.entries(requests)) {
        const { requestBody, responses } = operation(name);
        const { status, json } = await ask("root", name, input);
        expect([name, status, fits(requestBody, input), fits(responses[200], json)]).toEqual([
          name,
          200,
          true,
          true,
        ]);
      }
    },
  );

  it("rejects what the API rejects, field by field", async () => {
    const { ask, document, fits, requests, operation } = await open();
    const disagreements = [];
    for (const [name, input] of Object.entries(requests)) {
      const wrong = [undefined, null, "", "x".repeat(4097), -1, [[]], { unknown: 1 }];
      for (const key of [...Object.keys(input), "unknown"]) {
        for (const value of wrong) {
          const body = JSON.parse(JSON.stringify({ ...input, [key]: value }));
          const { status, json } = await ask("root", name, body);
          if (fits(operation(name).requestBody, body) === (status === 400)) {
            disagreements.push(`${name} ${key}=${JSON.stringify(value)?.slice(0, 20)}: ${status}`);
          }
          if (status !== 200) {
            expect(fits(document.components.responses[status], json)).toBe(true);
          }
        }
      }
    }
    expect(disagreements).toEqual([]);
  });

  it("agrees with the API on the forms of definitions and questions", async () => {
    const { ask, fits, operation } = await open();
    const persona = (definition) => ["personas.set", { name: "p", definition }];
    const entity = (definition) => ["entities.set", { kind: "k", id: "i", definition }];
    const question = (question) => ["explain", { question }];
    const cases = [
      [true, persona({ roles: ["reader"], connections: { allow: ["a"] } })],
      [true, persona({ displayName: "P", context: { descriptionPrefix: "a" } })],
      [true, persona({ apiRoutes: [{ connection: "c", methods: ["GET"] }] })],
      [false, persona({ apiRoutes: [{ methods: ["GET"] }] })],
      [false, persona({ tools: { alow: [] } })],
      [true, entity({ rules: [{ department: "sales", justification: "a" }] })],
      [false, entity({ rules: [{ user: "a", access: "maybe" }] })],
      [
        true,
        question({ anyOf: ["docs:read", { role: "reader" }], workspace: 7, resource: { id: 1 } }),
      ],
      [true, question({ connection: "c", route: { method: "GET", path: "/" } })],
      [false, question({ capability: 7 })],
      [false, question({ entity: { kind: "k" } })],
      [false, question({})],
      [false, question({ workspace: "north" })],
      [false, question({ route: { method: "GET", path: "/" } })],
      [false, question({ anyOf: [] })],
      [false, question({ anyOf: [{ role: "reader", workspace: "north" }] })],
      [
        true,
        question({ tool: "a", agent: null, channel: "", arguments: [1], model: "m", traceId: "t" }),
      ],
      [
        true,
        question({ authenticated: true, owner: true, method: "m", persona: "p", scopes: ["s"] }),
      ],
      [false, ["audit.list", { from: "yesterday" }]],
    ];
    const found = [];
    for (const [, [name, input]] of cases) {
      found.push([
        JSON.stringify(input),
        (await ask("root", name, input)).status === 200,
        fits(operation(name).requestBody, input),
      ]);
    }
    expect(found).toEqual(
      cases.map(([isValid, [, input]]) => [JSON.stringify(input), isValid, isValid]),
    );
  });
});
