import type { Opening } from "../patterns/sieve.ts";

/** Whom a change concerns. `callers` are those who meet the requirement in its detail. */
export type Party =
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
  readonly who: Party;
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
    | "entity"
    | "governance";
  /** A name or a pattern. */
  readonly what: string;
  readonly detail?: string | undefined;
  readonly isCertain: boolean;
}

export const EVERYONE: Party = { type: "everyone" };

/** The party of those who hold a role. */
export const role = (name: string): Party => ({ type: "role", name });

/** The keys of several maps or sets, each once. */
export function keysOf(...collections: ({ keys(): Iterable<string> } | undefined)[]): Set<string> {
  return new Set(collections.flatMap((collection) => [...(collection?.keys() ?? [])]));
}

/** What a sieve newly lets through, as a widening. */
export function opened(
  who: Party,
  kind: Widening["kind"],
  opening: Opening,
  note?: string,
): Widening {
  const { pattern, isCertain, example } = opening;
  const detail = [example && `such as ${JSON.stringify(example)}`, note].filter(Boolean).join("; ");
  return { who, kind, what: pattern, detail: detail || undefined, isCertain };
}

/** How many names a detail lists. */
export const MOST_NAMED = 5;

/** `"a" or "b"`, cut short if there are many. */
export function eitherOf(names: readonly string[]): string {
  const named = names.slice(0, MOST_NAMED).map((name) => JSON.stringify(name));
  return [...named, ...(names.length > MOST_NAMED ? ["others"] : [])].join(" or ");
}
