import { allow, cachedDeny, deny, type PartResult } from "../decision.ts";
import { checkApiRoute } from "../personas/api-routes.ts";
import type { CompiledPersona, PersonaModel } from "../personas/compile.ts";
import type { QuestionParts } from "../question/types.ts";

/** The result for a caller whose roles lead to no persona. */
export const NO_PERSONA = cachedDeny({ kind: "no_persona" });

/** The one persona of a caller with these active roles. */
export function selectPersona(
  { byRole, fallback }: PersonaModel,
  roles: readonly string[],
): CompiledPersona | undefined {
  if (byRole.size === 0) {
    return fallback;
  }
  let best: { rank: number; persona: CompiledPersona } | undefined;
  for (const role of roles) {
    const candidate = byRole.get(role);
    if (candidate !== undefined && (best === undefined || candidate.rank < best.rank)) {
      best = candidate;
    }
  }
  return best?.persona ?? fallback;
}

/** The `persona` part. */
export function decidePersona(held: CompiledPersona | undefined, persona: string): PartResult {
  if (held === undefined) {
    return NO_PERSONA;
  }
  return held.view.name === persona
    ? allow({ kind: "persona_held", persona })
    : deny({ kind: "wrong_persona", persona });
}

/** The `connection` part, and then the `route` part, which never comes without it. */
export function decideConnection(
  persona: CompiledPersona | undefined,
  connection: string,
  route: QuestionParts["route"],
): PartResult {
  if (persona === undefined) {
    return NO_PERSONA;
  }
  const denying = persona.deniedConnections.first(connection);
  if (denying !== undefined) {
    return deny({ kind: "connection_deny", connection, pattern: denying });
  }
  const pattern = persona.allowedConnections.first(connection);
  if (pattern === undefined && persona.allowedConnections.size > 0) {
    return deny({ kind: "connection_not_allowed", connection });
  }
  const denial = route && checkApiRoute(persona.apiRoutes, connection, route);
  return (
    denial ??
    allow({ kind: "connection_allow", connection, ...(pattern !== undefined && { pattern }) })
  );
}
