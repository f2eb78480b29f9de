import {
  type ApiRouteSection,
  getOrInsert,
  type Path,
  type PolicyDocument,
  type Snapshot,
} from "@claimgate/core";
import { PatternSet } from "../patterns/containment.ts";
import { expandGroups } from "../patterns/sieve.ts";
import {
  entityRulesOf,
  type Rule,
  routeRulesOf,
  rulesIn,
  toolLayersOf,
} from "../rules/catalogue.ts";
import type { Warning } from "./lint.ts";

/** The allows that can never take effect, as a deny covers all that they match. */
export function hiddenAllows({ document }: Snapshot): Warning[] {
  const rules = [hiddenTools, hiddenConnections, hiddenRoutes, hiddenEntityRules].flatMap((find) =>
    find(document),
  );
  return rules.map(({ path, text }) => ({
    code: "hidden_allow",
    path,
    message: `a deny wholly hides ${JSON.stringify(text)}`,
    hint: "Remove the allow, or narrow the deny.",
  }));
}

function hiddenTools(document: PolicyDocument): Rule[] {
  const denyOf = (entries: readonly string[] = []) =>
    new PatternSet(expandGroups(document, entries));
  const global = denyOf(document.tools?.deny);
  const users = new Map<string, Hider[]>();
  const allows = toolLayersOf(document).flatMap(({ path, layer }) => {
    const own = denyOf(layer.deny);
    const hides = (entries: readonly string[]) => {
      const patterns = expandGroups(document, entries);
      return (
        patterns.length > 0 &&
        patterns.every((pattern) => own.covers(pattern) || global.covers(pattern))
      );
    };
    if (layer.profile !== undefined) {
      getOrInsert(users, layer.profile, () => []).push({ path, hides });
    }
    return rulesIn(layer.allow, ...path, "allow").filter(({ text }) => hides([text]));
  });
  return [
    ...allows,
    ...[...users].flatMap(([name, layers]) => hiddenInProfile(document, name, layers)),
  ];
}

/** A tool layer, and whether the denies that hold in it cover all of some entries. */
interface Hider {
  readonly path: Path;
  hides(entries: readonly string[]): boolean;
}

/**
 * A layer may well deny a part of a profile that it shares, so an entry is hidden only if it is in
 * all of them.
 */
function hiddenInProfile(
  { tools }: PolicyDocument,
  name: string,
  layers: readonly Hider[],
): Rule[] {
  const entries = tools?.profiles?.get(name) ?? [];
  const hidden = rulesIn(entries, "tools", "profiles", name).filter(({ text }) =>
    layers.every(({ hides }) => hides([text])),
  );
  if (hidden.length === entries.length) {
    return hidden;
  }
  const emptied = layers.filter(({ hides }) => hides(entries));
  return [...hidden, ...emptied.map(({ path }) => ({ path: [...path, "profile"], text: name }))];
}

function hiddenConnections({ personas }: PolicyDocument): Rule[] {
  return [...(personas ?? [])].flatMap(([name, { connections }]) => {
    const deny = new PatternSet(connections?.deny ?? []);
    return rulesIn(connections?.allow, "personas", name, "connections", "allow").filter(
      ({ text }) => deny.covers(text),
    );
  });
}

function hiddenRoutes(document: PolicyDocument): Rule[] {
  return [...(document.personas ?? [])].flatMap(([name, { apiRoutes = [], connections }]) => {
    const denies = apiRoutes.filter(({ action }) => action === "deny");
    const barred = new PatternSet(connections?.deny ?? []);
    const isHidden = (rule: ApiRouteSection | undefined) =>
      rule !== undefined &&
      rule.action !== "deny" &&
      (barred.covers(rule.connection) || denies.some((deny) => coversRoute(deny, rule)));
    return routeRulesOf(document, name).filter((_, index) => isHidden(apiRoutes[index]));
  });
}

/** Whether one rule of `apiRoutes` certainly matches every call that another does. */
export function coversRoute(outer: ApiRouteSection, inner: ApiRouteSection): boolean {
  const methodsOf = ({ methods }: ApiRouteSection) =>
    methods?.length ? methods.map((name) => name.toUpperCase()) : ["*"];
  const pathsOf = ({ paths }: ApiRouteSection) => (paths?.length ? paths : ["/**"]);
  const methods = new PatternSet(methodsOf(outer));
  return (
    new PatternSet([outer.connection]).covers(inner.connection) &&
    methodsOf(inner).every((method) => methods.covers(method)) &&
    pathsOf(inner).every((path) => pathsOf(outer).some((wider) => coversPath(wider, path)))
  );
}

function coversPath(outer: string, inner: string): boolean {
  if (outer === inner || outer === "/**") {
    return true;
  }
  return outer.endsWith("/**") && `${inner}/`.startsWith(outer.slice(0, -"**".length));
}

function hiddenEntityRules(document: PolicyDocument): Rule[] {
  return [...(document.entities ?? [])].flatMap(([kind, ofKind]) =>
    [...ofKind.keys()].flatMap((id) => {
      const rules = entityRulesOf(document, kind, id);
      const texts = new Set(rules.map(({ text }) => text));
      return rules.filter(
        ({ text }) => text.startsWith("allow") && texts.has(text.replace("allow", "deny")),
      );
    }),
  );
}
