import {
  CONTENT_KINDS,
  formatPath,
  type Path,
  type PolicyDocument,
  RULE_TARGETS,
  type ToolLayerSection,
} from "@claimgate/core";

/** One statement of a policy that can decide a question. */
export interface Rule {
  readonly path: Path;
  readonly text: string;
}

/** The keys of a persona that hold just an `allow` and a `deny` list. */
export const NAME_LISTS = ["connections", ...CONTENT_KINDS] as const;

/** The tool layers of a policy, each with its place. */
export function listToolLayers({
  tools = {},
  personas,
}: PolicyDocument): { path: Path; layer: ToolLayerSection }[] {
  return [
    { path: ["tools"], layer: tools },
    ...[...(tools.agents ?? [])].map(([name, layer]) => ({
      path: ["tools", "agents", name],
      layer,
    })),
    ...[...(tools.channels ?? [])].map(([name, layer]) => ({
      path: ["tools", "channels", name],
      layer,
    })),
    ...[...(tools.channels ?? [])].flatMap(([channel, { groups = [] }]) =>
      [...groups].map(([name, layer]) => ({
        path: ["tools", "channels", channel, "groups", name],
        layer,
      })),
    ),
    ...[...(personas ?? [])].map(([name, { tools = {} }]) => ({
      path: ["personas", name, "tools"],
      layer: tools,
    })),
  ];
}

/** The entries of a list of texts, as rules. */
export function toRules(list: readonly string[] | undefined, ...path: Path): Rule[] {
  return (list ?? []).map((text, index) => ({ path: [...path, index], text }));
}

const grants = new WeakMap<PolicyDocument, Rule[]>();

/** The roles' grants and then the `rules`, so that a compiled grant's `order` is its index. */
export function listGrants(document: PolicyDocument): readonly Rule[] {
  const found = grants.get(document) ?? [
    ...[...(document.roles ?? [])].flatMap(([name, role]) =>
      toRules(role.grants, "roles", name, "grants"),
    ),
    ...toRules(document.rules, "rules"),
  ];
  grants.set(document, found);
  return found;
}

/** A method's entry, as a rule. */
export function toMethodRule(document: PolicyDocument, key: string): Rule {
  const requirement = document.methods?.get(key);
  return {
    path: ["methods", key],
    text: typeof requirement === "string" ? requirement : JSON.stringify(requirement),
  };
}

/** A persona's `apiRoutes`, as rules. */
export function listRouteRules(document: PolicyDocument, persona: string): Rule[] {
  return (document.personas?.get(persona)?.apiRoutes ?? []).map((rule, index) => {
    const { action = "allow", methods, paths, connection } = rule;
    const text = `${action} ${methods?.join(",") || "*"} ${paths?.join(", ") || "/**"} on ${connection}`;
    return { path: ["personas", persona, "apiRoutes", index], text };
  });
}

/** An entity's rules, each as `ACCESS TARGET NAME`. */
export function listEntityRules(document: PolicyDocument, kind: string, id: string): Rule[] {
  return (document.entities?.get(kind)?.get(id)?.rules ?? []).map((rule, index) => {
    const target = RULE_TARGETS.find((key) => rule[key] !== undefined) ?? "user";
    return {
      path: ["entities", kind, id, "rules", index],
      text: `${rule.access ?? "allow"} ${target} ${rule[target]}`,
    };
  });
}

/** Every rule of a policy, under the text of its path. */
export function listRules(document: PolicyDocument): Map<string, Rule> {
  const rules = [
    ...listGrants(document),
    ...[...(document.methods?.keys() ?? [])].map((key) => toMethodRule(document, key)),
    ...listToolLayers(document).flatMap(({ path, layer }) => [
      ...toRules(layer.allow, ...path, "allow"),
      ...toRules(layer.deny, ...path, "deny"),
    ]),
    ...toRules(document.tools?.ownerOnly, "tools", "ownerOnly"),
    ...[...(document.personas ?? [])].flatMap(([name, persona]) => [
      ...NAME_LISTS.flatMap((key) => [
        ...toRules(persona[key]?.allow, "personas", name, key, "allow"),
        ...toRules(persona[key]?.deny, "personas", name, key, "deny"),
      ]),
      ...listRouteRules(document, name),
    ]),
    ...[...(document.entities ?? [])].flatMap(([kind, ofKind]) =>
      [...ofKind.keys()].flatMap((id) => listEntityRules(document, kind, id)),
    ),
  ];
  return new Map(rules.map((rule) => [formatPath(rule.path), rule]));
}
