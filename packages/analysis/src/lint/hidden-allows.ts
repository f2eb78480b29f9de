import {
  type ApiRouteSection,
  getOrInsert,
  type Path,
  type PolicyDocument,
  type Snapshot,
} from "@claimgate/core";
import { PatternSet } from "../patterns/containment.ts";
import { expandGroups } from "../patterns/name-filter.ts";
import {
  listEntityRules,
  listRouteRules,
  listToolLayers,
  NAME_LISTS,
  type Rule,
  toRules,
} from "../rules/catalogue.ts";
import type { Warning } from "./warning.ts";

/** The allows that can never take effect, as a deny covers all that they match. */
export function findHiddenAllows({ document }: Snapshot): Warning[] {
  const rules = [findHiddenTools, findHiddenNames, findHiddenRoutes, findHiddenEntityRules].flatMap(
    (find) => find(document),
  );
  return rules.map(({ path, text }) => ({
    code: "hidden_allow",
    path,
    message: `a deny wholly hides ${JSON.stringify(text)}`,
    hint: "Remove the allow, or narrow the deny.",
  }));
}

function findHiddenTools(document: PolicyDocument): Rule[] {
  const compileDeny = (entries: readonly string[] = []) =>
    new PatternSet(expandGroups(document, entries));
  const global = compileDeny(document.tools?.deny);
  const users = new Map<string, ShadowingLayer[]>();
  const allows = listToolLayers(document).flatMap(({ path, layer }) => {
    const own = compileDeny(layer.deny);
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
    return toRules(layer.allow, ...path, "allow").filter(({ text }) => hides([text]));
  });
  return [
    ...allows,
    ...[...users].flatMap(([name, layers]) => findHiddenProfileEntries(document, name, layers)),
  ];
}

/** A tool layer, and whether the denies that hold in it cover all of some entries. */
interface ShadowingLayer {
  readonly path: Path;
  hides(entries: readonly string[]): boolean;
}

/**
 * A layer may well deny a part of a profile that it shares, so an entry is hidden only if it is in
 * all of them.
 */
function findHiddenProfileEntries(
  { tools }: PolicyDocument,
  name: string,
  layers: readonly ShadowingLayer[],
): Rule[] {
  const entries = tools?.profiles?.get(name) ?? [];
  const hidden = toRules(entries, "tools", "profiles", name).filter(({ text }) =>
    layers.every(({ hides }) => hides([text])),
  );
  if (hidden.length === entries.length) {
    return hidden;
  }
  const emptied = layers.filter(({ hides }) => hides(entries));
  return [...hidden, ...emptied.map(({ path }) => ({ path: [...path, "profile"], text: name }))];
}

function findHiddenNames({ personas }: PolicyDocument): Rule[] {
  return [...(personas ?? [])].flatMap(([name, persona]) =>
    NAME_LISTS.flatMap((key) => {
      const deny = new PatternSet(persona[key]?.deny ?? []);
      return toRules(persona[key]?.allow, "personas", name, key, "allow").filter(({ text }) =>
        deny.covers(text),
      );
    }),
  );
}

function findHiddenRoutes(document: PolicyDocument): Rule[] {
  return [...(document.personas ?? [])].flatMap(([name, { apiRoutes = [], connections }]) => {
    const denies = apiRoutes.filter(({ action }) => action === "deny");
    const barred = new PatternSet(connections?.deny ?? []);
    const isHidden = (rule: ApiRouteSection | undefined) =>
      rule !== undefined &&
      rule.action !== "deny" &&
      (barred.covers(rule.connection) || denies.some((deny) => coversRoute(deny, rule)));
    return listRouteRules(document, name).filter((_, index) => isHidden(apiRoutes[index]));
  });
}

/** Whether one rule of `apiRoutes` certainly matches every call that another does. */
export function coversRoute(outer: ApiRouteSection, inner: ApiRouteSection): boolean {
  const listMethods = ({ methods }: ApiRouteSection) =>
    methods?.length ? methods.map((name) => name.toUpperCase()) : ["*"];
  const listPaths = ({ paths }: ApiRouteSection) => (paths?.length ? paths : ["/**"]);
  const methods = new PatternSet(listMethods(outer));
  return (
    new PatternSet([outer.connection]).covers(inner.connection) &&
    listMethods(inner).every((method) => methods.covers(method)) &&
    listPaths(inner).every((path) => listPaths(outer).some((wider) => coversPath(wider, path)))
  );
}

function coversPath(outer: string, inner: string): boolean {
  if (outer === inner || outer === "/**") {
    return true;
  }
  return outer.endsWith("/**") && `${inner}/`.startsWith(outer.slice(0, -"**".length));
}

function findHiddenEntityRules(document: PolicyDocument): Rule[] {
  return [...(document.entities ?? [])].flatMap(([kind, ofKind]) =>
    [...ofKind.keys()].flatMap((id) => {
      const rules = listEntityRules(document, kind, id);
      const texts = new Set(rules.map(({ text }) => text));
      return rules.filter(
        ({ text }) => text.startsWith("allow") && texts.has(text.replace("allow", "deny")),
      );
    }),
  );
}
