import type { NamedLayerSection, Snapshot } from "@claimgate/core";
import {
  allowsName,
  createToolFilter,
  findNewlyAllowed,
  type NameFilter,
  type NewlyAllowed,
} from "../patterns/name-filter.ts";
import { createPersonaFilter } from "./personas.ts";
import {
  EVERYONE,
  joinWithOr,
  type Principal,
  toWidening,
  uniteKeys,
  type Widening,
} from "./widening.ts";

/** The tools that newly pass a layer above the personas, and that some persona may allow. */
export function* findToolLayerWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const personas = [...(after.document.personas ?? [])].map(([name, section]) => ({
    name,
    filter: createPersonaFilter(after, section),
  }));
  const allows = (filter: NameFilter, { isExact, pattern }: NewlyAllowed) =>
    isExact ? allowsName(filter, pattern) : filter.needs.every(({ texts }) => texts.size > 0);

  function* compare(
    who: Principal,
    layer: string,
    getFilter: (snapshot: Snapshot) => NameFilter,
  ): Generator<Widening> {
    for (const entry of findNewlyAllowed(getFilter(before), getFilter(after))) {
      const names = personas.filter(({ filter }) => allows(filter, entry)).map(({ name }) => name);
      const bound = entry.isExact
        ? `with the persona ${joinWithOr(names)}`
        : "as far as the persona allows";
      if (names.length > 0) {
        yield toWidening(who, "tool", entry, `through ${layer}, ${bound}`);
      }
    }
  }

  yield* compare(EVERYONE, "`tools`", ({ document }) =>
    createToolFilter(document, document.tools ?? {}),
  );
  yield* compare(EVERYONE, "`ownerOnly`", ({ document }) =>
    createToolFilter(document, { deny: document.tools?.ownerOnly }),
  );
  for (const type of ["agent", "channel"] as const) {
    const key = `${type}s` as const;
    for (const name of uniteKeys(
      before.document.tools?.[key],
      after.document.tools?.[key],
      new Set("*"),
    )) {
      yield* compare({ type, name }, `\`${key}\``, ({ document }) =>
        createToolFilter(document, findLayer(document.tools?.[key], name)),
      );
    }
  }

  const getChannels = ({ document }: Snapshot) => document.tools?.channels;
  for (const name of uniteKeys(getChannels(before), getChannels(after), new Set("*"))) {
    const getGroups = (snapshot: Snapshot) => findLayer(getChannels(snapshot), name)?.groups;
    const groups = [getGroups(before), getGroups(after)];
    for (const group of groups.some(Boolean) ? uniteKeys(...groups, new Set("*")) : []) {
      yield* compare({ type: "channel", name }, `its group ${JSON.stringify(group)}`, (snapshot) =>
        createToolFilter(snapshot.document, findLayer(getGroups(snapshot), group)),
      );
    }
  }
}

/**
 * The layer that a name takes. Without a table nothing is limited; without an entry nothing is
 * allowed.
 */
function findLayer(
  layers: ReadonlyMap<string, NamedLayerSection> | undefined,
  name: string,
): NamedLayerSection | undefined {
  return layers === undefined ? {} : (layers.get(name) ?? layers.get("*"));
}
