import { own } from "./conditions.ts";
import { matchesAny, matchesName, matchesPath, plainPath } from "./patterns.ts";

/** The name of the one persona that some active roles give. */
export function selectPersona(policy, active) {
  const mapped = Object.entries(policy.personaMapping ?? {}).find(([role]) =>
    active.includes(role),
  );
  if (mapped) {
    return mapped[1];
  }
  const priority = (name) => policy.personas[name].priority ?? 0;
  const [first] = Object.keys(policy.personas)
    .filter((name) => policy.personas[name].roles?.some((role) => active.includes(role)))
    .sort((a, b) => priority(b) - priority(a) || (a < b ? -1 : 1));
  return first ?? policy.defaultPersona;
}

/** The reason kind for the part `tool`. */
export function decideTool(tool, { policy, identity, persona, agent, channel, group }) {
  const { tools } = policy;
  const lists = (list) =>
    list.some((entry) =>
      entry.startsWith("group:")
        ? lists(tools.groups[entry.slice("group:".length)])
        : matchesName(entry, tool),
    );
  const denialBy = ({ allow = ["*"], deny = [], profile }) => {
    if (lists(deny)) {
      return "tool_deny";
    }
    return lists(allow) && (profile === undefined || lists(tools.profiles[profile]))
      ? undefined
      : "tool_not_allowed";
  };
  const findEntry = (table, name) =>
    table === undefined || name === undefined
      ? {}
      : (own(table, name) ?? own(table, "*") ?? { allow: [] });
  return (
    denialBy(tools) ??
    denialBy(findEntry(tools.agents, agent)) ??
    denialBy(findEntry(tools.channels, channel)) ??
    denialBy(findEntry(findEntry(tools.channels, channel).groups, group)) ??
    (lists(tools.ownerOnly ?? []) && !policy.owners.includes(identity.subject)
      ? "not_owner"
      : undefined) ??
    (persona === undefined
      ? "no_persona"
      : denialBy({ allow: [], ...policy.personas[persona].tools })) ??
    "tool_allow"
  );
}

/** The reason kind for the part `connection`. */
export function decideConnection(connection, { policy, persona }) {
  if (persona === undefined) {
    return "no_persona";
  }
  const { allow = [], deny } = policy.personas[persona].connections ?? {};
  if (matchesAny(deny, connection)) {
    return "connection_deny";
  }
  return allow.length === 0 || matchesAny(allow, connection)
    ? "connection_allow"
    : "connection_not_allowed";
}

/** The reason kind for the part `route`, once its connection is allowed. */
export function decideRoute(route, { policy, persona }, { connection }) {
  const rules = (policy.personas[persona].apiRoutes ?? []).filter((rule) =>
    matchesName(rule.connection, connection),
  );
  const path = plainPath(route.path);
  if (path === undefined) {
    return "invalid_path";
  }
  if (rules.length === 0) {
    return "connection_allow";
  }
  const method = route.method.toUpperCase();
  const asked = method === "HEAD" ? ["HEAD", "GET"] : [method];
  const matching = rules.filter(({ methods = [], paths = [], action }) => {
    const fold = (text) => (action === "deny" ? text.toLowerCase() : text);
    return (
      (methods.length === 0 ||
        methods.some((pattern) =>
          asked.some((name) => matchesName(pattern.toUpperCase(), name)),
        )) &&
      (paths.length === 0 || paths.some((pattern) => matchesPath(fold(pattern), fold(path))))
    );
  });
  if (matching.some((rule) => rule.action === "deny")) {
    return "route_deny";
  }
  return matching.length > 0 ? "connection_allow" : "route_not_allowed";
}

/** The reason kind for the part `resourceUri` or `prompt`. */
export function decideContent(kind, name, { policy, persona }) {
  const key = `${kind}s`;
  if (persona === undefined) {
    return Object.values(policy.personas).some((other) => other[key])
      ? "no_persona"
      : `${kind}_allow`;
  }
  const { allow = ["*"], deny = [] } = policy.personas[persona][key] ?? {};
  if (deny.some((pattern) => matchesName(pattern.toLowerCase(), name.toLowerCase()))) {
    return `${kind}_deny`;
  }
  return matchesAny(allow, name) ? `${kind}_allow` : `${kind}_not_allowed`;
}
