import { getOrInsert, type PersonaSection, type Snapshot } from "@claimgate/core";
import {
  allowsName,
  createNameFilter,
  createToolFilter,
  findNewlyAllowed,
  type NameFilter,
} from "../patterns/name-filter.ts";
import { findContentWidenings } from "./content.ts";
import { findRouteWidenings } from "./routes.ts";
import {
  EVERYONE,
  joinWithOr,
  MAX_NAMED,
  type Principal,
  toRolePrincipal,
  toWidening,
  uniteKeys,
  type Widening,
} from "./widening.ts";

/** Who gets another persona, and what each persona newly allows. */
export function* findPersonaWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const roles = [...uniteKeys(after.model.personas.byRole, before.model.personas.byRole)];
  const global = createToolFilter(after.document, after.document.tools ?? {});
  // Thousands of roles can move between the same two personas.
  const compared = new Map<string, Widening[]>();
  const findGains = (who: Principal, was: string | undefined, is: string) =>
    getOrInsert(compared, JSON.stringify([was, is]), () => [
      ...compare(before, was, after, is, global),
    ]).map((gain) => ({
      ...gain,
      who,
    }));
  for (const name of [...roles, undefined]) {
    const [was, is] = [findRolePersona(before, name).persona, findRolePersona(after, name).persona];
    if (is === undefined || is === was) {
      continue;
    }
    const who = name === undefined ? EVERYONE : toRolePrincipal(name);
    const detail = name === undefined ? "as the default persona" : undefined;
    yield { who, kind: "persona", what: is, detail, isCertain: true };
    yield* findGains(who, was, is);
  }
  yield* findReorderedRoles(before, after, roles);
  for (const name of after.model.personas.declared.keys()) {
    if (before.model.personas.declared.has(name)) {
      yield* findGains({ type: "persona", name }, name, name);
    }
  }
}

function findRolePersona(
  { model }: Snapshot,
  name: string | undefined,
): { rank: number; persona: string | undefined } {
  const lead = name === undefined ? undefined : model.personas.byRole.get(name);
  return {
    rank: lead?.rank ?? Infinity,
    persona: (lead?.persona ?? model.personas.fallback)?.view.name,
  };
}

/**
 * A caller with two roles gets another persona when their order changes, though neither role does
 * alone.
 */
function* findReorderedRoles(
  before: Snapshot,
  after: Snapshot,
  roles: string[],
): Generator<Widening> {
  const leads = roles.map((name) => ({
    name,
    was: findRolePersona(before, name),
    is: findRolePersona(after, name),
  }));
  leads.sort((a, b) => (a.was.rank < b.was.rank ? -1 : Number(a.was.rank > b.was.rank)));
  let lowest = -1;
  for (const { name, was, is } of leads) {
    lowest = Math.max(lowest, is.rank);
    if (is.persona === undefined || lowest === is.rank) {
      continue;
    }
    const overtaken: string[] = [];
    for (const other of leads) {
      if (other.was.rank >= was.rank || overtaken.length > MAX_NAMED) {
        break;
      }
      if (other.is.rank > is.rank && other.was.persona !== is.persona) {
        overtaken.push(other.name);
      }
    }
    if (overtaken.length === 0) {
      continue;
    }
    const detail = `for callers who also hold ${joinWithOr(overtaken)}`;
    yield {
      who: toRolePrincipal(name),
      kind: "persona",
      what: is.persona,
      detail,
      isCertain: false,
    };
  }
}

/** A persona's tool layer, in which an absent `allow` allows nothing. */
export function createPersonaFilter(
  { document }: Snapshot,
  section: PersonaSection | undefined,
): NameFilter {
  return createToolFilter(document, section?.tools?.allow && section.tools);
}

function* compare(
  before: Snapshot,
  was: string | undefined,
  after: Snapshot,
  is: string,
  global: NameFilter,
): Generator<Widening> {
  const who = { type: "persona", name: is } as const;
  const earlier = was === undefined ? undefined : before.document.personas?.get(was);
  const later = after.document.personas?.get(is);
  for (const entry of findNewlyAllowed(
    createPersonaFilter(before, earlier),
    createPersonaFilter(after, later),
  )) {
    const isBarred = entry.isExact
      ? !allowsName(global, entry.pattern)
      : global.deny.covers(entry.pattern);
    if (!isBarred) {
      yield toWidening(who, "tool", entry);
    }
  }
  for (const entry of findNewlyAllowed(
    createConnectionFilter(earlier),
    createConnectionFilter(later),
  )) {
    yield toWidening(who, "connection", entry);
  }
  yield* findContentWidenings(who, before, earlier, later);
  if (was !== undefined) {
    yield* findRouteWidenings(who, before.document, was, after.document, is);
  }
}

function createConnectionFilter(section: PersonaSection | undefined): NameFilter {
  if (section === undefined) {
    return createNameFilter([], []);
  }
  const { allow, deny } = section.connections ?? {};
  return createNameFilter(deny, allow?.length ? allow : undefined);
}
