import type { Path } from "../diagnostics.ts";
import { RULE_TARGETS } from "../entities/schema.ts";
import type { Snapshot } from "../policy/snapshot.ts";
import { measureEditDistance } from "../suggest.ts";
import type { NamedLayerSection } from "../tools/schema.ts";
import type { Doubt } from "./doubt.ts";

const WILDCARD = /[*?]|\[.+\]|\{.+\}/;
const USUAL_KINDS = [
  "gateway_route",
  "mcp_server",
  "plugin",
  "agent",
  "marketplace",
  "skill",
  "hook",
];

/** From this length on, a kind is still recognised with two typos. */
const LONG_KIND = 9;

/** The patterns that stand where only an exact name counts, so that their rules never apply. */
export function* findWildcardNames({ document }: Snapshot): Generator<Doubt> {
  yield* findWildcardKeys(document.tools?.agents, ["tools", "agents"]);
  yield* findWildcardKeys(document.tools?.channels, ["tools", "channels"]);
  for (const [kind, entities] of document.entities ?? []) {
    for (const [id, { rules = [] }] of entities) {
      for (const [index, rule] of rules.entries()) {
        const target = RULE_TARGETS.find((key) => rule[key] === "*");
        if (target !== undefined) {
          yield {
            code: "wildcard_name",
            path: ["entities", kind, id, "rules", index, target],
            message: `"*" is an exact name here, so the rule applies to nobody`,
            hint: "Remove the rule. `defaultIncluded` decides for callers whom no rule names.",
          };
        }
      }
    }
  }
}

function* findWildcardKeys(
  layers: ReadonlyMap<string, NamedLayerSection> | undefined,
  path: Path,
): Generator<Doubt> {
  for (const [name, { exactName, groups }] of layers ?? []) {
    if (name !== "*" && !exactName && WILDCARD.test(name)) {
      yield {
        code: "wildcard_name",
        path: [...path, name],
        message: `the key ${JSON.stringify(name)} is an exact name and no wildcard, so its lists apply to no other name`,
        hint: 'List each name, or use the key "*". If this is the name, give it `exactName: true`.',
      };
    }
    yield* findWildcardKeys(groups, [...path, name, "groups"]);
  }
}

/**
 * The entity kinds that are nearly a usual one. A question about the usual kind never meets their
 * rules.
 */
export function* findMisspeltEntityKinds({ document }: Snapshot): Generator<Doubt> {
  for (const [kind, entities] of document.entities ?? []) {
    const usual = USUAL_KINDS.includes(kind)
      ? undefined
      : USUAL_KINDS.find((known) => isNearKind(kind, known));
    if (usual !== undefined && ![...entities.values()].some(({ customKind }) => customKind)) {
      yield {
        code: "misspelt_entity_kind",
        path: ["entities", kind],
        message: `the entity kind ${JSON.stringify(kind)} is not the usual one, so questions about that kind do not meet its rules`,
        hint: `Did you mean "${usual}"? If it is a kind of your own, give one of its entities \`customKind: true\`.`,
      };
    }
  }
}

/** With another first letter it is another word, as "book" is beside "hook". */
function isNearKind(kind: string, usual: string): boolean {
  const simplify = (text: string) => text.toLowerCase().replace(/[\s_.:-]|s$/g, "");
  const [written, known] = [simplify(kind), simplify(usual)];
  const distance = measureEditDistance(written, known);
  return known.length >= LONG_KIND
    ? distance <= (written[0] === known[0] ? 2 : 1)
    : distance <= 1 && written[0] === known[0];
}
