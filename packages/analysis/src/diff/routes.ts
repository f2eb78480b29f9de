import { isDeepStrictEqual } from "node:util";
import type { ApiRouteSection, PolicyDocument } from "@claimgate/core";
import { coversRoute } from "../lint/hidden-allows.ts";
import { listExactNames, PatternSet } from "../patterns/containment.ts";
import { listRouteRules } from "../rules/catalogue.ts";
import type { Principal, Widening } from "./widening.ts";

/** The rules of `apiRoutes` whose coming or going may let a call through. */
export function* findRouteWidenings(
  who: Principal,
  before: PolicyDocument,
  was: string,
  after: PolicyDocument,
  is: string,
): Generator<Widening> {
  const [had, has] = [
    before.personas?.get(was)?.apiRoutes ?? [],
    after.personas?.get(is)?.apiRoutes ?? [],
  ];
  const collectConnections = (rules: readonly ApiRouteSection[]) =>
    new PatternSet(rules.map((rule) => rule.connection));
  const [wasRestricted, isRestricted] = [collectConnections(had), collectConnections(has)];
  const possible = { who, kind: "route", isCertain: false } as const;
  for (const [index, { text }] of listRouteRules(before, was).entries()) {
    const rule = had[index] as ApiRouteSection;
    if (!isRestricted.covers(rule.connection)) {
      yield { ...possible, what: text, detail: "without it no rule restricts the connection" };
    } else if (rule.action === "deny" && !isAmong(rule, has)) {
      yield { ...possible, what: text, detail: "without this deny" };
    }
  }
  for (const [index, { text }] of listRouteRules(after, is).entries()) {
    const rule = has[index] as ApiRouteSection;
    // The first rule for a connection only takes away.
    const wasFree =
      had.length === 0 ||
      listExactNames(rule.connection)?.every((name) => !wasRestricted.matches(name));
    if (rule.action !== "deny" && !wasFree && !isAmong(rule, had)) {
      yield { ...possible, what: text };
    }
  }
}

function isAmong(rule: ApiRouteSection, others: readonly ApiRouteSection[]): boolean {
  if (
    others.some((other) => other.connection === rule.connection && isDeepStrictEqual(other, rule))
  ) {
    return true;
  }
  return others.some(
    (other) => (other.action === "deny") === (rule.action === "deny") && coversRoute(other, rule),
  );
}
