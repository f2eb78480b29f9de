import {
  checkApiRoute,
  compileApiRoutes,
  Diagnostics,
  type EvaluationContext,
  findGrant,
  findGrantIndex,
  type NamedLayerSection,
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
import { expandGroups } from "../patterns/name-filter.ts";
import { listEntityRules, listGrants, listRouteRules, type Rule, toRules } from "./catalogue.ts";

/**
 * The rules by which one part of a question got its result. A denial for want of a rule has none.
 */
export function findDecidingRules(
  snapshot: Snapshot,
  context: EvaluationContext,
  part: QuestionParts,
  result: PartResult,
): Rule[] {
  const { document, model } = snapshot;
  const { reason } = result;
  if (reason.kind === "granted" || reason.kind === "condition_failed") {
    const grantIndex = findGrantIndex(model, context, reason.capability);
    const resolved =
      grantIndex && findGrant(model, grantIndex, context, result.allowed ? passes : () => true);
    const rule =
      resolved &&
      (findTenantRule(context, reason.capability, resolved) ??
        listGrants(document)[resolved.grant.order]);
    return rule?.text === reason.grant ? [rule] : [];
  }
  if (part.tool !== undefined) {
    return findToolRules(document, context, part.tool, result);
  }
  if (part.connection !== undefined && context.persona !== undefined) {
    return findConnectionRules(document, context.persona.view.name, part, result);
  }
  if ("pattern" in reason && (part.resourceUri ?? part.prompt) !== undefined) {
    const name = context.persona?.view.name ?? "";
    const kind = part.prompt === undefined ? "resources" : "prompts";
    const key = result.allowed ? "allow" : "deny";
    const listed = toRules(
      document.personas?.get(name)?.[kind]?.[key],
      "personas",
      name,
      kind,
      key,
    );
    return takeFirst(listed, ({ text }) => text === reason.pattern);
  }
  if (!("entity" in reason)) {
    return [];
  }
  const target = RULE_TARGETS.find((key) => key in reason);
  const name = target && (reason as Partial<Record<typeof target, string>>)[target];
  const text = `${result.allowed ? "allow" : "deny"} ${target} ${name}`;
  return takeFirst(
    listEntityRules(document, reason.entity.kind, reason.entity.id),
    (rule) => rule.text === text,
  );
}

/**
 * A grant of a workspace's own role is not in the document, and its `order` is its place in that
 * role.
 */
export function findTenantRule(
  { own, workspace }: EvaluationContext,
  capability: string,
  resolved: ResolvedGrant,
): Rule | undefined {
  const role = own?.roles.find((each) =>
    [each.declared, each.own].some((held) => held.get(capability)?.includes(resolved)),
  );
  if (role === undefined || workspace === undefined) {
    return undefined;
  }
  const { order, text } = resolved.grant;
  return { path: ["workspaces", workspace, "roles", role.name, "grants", order], text };
}

function takeFirst(rules: Rule[], fits: (rule: Rule) => boolean): Rule[] {
  const found = rules.find(fits);
  return found === undefined ? [] : [found];
}

function findToolRules(
  document: PolicyDocument,
  context: EvaluationContext,
  tool: string,
  { allowed, reason }: PartResult,
): Rule[] {
  const { tools = {} } = document;
  const matching = (list: readonly string[] | undefined, ...path: Path) =>
    takeFirst(toRules(list, ...path), ({ text }) =>
      new PatternSet(expandGroups(document, [text])).matches(tool),
    );
  const named = (
    table: ReadonlyMap<string, NamedLayerSection> | undefined,
    name: string | undefined,
    ...path: Path
  ) => {
    const key = name !== undefined && table?.has(name) ? name : "*";
    return { path: [...path, key], layer: name === undefined ? undefined : table?.get(key) };
  };
  const channel = named(tools.channels, context.channel, "tools", "channels");
  const persona = context.persona?.view.name ?? "";
  const layers: Record<string, { path: Path; layer: ToolLayerSection | undefined }> = {
    persona: {
      path: ["personas", persona, "tools"],
      layer: document.personas?.get(persona)?.tools,
    },
    global: { path: ["tools"], layer: tools },
    agent: named(tools.agents, context.agent, "tools", "agents"),
    channel,
    group: named(channel.layer?.groups, context.group, ...channel.path, "groups"),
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

function findConnectionRules(
  document: PolicyDocument,
  persona: string,
  part: QuestionParts,
  result: PartResult,
): Rule[] {
  const { connection = "", route } = part;
  const { connections, apiRoutes = [] } = document.personas?.get(persona) ?? {};
  const { allowed, reason } = result;
  const key = allowed ? "allow" : "deny";
  const listed = toRules(connections?.[key], "personas", persona, "connections", key);
  const ofConnection = takeFirst(
    listed,
    ({ text }) => "pattern" in reason && text === reason.pattern,
  );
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
    const denial = checkApiRoute(alone, connection, route);
    return allowed
      ? alone.all(connection).length > 0 && denial === undefined
      : denial?.reason.kind === "route_deny";
  });
  return [
    ...listRouteRules(document, persona).filter((_, at) => at === index),
    ...(allowed ? ofConnection : []),
  ];
}
