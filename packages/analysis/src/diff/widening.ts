import type { NewlyAllowed } from "../patterns/name-filter.ts";

/** Whom a change concerns. `callers` are those who meet the requirement in its detail. */
export type Principal =
  | { readonly type: "everyone" | "callers" }
  | {
      readonly type: "role" | "user" | "department" | "persona" | "scope" | "agent" | "channel";
      readonly name: string;
    };

/**
 * Something that one policy allows, or may allow, and the other does not. It reads the same in both
 * directions.
 */
export interface Widening {
  readonly who: Principal;
  readonly kind:
    | "capability"
    | "role"
    | "workspace"
    | "scope"
    | "owner"
    | "method"
    | "persona"
    | "tool"
    | "connection"
    | "route"
    | "resource"
    | "prompt"
    | "assignment"
    | "entity"
    | "governance";
  /** A name or a pattern. */
  readonly what: string;
  readonly detail?: string | undefined;
  readonly isCertain: boolean;
}

export const EVERYONE: Principal = { type: "everyone" };

/** The principal for those who hold a role. */
export const toRolePrincipal = (name: string): Principal => ({ type: "role", name });

/** The keys of several maps or sets, each once. */
export function uniteKeys(
  ...collections: ({ keys(): Iterable<string> } | undefined)[]
): Set<string> {
  return new Set(collections.flatMap((collection) => [...(collection?.keys() ?? [])]));
}

/** What a filter newly lets through, as a widening. */
export function toWidening(
  who: Principal,
  kind: Widening["kind"],
  entry: NewlyAllowed,
  note?: string,
): Widening {
  const { pattern, isCertain, example } = entry;
  const detail = [example && `such as ${JSON.stringify(example)}`, note].filter(Boolean).join("; ");
  return { who, kind, what: pattern, detail: detail || undefined, isCertain };
}

/** How many names a detail lists. */
export const MAX_NAMED = 5;

/** `"a" or "b"`, cut short if there are many. */
export function joinWithOr(names: readonly string[]): string {
  const named = names.slice(0, MAX_NAMED).map((name) => JSON.stringify(name));
  return [...named, ...(names.length > MAX_NAMED ? ["others"] : [])].join(" or ");
}
