import { findPolicyDoubts, type Snapshot } from "@claimgate/core";

import { findHiddenAllows } from "./hidden-allows.ts";
import { findMisspeltRoles } from "./misspelt-roles.ts";
import { findSpacedPatterns } from "./spaced-patterns.ts";
import type { Warning } from "./warning.ts";

const quote = JSON.stringify;

/** The warnings of a policy that compiles. */
export function lintPolicy(snapshot: Snapshot): Warning[] {
  const lints: ((snapshot: Snapshot) => Iterable<Warning>)[] = [
    findUngrantedCapabilities,
    findPolicyDoubts,
    findCatchAlls,
    findPersonaTies,
    findOpenConnections,
    findHiddenAllows,
    findMisspeltRoles,
    findSpacedPatterns,
    findProfilesWithoutAllow,
  ];
  return lints.flatMap((lint) => [...lint(snapshot)]);
}

function* findUngrantedCapabilities({ model }: Snapshot): Generator<Warning> {
  for (const { name, grants } of model.capabilities.values()) {
    if (grants.length > 0) {
      continue;
    }
    const message = `no role or rule grants ${quote(name)}`;
    yield {
      code: "ungranted_capability",
      path: ["capabilities", name],
      message,
      hint: "Grant it, or remove it.",
    };
  }
}

function* findCatchAlls({ document }: Snapshot): Generator<Warning> {
  if (document.methods?.has("*")) {
    const message = "a catch-all also admits every method that is added later";
    yield {
      code: "catch_all_method",
      path: ["methods", "*"],
      message,
      hint: "List the methods, or their prefixes.",
    };
  }
  if (document.defaultPersona !== undefined) {
    const message = `every caller without a known role gets the default persona ${quote(document.defaultPersona)}`;
    yield {
      code: "default_persona",
      path: ["defaultPersona"],
      message,
      hint: "Remove it to deny them.",
    };
  }
}

function* findPersonaTies(snapshot: Snapshot): Generator<Warning> {
  const winners = new Map<string, { name: string; priority: number }>();
  for (const { name, priority, roles } of snapshot.personas()) {
    for (const [index, role] of roles.entries()) {
      const winner = winners.get(role) ?? { name, priority };
      winners.set(role, winner);
      if (
        winner.name === name ||
        winner.priority !== priority ||
        snapshot.document.personaMapping?.has(role)
      ) {
        continue;
      }
      yield {
        code: "persona_tie",
        path: ["personas", name, "roles", index],
        message: `the persona ${quote(winner.name)} lists ${quote(role)} at the same priority, and wins by its name`,
        hint: "Give them different priorities.",
      };
    }
  }
}

function* findProfilesWithoutAllow({ document }: Snapshot): Generator<Warning> {
  for (const [name, { tools }] of document.personas ?? []) {
    if (tools?.profile === undefined || tools.allow !== undefined) {
      continue;
    }
    yield {
      code: "profile_without_allow",
      path: ["personas", name, "tools", "profile"],
      message: `the persona ${quote(name)} allows no tool, as a profile only narrows its allow list and it has none`,
      hint: 'Add `allow: ["*"]` to allow all of the profile.',
    };
  }
}

/** A policy that never speaks of connections is taken not to ask about them. */
function* findOpenConnections({ document }: Snapshot): Generator<Warning> {
  const personas = [...(document.personas ?? [])];
  if (!personas.some(([, { connections, apiRoutes }]) => connections ?? apiRoutes)) {
    return;
  }
  for (const [name, { connections }] of personas) {
    if (connections?.allow?.length) {
      continue;
    }
    yield {
      code: "open_connections",
      path: [
        "personas",
        name,
        ...(connections ? ["connections"] : []),
        ...(connections?.allow ? ["allow"] : []),
      ],
      message:
        "an empty or absent connection allow list permits every connection that is not denied",
      hint: 'List the connections in `connections.allow`, or write ["*"] to say that you mean it.',
    };
  }
}
