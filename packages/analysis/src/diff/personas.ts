import { getOrInsert, type PersonaSection, type Snapshot } from "@claimgate/core";
import { letsThrough, openingsOf, type Sieve, sieveOf, toolSieve } from "../patterns/sieve.ts";
import { routeWidenings } from "./routes.ts";
import {
  EVERYONE,
  eitherOf,
  keysOf,
  MOST_NAMED,
  opened,
  type Party,
  role,
  type Widening,
} from "./widening.ts";

/** Who gets another persona, and what each persona newly allows. */
export function* personaWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const roles = [...keysOf(after.model.personas.byRole, before.model.personas.byRole)];
  const global = toolSieve(after.document, after.document.tools ?? {});
  // Thousands of roles can move between the same two personas.
  const compared = new Map<string, Widening[]>();
  const gainsOf = (who: Party, was: string | undefined, is: string) =>
    getOrInsert(compared, JSON.stringify([was, is]), () => [
      ...compare(before, was, after, is, global),
    ]).map((gain) => ({
      ...gain,
      who,
    }));
  for (const name of [...roles, undefined]) {
    const [was, is] = [leadOf(before, name).persona, leadOf(after, name).persona];
    if (is === undefined || is === was) {
      continue;
    }
    const who = name === undefined ? EVERYONE : role(name);
    const detail = name === undefined ? "as the default persona" : undefined;
    yield { who, kind: "persona", what: is, detail, isCertain: true };
    yield* gainsOf(who, was, is);
  }
  yield* overtakings(before, after, roles);
  for (const name of after.model.personas.declared.keys()) {
    if (before.model.personas.declared.has(name)) {
      yield* gainsOf({ type: "persona", name }, name, name);
    }
  }
}

function leadOf(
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
function* overtakings(before: Snapshot, after: Snapshot, roles: string[]): Generator<Widening> {
  const leads = roles.map((name) => ({ name, was: leadOf(before, name), is: leadOf(after, name) }));
  leads.sort((a, b) => (a.was.rank < b.was.rank ? -1 : Number(a.was.rank > b.was.rank)));
  let lowest = -1;
  for (const { name, was, is } of leads) {
    lowest = Math.max(lowest, is.rank);
    if (is.persona === undefined || lowest === is.rank) {
      continue;
    }
    const overtaken: string[] = [];
    for (const other of leads) {
      if (other.was.rank >= was.rank || overtaken.length > MOST_NAMED) {
        break;
      }
      if (other.is.rank > is.rank && other.was.persona !== is.persona) {
        overtaken.push(other.name);
      }
    }
    if (overtaken.length === 0) {
      continue;
    }
    const detail = `for callers who also hold ${eitherOf(overtaken)}`;
    yield { who: role(name), kind: "persona", what: is.persona, detail, isCertain: false };
  }
}

/** A persona's tool layer, in which an absent `allow` allows nothing. */
export function personaSieve({ document }: Snapshot, section: PersonaSection | undefined): Sieve {
  return toolSieve(document, section?.tools?.allow && section.tools);
}

function* compare(
  before: Snapshot,
  was: string | undefined,
  after: Snapshot,
  is: string,
  global: Sieve,
): Generator<Widening> {
  const who = { type: "persona", name: is } as const;
  const earlier = was === undefined ? undefined : before.document.personas?.get(was);
  const later = after.document.personas?.get(is);
  for (const opening of openingsOf(personaSieve(before, earlier), personaSieve(after, later))) {
    const isBarred = opening.isExact
      ? !letsThrough(global, opening.pattern)
      : global.deny.covers(opening.pattern);
    if (!isBarred) {
      yield opened(who, "tool", opening);
    }
  }
  for (const opening of openingsOf(connectionSieve(earlier), connectionSieve(later))) {
    yield opened(who, "connection", opening);
  }
  if (was !== undefined) {
    yield* routeWidenings(who, before.document, was, after.document, is);
  }
}

function connectionSieve(section: PersonaSection | undefined): Sieve {
  if (section === undefined) {
    return sieveOf([], []);
  }
  const { allow, deny } = section.connections ?? {};
  return sieveOf(deny, allow?.length ? allow : undefined);
}
