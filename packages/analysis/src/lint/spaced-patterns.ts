import { GROUP_PREFIX, type Snapshot } from "@claimgate/core";
import { listToolLayers, toRules } from "../rules/catalogue.ts";
import type { Warning } from "./warning.ts";

const CHARACTER_CLASS = /\[[^[\]]*\]/g;

/** `[shell exec]` is one pattern, which matches neither name. */
export function findSpacedPatterns({ document }: Snapshot): Warning[] {
  const { tools = {}, personas = [], governance = [] } = document;
  const layers = [
    ...listToolLayers(document),
    ...[...personas].map(([name, { connections = {} }]) => ({
      path: ["personas", name, "connections"],
      layer: connections,
    })),
  ];
  const rules = [
    ...layers.flatMap(({ path, layer }) => [
      ...toRules(layer.allow, ...path, "allow"),
      ...toRules(layer.deny, ...path, "deny"),
    ]),
    ...toRules(tools.ownerOnly, "tools", "ownerOnly"),
    ...(["groups", "profiles"] as const).flatMap((key) =>
      [...(tools[key] ?? [])].flatMap(([name, list]) => toRules(list, "tools", key, name)),
    ),
    ...[...personas].flatMap(([name, { apiRoutes = [] }]) =>
      apiRoutes.map(({ connection }, at) => ({
        path: ["personas", name, "apiRoutes", at, "connection"],
        text: connection,
      })),
    ),
    ...governance.flatMap((step, at) =>
      "tools" in step ? toRules(step.tools, "governance", at, "tools") : [],
    ),
  ];
  const isGroup = (text: string) =>
    text.startsWith(GROUP_PREFIX) && tools.groups?.has(text.slice(GROUP_PREFIX.length));
  return rules
    .filter(({ text }) => /\s/.test(text.replace(CHARACTER_CLASS, "")) && !isGroup(text))
    .map(({ path, text }) => ({
      code: "spaced_pattern",
      path,
      message: `${JSON.stringify(text)} is one pattern with a space in it`,
      hint: 'Put a comma between two names. If the name has a space, quote it and write the space as "[ ]".',
    }));
}
