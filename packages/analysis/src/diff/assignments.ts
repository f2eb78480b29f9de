import type { Snapshot } from "@claimgate/core";
import { EVERYONE, toRolePrincipal, type Widening } from "./widening.ts";

type Assignables = ReadonlyMap<string, { readonly assignableBy: readonly string[] | undefined }>;

/** Who may newly give a role or a scope, by `assignableBy`. */
export function* findAssignmentWidenings(
  { model: before }: Snapshot,
  { model: after }: Snapshot,
): Generator<Widening> {
  yield* compare("role", before.roles.declared, after.roles.declared);
  yield* compare("scope", before.scopes, after.scopes);
}

function* compare(type: string, before: Assignables, after: Assignables): Generator<Widening> {
  for (const [name, { assignableBy }] of after) {
    const earlier = before.get(name)?.assignableBy;
    const gain = { kind: "assignment", what: name } as const;
    if (assignableBy === undefined && earlier !== undefined) {
      yield {
        ...gain,
        who: EVERYONE,
        detail: `no \`assignableBy\` limits who gives this ${type}`,
        isCertain: false,
      };
    }
    for (const role of assignableBy ?? []) {
      if (!earlier?.includes(role)) {
        // Without `assignableBy` they may have been able to give it already.
        yield {
          ...gain,
          who: toRolePrincipal(role),
          detail: `may give this ${type}`,
          isCertain: earlier !== undefined,
        };
      }
    }
  }
}
