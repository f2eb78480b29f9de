import { isRecord } from "@claimgate/core";

const TENANT_NAME = /^(workspace|ws|tenant|org|organi[sz]ation)[-_]?(id|uuid|slug|name|key)?$/i;

/** These mean a tenant even at the end of a longer name, as in `targetOrgId`. */
const TENANT_NOUNS = ["workspace", "tenant", "org", "organization", "organisation"];
/** These mean one only alone: a `bankAccountId` is none. */
const OTHER_NOUNS = ["team", "account", "company", "ws"];
const ID_WORD = /(^|_)(id|uid|uuid|guid|slug|name|key|handle|code|ref|pk)$/;
const SLUG_WORD = /(^|_)(slug|name|handle|subdomain)$/;

/** A literal segment, then a parameter, a named group, a plain group or a wildcard. */
const SEGMENT_AND_PARAMETER = /\/([\w-]+)\/+(?:[:*]"?([\w$]+)|\(\?<(\w+)>|\((?!\?)|\*)/g;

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
 * The parameters of a route's pattern that follow a tenant's segment, as in `/workspaces/:id`. The
 * pattern may be the text of a regular expression. A group without a name is "0".
 */
export function findParametersAfterTenant(pattern: string, gateField: string): string[] {
  const nouns = [...listTenantNouns(gateField), ...OTHER_NOUNS];
  const plurals = ["w", "ws", ...nouns.flatMap(listPlurals)];
  const plain = pattern.replace(/\\|\{|\(\?:|\/\^/g, "");
  const found: string[] = [];
  for (const [, segment = "", parameter, group] of plain.matchAll(SEGMENT_AND_PARAMETER)) {
    const noun = toSnakeCase(segment);
    const name = parameter ?? group ?? "0";
    // `/account/:section` is the caller's own, while `/account/:id` picks one.
    if (plurals.includes(noun) || (nouns.includes(noun) && ID_WORD.test(toSnakeCase(name)))) {
      found.push(name);
    }
  }
  return found;
}

/** Whether a requirement lists a parameter under `notTenant`. */
export function isListedAsNotTenant(requirement: unknown, name: string): boolean {
  return isRecord(requirement) && [requirement.notTenant].flat().includes(name);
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
