import {
  createContext,
  decideParts,
  type EvaluationContext,
  explain,
  findGrantIndex,
  type MethodRule,
  type Model,
  type QuestionParts,
  type Snapshot,
  selectPersona,
} from "@claimgate/core";
import { viewFor } from "./one-role.ts";
import { rulesBehind } from "./rules/behind.ts";
import { grantsOf, methodRule, type Rule } from "./rules/catalogue.ts";
import { partsOf } from "./trace.ts";

/** What a caller gets who has one role or persona and nothing else. */
export interface Cell {
  readonly access: "yes" | "if" | "no";
  /** For `if`: the conditional grants, the scopes or the ownership that it takes. */
  readonly needs: readonly string[];
  /** Worked out on demand, as a matrix has many cells and few are looked into. */
  why(): { explanation: string; rules: Rule[] };
}

/** The declared roles by falling priority, then those that only personas or entities name. */
export function listRoleNames(snapshot: Snapshot): string[] {
  return [
    ...new Set([...snapshot.roles().map(({ name }) => name), ...snapshot.model.mentionedRoles]),
  ];
}

/** A role against a capability, where the role is active. */
export function capabilityCell(snapshot: Snapshot, role: string, capability: string): Cell {
  return roleCell(snapshot, role, { capability });
}

/** A role against an entry of `methods`. */
export function methodCell(snapshot: Snapshot, role: string, { key, question }: MethodRule): Cell {
  const cell = roleCell(snapshot, role, question);
  const why = () => {
    const { explanation, rules } = cell.why();
    return { explanation, rules: [methodRule(snapshot.document, key), ...rules] };
  };
  return { ...cell, why };
}

/** A persona against a tool, with no agent and no channel. */
export function toolCell(snapshot: Snapshot, name: string, tool: string): Cell {
  const persona = snapshot.model.personas.declared.get(name);
  return cellOf(
    snapshot,
    { ...createContext(snapshot.model, { subject: "" }, undefined), persona },
    { tool },
  );
}

function roleCell(snapshot: Snapshot, role: string, question: string | QuestionParts): Cell {
  const asking = holding(snapshot.model, role);
  const { access, needs } = cellOf(viewFor(snapshot, role), asking, question);
  return { access, needs, why: () => cellOf(snapshot, asking, question).why() };
}

/** No user has the empty subject, so no rule for one applies. */
function holding(model: Model, role: string): EvaluationContext {
  const roles = [role];
  const nobody = createContext(model, { subject: "" }, undefined);
  return { ...nobody, granting: roles, roles, persona: selectPersona(model.personas, roles) };
}

function cellOf(
  snapshot: Snapshot,
  asking: EvaluationContext,
  question: string | QuestionParts,
): Cell {
  const cells = partsOf(question).map((part) => cellOfPart(snapshot, asking, part));
  const open = cells.filter(({ access }) => access === "if");
  const deciding =
    cells.find(({ access }) => access === "no") ?? (open.length === 0 ? cells[0] : undefined);
  if (deciding !== undefined) {
    return deciding;
  }
  const needs = open.flatMap((cell) => cell.needs);
  // The needs are read as joined by "and", which binds tighter.
  const grouped = needs.map((need) =>
    needs.length > 1 && need.includes(" or ") ? `(${need})` : need,
  );
  return conditional(grouped, () => cells.flatMap((cell) => cell.why().rules));
}

function cellOfPart(
  snapshot: Snapshot,
  asking: EvaluationContext,
  part: string | QuestionParts,
): Cell {
  const { model, document } = snapshot;
  const parts = typeof part === "string" ? {} : part;
  if (parts.scopes) {
    return conditional(
      parts.scopes.map((scope) => `scope ${scope}`),
      () => [],
    );
  }
  if (parts.anyOf) {
    return bestOf(parts.anyOf.map((alternative) => cellOf(snapshot, asking, alternative)));
  }

  const holders =
    parts.capability === undefined ? undefined : findGrantIndex(model, asking, parts.capability);
  const holdings = [
    ...asking.granting.flatMap((role) => holders?.roles.get(role) ?? []),
    ...(holders?.everyone ?? []),
  ];
  const grants = holdings.map(({ grant }) => grant);
  if (grants.length > 0 && grants.every(({ condition }) => condition !== undefined)) {
    const rules = () => grants.flatMap(({ order }) => grantsOf(document)[order] ?? []);
    return conditional([grants.map(({ text }) => text).join(" or ")], rules);
  }

  const verdict = decideParts(model, asking, part);
  const rules = () => rulesBehind(snapshot, asking, parts, verdict);
  if (verdict.reason.kind === "not_owner") {
    const asOwner = decideParts({ ...model, owners: new Set([""]) }, asking, part);
    if (asOwner.allowed) {
      return conditional(["owner"], rules);
    }
  }
  const why = () => ({
    explanation: explain({ ...verdict, persona: asking.persona?.view.name }),
    rules: rules(),
  });
  return { access: verdict.allowed ? "yes" : "no", needs: [], why };
}

function bestOf(cells: Cell[]): Cell {
  const open = cells.filter(({ access }) => access === "if");
  const deciding =
    cells.find(({ access }) => access === "yes") ?? (open.length === 0 ? cells[0] : undefined);
  const either = open.map(({ needs }) => needs.join(" and ")).join(" or ");
  return deciding ?? conditional([either], () => open.flatMap((cell) => cell.why().rules));
}

function conditional(needs: string[], rules: () => Rule[]): Cell {
  return {
    access: "if",
    needs,
    why: () => ({ explanation: `Allowed only with: ${needs.join("; ")}.`, rules: rules() }),
  };
}
