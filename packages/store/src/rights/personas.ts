import {
  type CompiledPersona,
  canAccessWorkspace,
  createContext,
  decideRole,
  type EvaluationContext,
  type Identity,
  type Snapshot,
  selectPersona,
} from "@claimgate/core";
import { listWithParents } from "../model/role-grants.ts";
import { type Grantor, isRequired } from "./grantor.ts";
import { containsPersona } from "./persona-containment.ts";

/** The name of the persona that a role leads to, if the grantor may not give it. */
export function findPersonaEscalation(
  grantor: Grantor,
  context: EvaluationContext,
  role: string,
  member: Identity | undefined,
  isApproved: boolean,
): string | undefined {
  const { snapshot } = grantor;
  const { model } = snapshot;
  const persona = model.personas.byRole.get(role)?.persona;
  if (
    persona === undefined ||
    grantor.definesPlatform ||
    (isApproved && !isNarrowed(snapshot, context))
  ) {
    return undefined;
  }
  const isHeld = decideRole(model.roles, context, role).allowed;
  if (member?.subject === grantor.identity.subject && context.persona !== undefined) {
    const after = selectPersona(model.personas, [...context.roles, role]);
    return isWithin(grantor, context.persona, after) ? undefined : persona.view.name;
  }
  const ofMember = member && createContext(model, member, { workspace: context.workspace }).persona;
  const isAllowed =
    (isHeld && !isKeptFrom(snapshot, context, role)) ||
    [...listReachable(snapshot, context), ofMember].some((each) =>
      isWithin(grantor, each, persona),
    );
  return isAllowed ? undefined : persona.view.name;
}

/** Whether a key's persona allows something that its maker's does not. */
export function escapesPersona(
  grantor: Grantor,
  maker: EvaluationContext,
  key: EvaluationContext,
  isApproved: boolean,
): boolean {
  const isExempt =
    (isApproved || grantor.definesPlatform) &&
    findLeadingRole(grantor.snapshot, maker) === undefined;
  return maker.persona !== undefined && !isExempt && !isWithin(grantor, maker.persona, key.persona);
}

/**
 * Whether callers who drop roles of their own get a wider persona, or could then give themselves
 * one.
 */
export function widensOwnPersona(
  snapshot: Snapshot,
  before: EvaluationContext,
  after: EvaluationContext,
): boolean {
  const isNew = (persona: CompiledPersona | undefined) =>
    !containsPersona(snapshot, before.persona, persona);
  if (before.persona === after.persona || !canAccessWorkspace(snapshot.model, after)) {
    return false;
  }
  return (after.persona === undefined ? listReachable(snapshot, after) : [after.persona]).some(
    isNew,
  );
}

/** Whether a member who loses roles gets a wider persona, which the grantor could not give. */
export function widensPersona(
  grantor: Grantor,
  context: EvaluationContext,
  before: EvaluationContext,
  after: EvaluationContext,
): boolean {
  const { snapshot } = grantor;
  if (before.persona === after.persona || grantor.definesPlatform) {
    return false;
  }
  // The member's token may hold roles that the store cannot see.
  if (before.persona === context.persona && isNarrowed(snapshot, context)) {
    return true;
  }
  if (
    !canAccessWorkspace(snapshot.model, after) ||
    containsPersona(snapshot, before.persona, after.persona)
  ) {
    return false;
  }
  const role = findLeadingRole(snapshot, after);
  return role === undefined
    ? containsPersona(snapshot, after.persona, context.persona) &&
        !containsPersona(snapshot, context.persona, after.persona)
    : findPersonaEscalation(grantor, context, role, undefined, false) !== undefined;
}

/** Whether a role would put a member into a persona that lacks something of their present one. */
export function narrowsPersona(
  snapshot: Snapshot,
  member: EvaluationContext,
  role: string,
): boolean {
  const after = selectPersona(snapshot.model.personas, [...member.roles, role]);
  return !containsPersona(snapshot, after, member.persona);
}

/** A guard may ask for a persona by its name, and then only that very one will do. */
function isWithin(
  grantor: Grantor,
  held: CompiledPersona | undefined,
  given: CompiledPersona | undefined,
): boolean {
  const isNamed = given !== undefined && isRequired(grantor, "personas", given.view.name);
  return isNamed ? held === given : containsPersona(grantor.snapshot, held, given);
}

/** The callers' persona, and each that they would get by also holding a role that they inherit. */
function listReachable({ model }: Snapshot, { roles, persona }: EvaluationContext) {
  const inherited = listWithParents(model, roles);
  return [persona, ...inherited.map((role) => selectPersona(model.personas, [...roles, role]))];
}

function findLeadingRole(
  { model }: Snapshot,
  { roles, persona }: EvaluationContext,
): string | undefined {
  return roles.find(
    (role) => persona !== undefined && model.personas.byRole.get(role)?.persona === persona,
  );
}

/**
 * Whether another role keeps the caller from the persona of one that they hold. A senior role with
 * a persona of its own does not count as that, unless its persona is simply narrower.
 */
function isKeptFrom(snapshot: Snapshot, context: EvaluationContext, role: string): boolean {
  const { model } = snapshot;
  const persona = model.personas.byRole.get(role)?.persona;
  const leading = findLeadingRole(snapshot, context);
  if (leading === undefined || containsPersona(snapshot, context.persona, persona)) {
    return false;
  }
  const isSenior = listWithParents(model, [leading]).includes(role);
  return !isSenior || containsPersona(snapshot, persona, context.persona);
}

function isNarrowed(snapshot: Snapshot, context: EvaluationContext): boolean {
  return listWithParents(snapshot.model, context.roles).some((role) =>
    isKeptFrom(snapshot, context, role),
  );
}
