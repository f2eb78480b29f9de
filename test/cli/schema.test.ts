import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { compilePolicy } from "claimgate/core";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";

const root = join(import.meta.dirname, "../..");
const read = (...path) => parse(readFileSync(join(root, ...path), "utf8"));
const validate = new Ajv().compile(
  JSON.parse(readFileSync(join(root, "policy.schema.json"), "utf8")),
);
const errorsOf = (policy) => (validate(policy) ? [] : validate.errors);
const policyOf = (text) => ({ version: 1, ...parse(text) });

describe("policy.schema.json", () => {
  it.each(readdirSync(join(root, "templates")))("accepts the template %s", (name) => {
    expect(errorsOf(read("templates", name, "policy.yaml"))).toEqual([]);
  });

  const suites = readdirSync(join(root, "test/conformance")).filter((name) =>
    name.endsWith(".yaml"),
  );
  it.each(suites)("accepts the policy of %s", (name) => {
    expect(errorsOf(read("test/conformance", name).policy)).toEqual([]);
  });

  it.each([
    "$schema: ./policy.schema.json",
    'version: "1"',
    "{ capabilities: , roles: , rules: , scopes: , owners: , methods: , personas: , tools: , entities: , governance: }",
    "{ roles: { reader: }, scopes: { read: }, personas: { p: }, entities: { agent: { a: }, skill: } }",
    "{ capabilities: read, roles: { r: { grants: read, workspaces: eu-*, priority: '5' } } }",
    "capabilities: [a, 7, { b: { description: text } }, { c: }]",
    "capabilities: { a: , b: { category: 2024 } }",
    "{ platform_workspace: 1, personas: { p: { display_name: P, api_routes: { connection: c, methods: GET } } } }",
    "{ personas: { p: }, default_persona: p, persona_mapping: { r: p }, tools: { owner_only: a, deny: 7 } }",
    "{ owners: 42, entities: { agent: { a: { default_included: true, rules: { user: 42, access: deny } } } } }",
    "{ roles: { 管理者: }, methods: { m: { any_of: [{ role: 管理者 }, { anyOf: authenticated }] } } }",
    "{ roles: { r: }, governance: { type: rateLimit, limit: '5', seconds: 60, except_roles: r, on: tool } }",
  ])("accepts what the loader does: %s", (text) => {
    expect(() => compilePolicy(policyOf(text))).not.toThrow();
    expect(errorsOf(policyOf(text))).toEqual([]);
  });

  it.each([
    "role: {}",
    "version: 2",
    "roles: [reader]",
    "roles: { r: { grant: [] } }",
    "roles: { r: { priority: high } }",
    "roles: { r: { platform: 'yes' } }",
    "owners: [{ id: 1 }]",
    "owners: [1.5]",
    "capabilities: { a: { descripton: text } }",
    "tools: { deny: }",
    "tools: { denny: [a] }",
    "tools: { agents: { a: { alow: [a] } } }",
    "personas: { p: { connections: { allow: } } }",
    "personas: { p: { apiRoutes: [{ connection: c, action: block }] } }",
    "methods: { m: { anyOf: [{ rol: r }] } }",
    "methods: { m: { owner: false } }",
    "entities: { agent: { a: { rules: [{ user: u, access: denied }] } } }",
    "governance: [{ type: secretscan }]",
    "governance: [{ type: rateLimit, limit: 5 }]",
    "governance: [{ type: rateLimit, limit: 0, seconds: 1 }]",
    "governance: [{ type: blocklist }]",
  ])("rejects what the loader does: %s", (text) => {
    expect(() => compilePolicy(policyOf(text))).toThrow();
    expect(validate(policyOf(text))).toBe(false);
  });
});
