import type { Snapshot } from "@claimgate/core";
import { letsThrough, type Opening, openingsOf, type Sieve, toolSieve } from "../patterns/sieve.ts";
import { personaSieve } from "./personas.ts";
import { EVERYONE, eitherOf, keysOf, opened, type Party, type Widening } from "./widening.ts";

/** The tools that newly pass a layer above the personas, and that some persona may allow. */
export function* toolLayerWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const personas = [...(after.document.personas ?? [])].map(([name, section]) => ({
    name,
    sieve: personaSieve(after, section),
  }));
  const allows = (sieve: Sieve, { isExact, pattern }: Opening) =>
    isExact ? letsThrough(sieve, pattern) : sieve.needs.every(({ texts }) => texts.size > 0);

  function* compare(
    who: Party,
    layer: string,
    sieveIn: (snapshot: Snapshot) => Sieve,
  ): Generator<Widening> {
    for (const opening of openingsOf(sieveIn(before), sieveIn(after))) {
      const names = personas.filter(({ sieve }) => allows(sieve, opening)).map(({ name }) => name);
      const bound = opening.isExact
        ? `with the persona ${eitherOf(names)}`
        : "as far as the persona allows";
      if (names.length > 0) {
        yield opened(who, "tool", opening, `through ${layer}, ${bound}`);
      }
    }
  }

  yield* compare(EVERYONE, "`tools`", ({ document }) => toolSieve(document, document.tools ?? {}));
  yield* compare(EVERYONE, "`ownerOnly`", ({ document }) =>
    toolSieve(document, { deny: document.tools?.ownerOnly }),
  );
  for (const type of ["agent", "channel"] as const) {
    const key = `${type}s` as const;
    for (const name of keysOf(
      before.document.tools?.[key],
      after.document.tools?.[key],
      new Set("*"),
    )) {
      yield* compare({ type, name }, `\`${key}\``, ({ document }) => {
        const layers = document.tools?.[key];
        return toolSieve(
          document,
          layers === undefined ? {} : (layers.get(name) ?? layers.get("*")),
        );
      });
    }
  }
}
