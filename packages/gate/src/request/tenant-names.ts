import { isRecord } from "@claimgate/core";

const TENANT_NAME = /^(workspace|ws|tenant|org|organi[sz]ation)[-_]?(id|uuid|slug|name|key)?$/i;

/** These mean a tenant even at the end of a longer name, as in `targetOrgId`. */
const TENANT_NOUNS = ["workspace", "tenant", "org", "organization", "organisation"];
/** These mean one only alone: a `bankAccountId` is none. */
const OTHER_NOUNS = ["team", "account", "company", "ws"];
const ID_WORD = /(^|_)(id|uid|uuid|guid|slug|name|key|handle|code|ref|pk)$/;
const SLUG_WORD = /(^|_)(slug|name|handle|subdomain)$/;

/** Words that say how a tenant is picked, as in `id`, `by-slug` and `byExternalId`. */
const LOOKUP_WORD =
  /^(by|lookup|(by_?)?(external_)?(id|uid|uuid|guid|slug|name|handle|(sub)?domain)|by_(key|code|ref|\w+_id))$/;

/** A parameter, a named group, a plain group or a wildcard. A file's extension is left out. */
const PARAMETER = /(?:(?<!\w\.):|(?<!\w)\*)"?([\w$]+)|\(\?<(\w+)>|\((?!\?)|(?<!\w)\*/g;
/** A literal word that is joined to a parameter, as in `org-:id`. */
const JOINED_WORD = /^(\w+?)[-_@~=]+(?=[:(*])/;

/** Whether a parameter has one of the usual names of a tenant, such as `orgId`. */
export function looksLikeTenant(name: string): boolean {
  return TENANT_NAME.test(name);
}

/** Whether a parameter's name suggests a tenant: `teamId`, or a form of the gate's field. */
export function mayNameTenant(name: string, gateField: string): boolean {
  const noun = toNoun(name);
  return (
    looksLikeTenant(name) ||
    OTHER_NOUNS.includes(noun) ||
    listTenantNouns(gateField).some((known) => `_${noun}`.endsWith(`_${known}`))
  );
}

/** Whether a parameter is named as a slug is, which `workspace.resolve` turns into a workspace. */
export function looksLikeSlug(name: string): boolean {
  return SLUG_WORD.test(toSnakeCase(name));
}

/**
 * The parameters of a route's pattern that follow a tenant's segment, as in `/workspaces/:id`,
 * `/orgs/@:handle` and `/orgs/by-id/:id`. The pattern may be the text of a regular expression. A
 * group without a name is "0".
 */
export function findParametersAfterTenant(pattern: string, gateField: string): string[] {
  const nouns = [...listTenantNouns(gateField), ...OTHER_NOUNS];
  const plurals = ["w", "ws", ...nouns.flatMap(listPlurals)];
  const isTenantWord = (word: string) => plurals.includes(word) || nouns.includes(word);
  const found: string[] = [];
  // `/account/:section` is the caller's own, while `/account/:id` and `/orgs/:x` pick one.
  let picks: "any" | "id" | undefined;
  for (const segment of splitPattern(pattern)) {
    if (isTenantWord(toSnakeCase(JOINED_WORD.exec(segment)?.[1] ?? ""))) {
      picks = "any";
    }
    for (const [index, name] of (picks === undefined ? [] : listParameters(segment)).entries()) {
      if (ID_WORD.test(toSnakeCase(name)) || (picks === "any" && index === 0)) {
        found.push(name);
      }
    }
    const word = toSnakeCase(segment.replace(/[})?]/g, ""));
    const [noun = "", lookup] = word.split(/_(?=by_|id$|slug$)/);
    if (isTenantWord(noun) && (lookup === undefined || LOOKUP_WORD.test(lookup))) {
      picks = plurals.includes(noun) || lookup !== undefined ? "any" : "id";
    } else {
      picks = picks !== undefined && LOOKUP_WORD.test(word) ? "any" : undefined;
    }
  }
  return found;
}

/** Whether a requirement lists a parameter under `notTenant`. */
export function isListedAsNotTenant(requirement: unknown, name: string): boolean {
  return isRecord(requirement) && [requirement.notTenant].flat().includes(name);
}

/** Leaves out literal colons, a parameter's constraint, and syntax that only groups. */
function splitPattern(pattern: string): string[] {
  return pattern
    .replace(/\\:|::/g, "-")
    .replace(/(:[\w$]+)\([^)]*\)/g, "$1")
    .replace(/\\|\{|\(\?:|\/\^/g, "")
    .split("/")
    .filter((segment) => segment !== "");
}

function listParameters(segment: string): string[] {
  return [...segment.matchAll(PARAMETER)].map(([, parameter, group]) => parameter ?? group ?? "0");
}

function listTenantNouns(gateField: string): string[] {
  return [...TENANT_NOUNS, toNoun(gateField)].filter((noun) => noun !== "");
}

function listPlurals(noun: string): string[] {
  return [`${noun}s`, `${noun}es`, noun.replace(/y$|$/, "ies")];
}

/** `parentOrgId` gives `parent_org`. */
function toNoun(name: string): string {
  return toSnakeCase(name)
    .replace(ID_WORD, "")
    .replace(/^(team|account|company)(id|slug)$/, "$1");
}

function toSnakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|[-.]/g, "_").toLowerCase();
}
