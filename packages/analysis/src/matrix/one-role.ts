import { type Grant, getOrInsert, reachable, type Snapshot } from "@claimgate/core";

/** Up to this many pairs of role and capability, working out every holder is quick. */
const FEW_PAIRS = 1_000_000;
/** Whoever asks about more roles is better served by the holders that all roles share. */
const MAX_VIEWS = 32;

const views = new WeakMap<Snapshot, Map<string, Snapshot>>();

/**
 * A policy whose model decides as this one's for a caller with just this role. Asking a large
 * policy about a capability works out all its holders, which for a few columns of a matrix is
 * quadratic.
 */
export function narrowToRole(snapshot: Snapshot, name: string): Snapshot {
  const { roles, capabilities } = snapshot.model;
  const role = roles.declared.get(name);
  if (roles.declared.size * capabilities.size <= FEW_PAIRS) {
    return snapshot;
  }
  const made = views.get(snapshot) ?? new Map<string, Snapshot>();
  views.set(snapshot, made);
  if (made.size >= MAX_VIEWS && !made.has(name)) {
    return snapshot;
  }
  return getOrInsert(made, name, () => {
    const lineage = reachable(role ? [role] : [], ({ parents }) => parents);
    const alone = role && { ...role, children: [] };
    const own = (grant: Grant): Grant[] => {
      if (typeof grant.to !== "object") {
        return [grant];
      }
      return lineage.has(grant.to) ? [{ ...grant, to: alone }] : [];
    };
    // One grant can stand in several lists, and must stay one.
    const copies = new Map<Grant, Grant[]>();
    const lists = new Map<Grant[], Grant[]>();
    const narrowed = (list: Grant[]) =>
      getOrInsert(lists, list, () =>
        list.flatMap((grant) => getOrInsert(copies, grant, () => own(grant))),
      );
    const entries = [...capabilities].map(
      ([key, { grants }]) =>
        [key, { name: key, grants: grants.map(narrowed), index: undefined }] as const,
    );
    return { ...snapshot, model: { ...snapshot.model, capabilities: new Map(entries) } };
  });
}
