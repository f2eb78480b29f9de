import { allow, deny, type PartResult } from "../decision.ts";
import { foldCase } from "../patterns/matcher.ts";
import type { CompiledPersona, PersonaModel } from "../personas/compile.ts";
import { NO_PERSONA } from "./persona.ts";

/** The `resourceUri` part. */
export function decideResourceUri(
  model: PersonaModel,
  persona: CompiledPersona | undefined,
  uri: string,
): PartResult {
  if (persona === undefined && model.restricted.has("resources")) {
    return NO_PERSONA;
  }
  const rules = persona?.resources;
  const denying = rules?.deny.first(foldCase(uri));
  if (denying !== undefined) {
    return deny({ kind: "resource_deny", uri, pattern: denying });
  }
  if (rules?.allow === undefined) {
    return allow({ kind: "resource_allow", uri });
  }
  const pattern = rules.allow.first(uri);
  return pattern === undefined
    ? deny({ kind: "resource_not_allowed", uri })
    : allow({ kind: "resource_allow", uri, pattern });
}

/** The `prompt` part. */
export function decidePrompt(
  model: PersonaModel,
  persona: CompiledPersona | undefined,
  prompt: string,
): PartResult {
  if (persona === undefined && model.restricted.has("prompts")) {
    return NO_PERSONA;
  }
  const rules = persona?.prompts;
  const denying = rules?.deny.first(foldCase(prompt));
  if (denying !== undefined) {
    return deny({ kind: "prompt_deny", prompt, pattern: denying });
  }
  if (rules?.allow === undefined) {
    return allow({ kind: "prompt_allow", prompt });
  }
  const pattern = rules.allow.first(prompt);
  return pattern === undefined
    ? deny({ kind: "prompt_not_allowed", prompt })
    : allow({ kind: "prompt_allow", prompt, pattern });
}
