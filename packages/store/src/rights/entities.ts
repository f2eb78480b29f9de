import {
  canAccessWorkspace,
  decideEntity,
  decideRole,
  type EvaluationContext,
  getOrInsert,
  type Model,
} from "@claimgate/core";

interface EntityId {
  readonly kind: string;
  readonly id: string;
}

interface EntityIndex {
  /** The entities that have a deny rule. Only there can anybody be restricted. */
  readonly denying: EntityId[];
  readonly allowedRoles: Set<string>;
  readonly deniedRoles: Set<string>;
}

const indexes = new WeakMap<Model, EntityIndex>();

function indexEntities(model: Model): EntityIndex {
  return getOrInsert(indexes, model, () => {
    const index: EntityIndex = { denying: [], allowedRoles: new Set(), deniedRoles: new Set() };
    for (const [kind, entities] of model.entities) {
      for (const [id, { user_deny, role_deny, department_deny, role_allow }] of entities) {
        if (user_deny ?? role_deny ?? department_deny) {
          index.denying.push({ kind, id });
        }
        for (const role of role_allow?.keys() ?? []) {
          index.allowedRoles.add(role);
        }
        for (const role of role_deny?.keys() ?? []) {
          index.deniedRoles.add(role);
        }
      }
    }
    return index;
  });
}

/** Whether an entity's rule allows a role. */
export function opensEntity(model: Model, role: string): boolean {
  return indexEntities(model).allowedRoles.has(role);
}

/** Whether an entity's rule denies a role. */
export function closesEntity(model: Model, role: string): boolean {
  return indexEntities(model).deniedRoles.has(role);
}

/** Whether a role opens an entity that a rule denies to the grantor. */
export function givesDeniedEntity(model: Model, grantor: EvaluationContext, role: string): boolean {
  const holder = { ...grantor, identity: { subject: "" }, roles: [role] };
  return listDenied(model, grantor).some(
    (entity) => decideEntity(model.entities, holder, entity).reason.kind === "role_allow",
  );
}

/** Whether `other` reaches an entity that a rule denies to `restricted`. */
export function escapesDeny(
  model: Model,
  restricted: EvaluationContext,
  other: EvaluationContext,
): boolean {
  return listDenied(model, restricted).some((entity) => isAllowed(model, other, entity));
}

/**
 * Whether callers who drop roles of their own are rid of a deny. It counts even if nothing allows
 * them yet, since with a role left they might give themselves one that does.
 */
export function liftsOwnDeny(
  model: Model,
  before: EvaluationContext,
  after: EvaluationContext,
): boolean {
  const hasRoles = after.roles.length > 0 || (after.own?.roles.length ?? 0) > 0;
  return listDenied(model, before).some((entity) =>
    hasRoles ? !isDenied(model, after, entity) : isAllowed(model, after, entity),
  );
}

/**
 * Whether a member who loses roles gains an entity that the grantor does not reach. Their token may
 * hold roles that the store cannot see, so a deny that also binds the grantor is never lifted.
 */
export function liftsDeny(
  model: Model,
  grantor: EvaluationContext,
  before: EvaluationContext,
  after: EvaluationContext,
): boolean {
  const isLifted = (entity: EntityId) => !isDenied(model, after, entity);
  return listDenied(model, before)
    .filter(isLifted)
    .some(
      (entity) =>
        isDenied(model, grantor, entity) ||
        (isAllowed(model, after, entity) && !canReach(model, grantor, entity)),
    );
}

function listDenied(model: Model, context: EvaluationContext): EntityId[] {
  return indexEntities(model).denying.filter((entity) => isDenied(model, context, entity));
}

function isDenied(model: Model, context: EvaluationContext, entity: EntityId): boolean {
  return decideEntity(model.entities, context, entity).reason.kind.endsWith("_deny");
}

function isAllowed(model: Model, context: EvaluationContext, entity: EntityId): boolean {
  return (
    canAccessWorkspace(model, context) && decideEntity(model.entities, context, entity).allowed
  );
}

/** A rule names a role exactly, but whoever inherits that role may give it. */
function canReach(model: Model, context: EvaluationContext, entity: EntityId): boolean {
  const roles = model.entities.get(entity.kind)?.get(entity.id)?.role_allow?.keys() ?? [];
  return (
    isAllowed(model, context, entity) ||
    [...roles].some((role) => decideRole(model.roles, context, role).allowed)
  );
}
