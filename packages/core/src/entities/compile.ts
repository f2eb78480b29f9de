import { cachedAllow, cachedDeny, type PartResult } from "../decision.ts";
import type { Steps } from "../steps.ts";
import { deepFreeze } from "../values.ts";
import { type EntitiesSection, type EntitySection, RULE_TARGETS } from "./schema.ts";

/** Rules of one kind by the value that they name. Of several for one value, the first is kept. */
export type RuleIndex = Map<string, { readonly order: number; readonly result: PartResult }>;

type RuleKind = `${(typeof RULE_TARGETS)[number]}_${"allow" | "deny"}`;

/** An entity's rules, and the result for a caller whom none of them fits. */
export type Entity = Partial<Record<RuleKind, RuleIndex>> & { readonly otherwise: PartResult };

/** The entities of a policy, by kind and id. */
export type EntityModel = ReadonlyMap<string, ReadonlyMap<string, Entity>>;

/** Indexes the rules of every entity. */
export function* compileEntities(section: EntitiesSection): Steps<EntityModel> {
  const model = new Map<string, Map<string, Entity>>();
  for (const [kind, entities] of section) {
    const ofKind = new Map<string, Entity>();
    for (const [id, entity] of entities) {
      ofKind.set(id, compileEntity({ kind, id }, entity));
      yield;
    }
    model.set(kind, ofKind);
  }
  return model;
}

function compileEntity(
  entity: { kind: string; id: string },
  { defaultIncluded, rules = [] }: EntitySection,
): Entity {
  const otherwise = defaultIncluded
    ? cachedAllow({ kind: "default_included", entity })
    : cachedDeny({ kind: "not_assigned", entity });
  const compiled: Entity = { otherwise: deepFreeze(otherwise) };
  for (const [order, { id, access = "allow", justification, ...named }] of rules.entries()) {
    for (const target of RULE_TARGETS) {
      const value = named[target];
      const kind: RuleKind = `${target}_${access}`;
      if (value === undefined || compiled[kind]?.has(value)) {
        continue;
      }
      const reason = Object.freeze({
        kind,
        entity,
        [target]: value,
        ...(id !== undefined && { ruleId: id }),
        ...(justification !== undefined && { justification }),
      });
      compiled[kind] ??= new Map();
      compiled[kind].set(value, {
        order,
        result: { allowed: access === "allow", reason } as PartResult,
      });
    }
  }
  return compiled;
}
