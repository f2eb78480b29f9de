import type { Diagnostics, Path } from "../diagnostics.ts";
import { compilePatternList, type PatternList } from "../patterns/pattern-list.ts";
import { createToolListCompiler } from "./lists.ts";
import type { NamedLayerSection, ToolLayerSection, ToolsSection } from "./schema.ts";

/** One layer's lists. One that is `undefined` has no say. */
export interface ToolLayer {
  readonly deny: PatternList | undefined;
  readonly allow: PatternList | undefined;
  readonly profile: PatternList | undefined;
}

/** The layer of an agent, a channel or a group. Only a channel has groups. */
export interface NamedLayer extends ToolLayer {
  readonly groups: ReadonlyMap<string, NamedLayer> | undefined;
}

/** The layers that come before the persona's. */
export interface ToolModel {
  readonly global: ToolLayer;
  readonly agents: ReadonlyMap<string, ToolLayer> | undefined;
  readonly channels: ReadonlyMap<string, NamedLayer> | undefined;
  readonly ownerOnly: PatternList | undefined;
}

/** Compiles a layer with the policy's groups and profiles. */
export type ToolLayerCompiler = (layer: ToolLayerSection, path: Path) => ToolLayer;

/** Compiles the `tools` section, and gives the compiler for the personas' layers. */
export function compileTools(
  section: ToolsSection,
  diagnostics: Diagnostics,
): { tools: ToolModel; compileLayer: ToolLayerCompiler } {
  const compileList = createToolListCompiler(section.groups ?? new Map(), diagnostics);
  const compileListAt = (entries: readonly string[] | undefined, path: Path) =>
    entries && compilePatternList(compileList(entries, path));
  const profiles = new Map<string, PatternList | undefined>();
  for (const [name, entries] of section.profiles ?? []) {
    profiles.set(name, compileListAt(entries, ["tools", "profiles", name]));
  }

  const compileLayer: ToolLayerCompiler = ({ allow, deny, profile }, path) => {
    if (profile !== undefined && !profiles.has(profile)) {
      diagnostics.unknown(
        [...path, "profile"],
        "profile",
        profile,
        profiles.keys(),
        "`tools.profiles`",
      );
    }
    return {
      deny: compileListAt(deny, [...path, "deny"]),
      allow: compileListAt(allow, [...path, "allow"]),
      profile: profile === undefined ? undefined : profiles.get(profile),
    };
  };
  const compileLayers = (
    layers: ReadonlyMap<string, NamedLayerSection> | undefined,
    path: Path,
  ): ReadonlyMap<string, NamedLayer> | undefined =>
    layers &&
    new Map(
      [...layers].map(([name, layer]) => [
        name,
        {
          ...compileLayer(layer, [...path, name]),
          groups: compileLayers(layer.groups, [...path, name, "groups"]),
        },
      ]),
    );
  const tools = {
    global: compileLayer(section, ["tools"]),
    agents: compileLayers(section.agents, ["tools", "agents"]),
    channels: compileLayers(section.channels, ["tools", "channels"]),
    ownerOnly: compileListAt(section.ownerOnly, ["tools", "ownerOnly"]),
  };
  return { tools, compileLayer };
}
