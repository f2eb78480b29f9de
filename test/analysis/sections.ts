// Short ways to write the two policies of a diff.
import { diffPolicies } from "@claimgate/analysis";
import { compile } from "./support.ts";

export const BASE = { capabilities: ["docs:read", "docs:write"] };
export const changes = (before, after) =>
  diffPolicies(compile({ ...BASE, ...before }), compile({ ...BASE, ...after }));
export const line = ({ effect, who, kind, what, detail }) =>
  `${Object.values(who).join(" ")} ${effect} ${kind} ${what}${detail ? ` (${detail})` : ""}`;

export const role = (section, rest = {}) => ({ roles: { a: section }, ...rest });
export const grants = (...list) => role({ grants: list });
export const where = (condition) => grants(`read on docs where ${condition}`);
export const staff = (section, platformWorkspace) =>
  role({ platform: true, ...section }, { platformWorkspace });
export const persona = (section, rest = {}) => ({
  personas: { p: { roles: ["a"], ...section } },
  ...rest,
});
export const tools = (section) => persona({ tools: { allow: ["*"] } }, { tools: section });
export const routes = (...apiRoutes) => persona({ apiRoutes });
export const two = (p, q, rest = {}) => ({
  personas: { p: { roles: ["a"], priority: p }, q: { roles: ["b"], priority: q } },
  ...rest,
});
export const entity = (defaultIncluded, ...rules) => ({
  entities: { skill: { s: { defaultIncluded, rules } } },
});
export const barred = (rule) => ({ ...rule, access: "deny" });
export const methods = (section) => ({
  ...grants("docs:read"),
  scopes: { x: {}, y: {} },
  methods: section,
});
export const steps = (...governance) => ({ ...role({}), scopes: { x: {} }, governance });
export const block = (...list) => steps({ type: "blocklist", tools: list });
export const limit = (amount) => steps({ type: "rateLimit", limit: amount, seconds: 60 });
