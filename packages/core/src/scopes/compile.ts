import type { Diagnostics } from "../diagnostics.ts";
import { NameIndex } from "../patterns/name-index.ts";
import type { ScopesSection } from "./schema.ts";

/** A declared scope. */
export interface Scope {
  readonly name: string;
  readonly role: string | undefined;
  /** The roles whose holders may give it to a key, if the policy says. */
  readonly assignableBy: readonly string[] | undefined;
  readonly implies: Scope[];
  readonly impliedBy: Scope[];
  /**
   * The names of all scopes that are this one or imply it. Worked out when it is first asked for.
   */
  satisfiedBy: ReadonlySet<string> | undefined;
}

/** The scopes of a policy, by name. */
export type ScopeModel = ReadonlyMap<string, Scope>;

/** Expands every `implies` over the declared scopes. */
export function compileScopes(section: ScopesSection, diagnostics: Diagnostics): ScopeModel {
  const scopes = new Map<string, Scope>();
  for (const [name, { role, assignableBy }] of section) {
    scopes.set(name, {
      name,
      role,
      assignableBy,
      implies: [],
      impliedBy: [],
      satisfiedBy: undefined,
    });
  }
  const nameIndex = new NameIndex(scopes.keys());
  for (const scope of scopes.values()) {
    for (const [index, pattern] of section.get(scope.name)?.implies?.entries() ?? []) {
      const path = ["scopes", scope.name, "implies", index];
      const names = diagnostics.parse(path, () => nameIndex.matching(pattern));
      if (names?.length === 0) {
        diagnostics.unknown(path, "scope", pattern, scopes.keys(), "`scopes`");
      }
      for (const implied of names?.flatMap((name) => scopes.get(name) ?? []) ?? []) {
        scope.implies.push(implied);
        implied.impliedBy.push(scope);
      }
    }
  }
  return scopes;
}
