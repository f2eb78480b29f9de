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
import { listGrants, type Rule, toMethodRule } from "../rules/catalogue.ts";
import { findDecidingRules } from "../rules/deciding-rules.ts";
import { splitQuestion } from "../trace/trace.ts";
import { narrowToRole } from "./one-role.ts";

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
  return computeRoleCell(snapshot, role, { capability });
}

/** A role against an entry of `methods`. */
export function methodCell(snapshot: Snapshot, role: string, { key, question }: MethodRule): Cell {
  const cell = computeRoleCell(snapshot, role, question);
  const why = () => {
    const { explanation, rules } = cell.why();
    return { explanation, rules: [toMethodRule(snapshot.document, key), ...rules] };
  };
  return { ...cell, why };
}

/** A persona against a tool, with no agent and no channel. */
export function toolCell(snapshot: Snapshot, name: string, tool: string): Cell {
  const persona = snapshot.model.personas.declared.get(name);
  return computeCell(
    snapshot,
    { ...createContext(snapshot.model, { subject: "" }, undefined), persona },
    { tool },
  );
}

function computeRoleCell(snapshot: Snapshot, role: string, question: string | QuestionParts): Cell {
  const context = createRoleContext(snapshot.model, role);
  const { access, needs } = computeCell(narrowToRole(snapshot, role), context, question);
  return { access, needs, why: () => computeCell(snapshot, context, question).why() };
}

/** No user has the empty subject, so no rule for one applies. */
function createRoleContext(model: Model, role: string): EvaluationContext {
  const roles = [role];
  const nobody = createContext(model, { subject: "" }, undefined);
  return { ...nobody, granting: roles, roles, persona: selectPersona(model.personas, roles) };
}

function computeCell(
  snapshot: Snapshot,
  context: EvaluationContext,
  question: string | QuestionParts,
): Cell {
  const cells = splitQuestion(question).map((part) => computePartCell(snapshot, context, part));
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
  return createConditionalCell(grouped, () => cells.flatMap((cell) => cell.why().rules));
}

function computePartCell(
  snapshot: Snapshot,
  context: EvaluationContext,
  part: string | QuestionParts,
): Cell {
  const { model, document } = snapshot;
  const parts = typeof part === "string" ? {} : part;
  if (parts.scopes) {
    return createConditionalCell(
      parts.scopes.map((scope) => `scope ${scope}`),
      () => [],
    );
  }
  if (parts.anyOf) {
    return pickBestCell(
      parts.anyOf.map((alternative) => computeCell(snapshot, context, alternative)),
    );
  }

  const grantIndex =
    parts.capability === undefined ? undefined : findGrantIndex(model, context, parts.capability);
  const resolvedGrants = [
    ...context.granting.flatMap((role) => grantIndex?.roles.get(role) ?? []),
    ...(grantIndex?.everyone ?? []),
  ];
  const grants = resolvedGrants.map(({ grant }) => grant);
  if (grants.length > 0 && grants.every(({ condition }) => condition !== undefined)) {
    const rules = () => grants.flatMap(({ order }) => listGrants(document)[order] ?? []);
    return createConditionalCell([grants.map(({ text }) => text).join(" or ")], rules);
  }

  const result = decideParts(model, context, part);
  const rules = () => findDecidingRules(snapshot, context, parts, result);
  if (result.reason.kind === "not_owner") {
    const asOwner = decideParts({ ...model, owners: new Set([""]) }, context, part);
    if (asOwner.allowed) {
      return createConditionalCell(["owner"], rules);
    }
  }
  const why = () => ({
    explanation: explain({ ...result, persona: context.persona?.view.name }),
    rules: rules(),
  });
  return { access: result.allowed ? "yes" : "no", needs: [], why };
}

function pickBestCell(cells: Cell[]): Cell {
  const open = cells.filter(({ access }) => access === "if");
  const deciding =
    cells.find(({ access }) => access === "yes") ?? (open.length === 0 ? cells[0] : undefined);
  const either = open.map(({ needs }) => needs.join(" and ")).join(" or ");
  return (
    deciding ?? createConditionalCell([either], () => open.flatMap((cell) => cell.why().rules))
  );
}

function createConditionalCell(needs: string[], rules: () => Rule[]): Cell {
  return {
    access: "if",
    needs,
    why: () => ({ explanation: `Allowed only with: ${needs.join("; ")}.`, rules: rules() }),
  };
}
