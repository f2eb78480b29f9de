import {
  checkApiRoute,
  compileApiRoutes,
  Diagnostics,
  type EvaluationContext,
  findGrant,
  findGrantIndex,
  type PartResult,
  type Path,
  type PolicyDocument,
  passes,
  type QuestionParts,
  type ResolvedGrant,
  RULE_TARGETS,
  type Snapshot,
  type ToolLayerSection,
} from "@claimgate/core";
import { PatternSet } from "../patterns/containment.ts";
import { expandGroups } from "../patterns/sieve.ts";
import { entityRulesOf, grantsOf, type Rule, routeRulesOf, rulesIn } from "./catalogue.ts";

/**
 * The rules by which one part of a question got its verdict. A denial for want of a rule has none.
 */
export function rulesBehind(
  snapshot: Snapshot,
  asking: EvaluationContext,
  part: QuestionParts,
  verdict: PartResult,
): Rule[] {
  const { document, model } = snapshot;
  const { reason } = verdict;
  if (reason.kind === "granted" || reason.kind === "condition_failed") {
    const holders = findGrantIndex(model, asking, reason.capability);
    const holding =
      holders && findGrant(model, holders, asking, verdict.allowed ? passes : () => true);
    const rule =
      holding &&
      (ownRule(asking, reason.capability, holding) ?? grantsOf(document)[holding.grant.order]);
    return rule?.text === reason.grant ? [rule] : [];
  }
  if (part.tool !== undefined) {
    return toolRules(document, asking, part.tool, verdict);
  }
  if (part.connection !== undefined && asking.persona !== undefined) {
    return connectionRules(document, asking.persona.view.name, part, verdict);
  }
  if (!("entity" in reason)) {
    return [];
  }
  const target = RULE_TARGETS.find((key) => key in reason);
  const name = target && (reason as Partial<Record<typeof target, string>>)[target];
  const text = `${verdict.allowed ? "allow" : "deny"} ${target} ${name}`;
  return first(
    entityRulesOf(document, reason.entity.kind, reason.entity.id),
    (rule) => rule.text === text,
  );
}

/**
 * A grant of a workspace's own role is not in the document, and its `order` is its place in that
 * role.
 */
function ownRule(
  { own, workspace }: EvaluationContext,
  capability: string,
  holding: ResolvedGrant,
): Rule | undefined {
  const role = own?.roles.find((each) =>
    [each.declared, each.own].some((held) => held.get(capability)?.includes(holding)),
  );
  if (role === undefined || workspace === undefined) {
    return undefined;
  }
  const { order, text } = holding.grant;
  return { path: ["workspaces", workspace, "roles", role.name, "grants", order], text };
}

function first(rules: Rule[], fits: (rule: Rule) => boolean): Rule[] {
  const found = rules.find(fits);
  return found === undefined ? [] : [found];
}

function toolRules(
  document: PolicyDocument,
  asking: EvaluationContext,
  tool: string,
  { allowed, reason }: PartResult,
): Rule[] {
  const { tools = {} } = document;
  const matching = (list: readonly string[] | undefined, ...path: Path) =>
    first(rulesIn(list, ...path), ({ text }) =>
      new PatternSet(expandGroups(document, [text])).matches(tool),
    );
  const named = (section: "agents" | "channels", name: string | undefined) => {
    const key = name !== undefined && tools[section]?.has(name) ? name : "*";
    return {
      path: ["tools", section, key],
      layer: name === undefined ? undefined : tools[section]?.get(key),
    };
  };
  const persona = asking.persona?.view.name ?? "";
  const layers: Record<string, { path: Path; layer: ToolLayerSection | undefined }> = {
    persona: {
      path: ["personas", persona, "tools"],
      layer: document.personas?.get(persona)?.tools,
    },
    global: { path: ["tools"], layer: tools },
    agent: named("agents", asking.agent),
    channel: named("channels", asking.channel),
  };
  const ownerOnly = () => matching(tools.ownerOnly, "tools", "ownerOnly");
  if (allowed) {
    return [
      ...Object.values(layers).flatMap(({ path, layer }) =>
        matching(layer?.allow, ...path, "allow"),
      ),
      ...ownerOnly(),
    ];
  }
  if (reason.kind === "not_owner") {
    return ownerOnly();
  }
  const denying = reason.kind === "tool_deny" ? layers[reason.layer] : undefined;
  return denying ? matching(denying.layer?.deny, ...denying.path, "deny") : [];
}

function connectionRules(
  document: PolicyDocument,
  persona: string,
  part: QuestionParts,
  verdict: PartResult,
): Rule[] {
  const { connection = "", route } = part;
  const { connections, apiRoutes = [] } = document.personas?.get(persona) ?? {};
  const { allowed, reason } = verdict;
  const key = allowed ? "allow" : "deny";
  const listed = rulesIn(connections?.[key], "personas", persona, "connections", key);
  const ofConnection = first(listed, ({ text }) => "pattern" in reason && text === reason.pattern);
  if (reason.kind === "connection_deny" || (allowed && route === undefined)) {
    return ofConnection;
  }
  if (route === undefined || (!allowed && reason.kind !== "route_deny")) {
    return [];
  }

  // Compiled alone, a rule shows whether it matches.
  const index = apiRoutes.findIndex((rule) => {
    if ((rule.action ?? "allow") !== key) {
      return false;
    }
    const alone = compileApiRoutes([rule], [], new Diagnostics());
    const refusal = checkApiRoute(alone, connection, route);
    return allowed
      ? alone.all(connection).length > 0 && refusal === undefined
      : refusal?.reason.kind === "route_deny";
  });
  return [
    ...routeRulesOf(document, persona).filter((_, at) => at === index),
    ...(allowed ? ofConnection : []),
  ];
}
