import { RULE_TARGETS, type Snapshot } from "@claimgate/core";
import { EVERYONE, uniteKeys, type Widening } from "./widening.ts";

/** Who is newly allowed an entity, or no longer barred from it. */
export function* findEntityWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  for (const [kind, ofKind] of after.model.entities) {
    for (const [id, is] of ofKind) {
      const was = before.model.entities.get(kind)?.get(id);
      const gain = { kind: "entity", what: `${kind}/${id}` } as const;
      const isOpen = is.otherwise.allowed;
      if (isOpen && !was?.otherwise.allowed) {
        yield { ...gain, who: EVERYONE, detail: "by default", isCertain: true };
      }

      const hasAllows = RULE_TARGETS.some((type) => is[`${type}_allow`] !== undefined);
      for (const [rank, type] of RULE_TARGETS.entries()) {
        // Where all were let in, a new allow matters only if it beats a deny.
        const beatsDenies = RULE_TARGETS.slice(rank + 1).some(
          (weaker) => was?.[`${weaker}_deny`] !== undefined,
        );
        const [allow, deny] = [`${type}_allow`, `${type}_deny`] as const;
        for (const name of uniteKeys(is[allow], was?.[deny])) {
          if (is[deny]?.has(name) || (was?.[allow]?.has(name) && !was[deny]?.has(name))) {
            continue;
          }
          const who = { type, name };
          if (!is[allow]?.has(name)) {
            if (isOpen || hasAllows) {
              yield { ...gain, who, detail: "where no deny bars them", isCertain: isOpen };
            }
          } else if (!was?.otherwise.allowed || was[deny]?.has(name)) {
            yield { ...gain, who, isCertain: true };
          } else if (beatsDenies) {
            yield { ...gain, who, detail: "where a deny barred them", isCertain: false };
          }
        }
      }
    }
  }
}
