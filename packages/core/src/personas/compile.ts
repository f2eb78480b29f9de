import { byPriority } from "../collections.ts";
import type { Diagnostics, Path } from "../diagnostics.ts";
import { compilePatternList, compilePatterns, type PatternList } from "../patterns/pattern-list.ts";
import type { Steps } from "../steps.ts";
import type { ToolLayer, ToolLayerCompiler } from "../tools/compile.ts";
import { type ApiRoutes, compileApiRoutes } from "./api-routes.ts";
import { createPersonaView, type Persona } from "./persona.ts";
import { CONTENT_KINDS, type ContentKind, type PersonaSection } from "./schema.ts";

/**
 * A persona's lists for resources or prompts. Without `allow`, all that is not denied is allowed.
 */
export interface ContentRules {
  readonly allow: PatternList | undefined;
  /** It is to be given names from `foldCase`. */
  readonly deny: PatternList;
}

/** A persona with its compiled rules. */
export interface CompiledPersona {
  readonly view: Persona;
  readonly tools: ToolLayer;
  readonly allowedConnections: PatternList;
  readonly deniedConnections: PatternList;
  readonly apiRoutes: ApiRoutes;
  readonly resources: ContentRules | undefined;
  readonly prompts: ContentRules | undefined;
}

/** The personas of a policy. */
export interface PersonaModel {
  /** By falling priority. */
  readonly declared: ReadonlyMap<string, CompiledPersona>;
  /**
   * The persona that each role leads to. Of a caller's roles, the one with the lowest rank decides.
   */
  readonly byRole: ReadonlyMap<
    string,
    { readonly rank: number; readonly persona: CompiledPersona }
  >;
  readonly fallback: CompiledPersona | undefined;
  /** What some persona limits, and a caller with no persona is therefore denied. */
  readonly restricted: ReadonlySet<ContentKind>;
}

/** The sections of a policy that are about personas. */
interface PersonaSections {
  readonly personas?: ReadonlyMap<string, PersonaSection>;
  readonly personaMapping?: ReadonlyMap<string, string>;
  readonly defaultPersona?: string;
}

/**
 * Compiles the personas, and ranks the roles that lead to them: the mapping first, then by
 * priority.
 */
export function* compilePersonas(
  document: PersonaSections,
  compileLayer: ToolLayerCompiler,
  diagnostics: Diagnostics,
): Steps<PersonaModel> {
  const personas: CompiledPersona[] = [];
  for (const [name, section] of document.personas ?? []) {
    personas.push(compilePersona(name, section, compileLayer, diagnostics));
    yield;
  }
  personas.sort((a, b) => byPriority(a.view, b.view));
  const declared = new Map(personas.map((persona) => [persona.view.name, persona]));

  function named(name: string, path: Path): CompiledPersona | undefined {
    if (!declared.has(name)) {
      diagnostics.unknown(path, "persona", name, declared.keys(), "`personas`");
    }
    return declared.get(name);
  }

  const byRole = new Map<string, { rank: number; persona: CompiledPersona }>();
  function assign(role: string, persona: CompiledPersona | undefined): void {
    if (persona !== undefined && !byRole.has(role)) {
      byRole.set(role, { rank: byRole.size, persona });
    }
  }
  for (const [role, name] of document.personaMapping ?? []) {
    assign(role, named(name, ["personaMapping", role]));
  }
  for (const persona of personas) {
    for (const role of persona.view.roles) {
      assign(role, persona);
    }
  }

  const { defaultPersona } = document;
  return {
    declared,
    byRole,
    restricted: new Set(CONTENT_KINDS.filter((kind) => personas.some((persona) => persona[kind]))),
    fallback: defaultPersona === undefined ? undefined : named(defaultPersona, ["defaultPersona"]),
  };
}

function compilePersona(
  name: string,
  section: PersonaSection,
  compileLayer: ToolLayerCompiler,
  diagnostics: Diagnostics,
): CompiledPersona {
  const path = ["personas", name];
  const connections = (key: "allow" | "deny") =>
    compilePatternList(
      compilePatterns(section.connections?.[key] ?? [], [...path, "connections", key], diagnostics),
    );
  return {
    view: createPersonaView(name, section),
    tools: compileLayer(section.tools ?? {}, [...path, "tools"]),
    allowedConnections: connections("allow"),
    deniedConnections: connections("deny"),
    apiRoutes: compileApiRoutes(section.apiRoutes ?? [], [...path, "apiRoutes"], diagnostics),
    resources: compileContentRules(section.resources, [...path, "resources"], diagnostics),
    prompts: compileContentRules(section.prompts, [...path, "prompts"], diagnostics),
  };
}

function compileContentRules(
  section: PersonaSection[ContentKind],
  path: Path,
  diagnostics: Diagnostics,
): ContentRules | undefined {
  if (section === undefined) {
    return undefined;
  }
  const { allow, deny = [] } = section;
  return {
    allow: allow && compilePatternList(compilePatterns(allow, [...path, "allow"], diagnostics)),
    deny: compilePatternList(compilePatterns(deny, [...path, "deny"], diagnostics, true)),
  };
}
