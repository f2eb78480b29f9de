import { CONTENT_KINDS, type PersonaSection, type Snapshot } from "@claimgate/core";
import { createNameFilter, findNewlyAllowed } from "../patterns/name-filter.ts";
import { coversAll } from "./governance.ts";
import { EVERYONE, type Principal, toWidening, type Widening } from "./widening.ts";

const WIDENING_KINDS = { resources: "resource", prompts: "prompt" } as const;

/**
 * The resources and prompts that one persona allows and an earlier one, or having none, did not.
 */
export function* findContentWidenings(
  who: Principal,
  before: Snapshot,
  earlier: PersonaSection | undefined,
  later: PersonaSection | undefined,
): Generator<Widening> {
  for (const key of CONTENT_KINDS) {
    const kind = WIDENING_KINDS[key];
    const isBarred = earlier === undefined && before.model.personas.restricted.has(key);
    const was = isBarred ? { allow: [] } : earlier?.[key];
    const is = later?.[key];
    const entries = findNewlyAllowed(
      createNameFilter(was?.deny, was?.allow),
      createNameFilter(is?.deny, is?.allow),
    );
    yield* entries.map((entry) => toWidening(who, kind, entry));

    // A deny matches in any letter case, which the filters above do not see.
    for (const what of was?.deny ?? []) {
      if (!coversAll(is?.deny ?? [], [what]) && !entries.some(({ pattern }) => pattern === what)) {
        yield { who, kind, what, detail: "in another letter case", isCertain: false };
      }
    }
  }
}

/** Callers with no persona get every resource, or prompt, once no persona limits them. */
export function* findLiftedRestrictions(before: Snapshot, after: Snapshot): Generator<Widening> {
  for (const key of before.model.personas.restricted) {
    if (!after.model.personas.restricted.has(key)) {
      yield {
        who: EVERYONE,
        kind: WIDENING_KINDS[key],
        what: "*",
        detail: "also with no persona",
        isCertain: true,
      };
    }
  }
}
