import {
  Diagnostics,
  describeProblem,
  extendSnapshot,
  getOrInsert,
  type PolicyDocument,
  type Problem,
  parseSource,
  runSteps,
  type Snapshot,
  type Steps,
} from "@claimgate/core";

import { knowsRole } from "./tenant-roles.ts";

/**
 * The file's policy with the stored personas, entities and rules, and what of those does not fit.
 */
export interface Overlay {
  readonly snapshot: Snapshot;
  readonly orphans: ReadonlyMap<StoredDefinition, readonly Problem[]>;
}

/** A reload applies the same rows again. */
const parsed = new WeakMap<StoredDefinition, ReturnType<typeof parseSource>>();

/** A persona, an entity or a rule that is kept outside the policy's sources. */
export interface StoredDefinition {
  readonly type: "persona" | "entity" | "rule";
  /** An entity's kind. */
  readonly kind: string;
  readonly name: string;
  /** As JSON. */
  readonly definition: string;
}

/**
 * Lays the stored definitions over the file's policy. It never throws: what does not fit grants
 * nothing.
 */
export function applyDefinitions(file: Snapshot, rows: readonly StoredDefinition[]): Overlay {
  return runSteps(applyDefinitionsInSteps(file, rows));
}

/** `applyDefinitions`, in steps of one definition each. */
export function* applyDefinitionsInSteps(
  file: Snapshot,
  rows: readonly StoredDefinition[],
): Steps<Overlay> {
  const orphans = new Map<StoredDefinition, Problem[]>();
  if (rows.length === 0) {
    return { snapshot: file, orphans };
  }
  const note = (row: StoredDefinition, problem: Problem) =>
    getOrInsert(orphans, row, () => []).push(problem);
  const stored = { personas: new Map(), entities: new Map(), rules: [] } as Required<
    Pick<PolicyDocument, "personas" | "entities" | "rules">
  >;
  const ruleRows = new Map<string, StoredDefinition>();

  for (const row of rows) {
    yield;
    const { type, kind, name } = row;
    const { document = {}, problems } = getOrInsert(parsed, row, () =>
      parseSource(toPolicySource(row)),
    );
    for (const problem of problems) {
      note(row, problem);
    }
    const fits = (role: string, ...path: Problem["path"]) => {
      // As in the file, these may name any role of a token's where the policy declares none.
      if (file.model.roles.declared.size === 0 || knowsRole(file.model, role)) {
        return true;
      }
      const report = new Diagnostics();
      report.unknown(path, "role", role, file.model.roles.declared.keys(), "the policy");
      for (const problem of report.problems) {
        note(row, problem);
      }
      return false;
    };
    if (type === "persona") {
      const persona = document.personas?.get(name) ?? {};
      const roles = persona.roles?.filter((role, index) =>
        fits(role, "personas", name, "roles", index),
      );
      stored.personas.set(
        name,
        problems.length > 0 ? denyEverything({ ...persona, roles }) : { ...persona, roles },
      );
    } else if (type === "entity") {
      const entity =
        problems.length > 0
          ? { defaultIncluded: false }
          : (document.entities?.get(kind)?.get(name) ?? {});
      const rules = entity.rules?.filter(
        ({ role, access }, index) =>
          role === undefined ||
          access === "deny" ||
          fits(role, "entities", kind, name, "rules", index),
      );
      getOrInsert(stored.entities, kind, () => new Map()).set(name, { ...entity, rules });
    } else {
      for (const rule of document.rules ?? []) {
        ruleRows.set(rule, row);
      }
    }
  }

  const first = yield* extendSnapshot(file, { ...stored, rules: [...ruleRows.keys()] });
  if (first.problems.length === 0) {
    return { snapshot: first.snapshot, orphans };
  }
  const broken = new Set<string | undefined>();
  for (const problem of first.problems) {
    yield;
    const [section, key] = problem.path;
    const rule = section === "rules" ? first.snapshot.document.rules?.[Number(key)] : undefined;
    const row =
      rule === undefined
        ? rows.find(({ type, name }) => type === "persona" && name === key)
        : ruleRows.get(rule);
    if (row !== undefined) {
      note(row, rule === undefined ? problem : { ...problem, path: ["rules", rule] });
    }
    if (row?.type === "persona") {
      stored.personas.set(row.name, denyEverything(stored.personas.get(row.name) ?? {}));
    }
    broken.add(rule);
  }
  const rules = [...ruleRows.keys()].filter((rule) => !broken.has(rule));
  const { snapshot } = yield* extendSnapshot(file, { ...stored, rules });
  return { snapshot, orphans };
}

/** One line for each thing that does not fit. */
export function describeOrphans({ orphans }: Overlay): string[] {
  return [...orphans.values()].flat().map(describeProblem);
}

function toPolicySource({ type, kind, name, definition }: StoredDefinition): object {
  const value: unknown = JSON.parse(definition);
  if (type === "rule") {
    return { rules: [value] };
  }
  const named = new Map([[name, value]]);
  return type === "persona" ? { personas: named } : { entities: new Map([[kind, named]]) };
}

type Persona = NonNullable<ReturnType<NonNullable<PolicyDocument["personas"]>["get"]>>;

/**
 * Dropping a persona would hand its callers to another, perhaps a wider one. It keeps them, and
 * allows nothing.
 */
export function denyEverything({ roles, priority }: Persona): Persona {
  return { roles, priority, tools: { deny: ["*"] }, connections: { deny: ["*"] } };
}
