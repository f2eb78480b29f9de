import { deepFreeze } from "../values.ts";
import type { PersonaSection } from "./schema.ts";

/** A persona, as the app sees it. */
export interface Persona {
  readonly name: string;
  /** The name, unless the policy gives another. */
  readonly displayName: string;
  readonly description?: string;
  readonly roles: readonly string[];
  readonly priority: number;
  /** The persona's version of a description: its override, or its prefix before the base. */
  applyDescription(base?: string): string;
  /**
   * The persona's version of an agent's instructions: its override, or its suffix after the base.
   */
  applyAgentInstructions(base?: string): string;
}

/** The frozen view of a persona. */
export function createPersonaView(name: string, section: PersonaSection): Persona {
  const { displayName = name, description, roles = [], priority = 0, context = {} } = section;
  return deepFreeze({
    name,
    displayName,
    ...(description !== undefined && { description }),
    roles,
    priority,
    applyDescription: (base) =>
      context.descriptionOverride || joinParagraphs(context.descriptionPrefix, base),
    applyAgentInstructions: (base) =>
      context.agentInstructionsOverride || joinParagraphs(base, context.agentInstructionsSuffix),
  });
}

function joinParagraphs(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join("\n\n");
}
