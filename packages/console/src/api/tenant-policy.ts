import { randomUUID } from "node:crypto";
import {
  createSnapshot,
  extendSnapshot,
  getOrInsert,
  parseRule,
  runSteps,
  type Snapshot,
} from "@claimgate/core";

/** The policy that a tenant's admin may question. */
export interface TenantPolicy {
  readonly snapshot: Snapshot;
  /** Whether it lacks something that the real one says of a user. */
  readonly hidesUsers: boolean;
}

const policies = new WeakMap<Snapshot, TenantPolicy>();

/**
 * The policy without justifications, and without what it says of users by name. That may be about
 * another tenant's people, and membership is no test of whose they are, since an admin can make any
 * subject a member.
 */
export function getTenantPolicy(snapshot: Snapshot): TenantPolicy {
  return getOrInsert(policies, snapshot, () => {
    const { document, model } = snapshot;
    let hidesUsers = model.owners.size > 0;
    // A rule is handed to nobody rather than dropped, so that the others keep their paths.
    const nobody = () => {
      hidesUsers = true;
      return randomUUID();
    };
    const rules = document.rules?.map((rule) => {
      const { subject, grant } = parseRule(rule, model.functions);
      return subject.kind === "user" ? `user:${nobody()}:${grant}` : rule;
    });
    const entities = structuredClone(document.entities);
    for (const ofKind of entities?.values() ?? []) {
      for (const rule of [...ofKind.values()].flatMap((entity) => entity.rules ?? [])) {
        rule.justification = undefined;
        if (rule.user !== undefined) {
          rule.user = nobody();
        }
      }
    }
    const bare = createSnapshot(model, { ...document, owners: undefined, rules, entities });
    return { snapshot: runSteps(extendSnapshot(bare, {})).snapshot, hidesUsers };
  });
}
