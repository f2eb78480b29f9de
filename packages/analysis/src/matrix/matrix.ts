import {
  createContext,
  decideParts,
  type EvaluationContext,
  explain,
  findGrantIndex,
  findTemplate,
  type MethodRule,
  type Model,
  type QuestionParts,
  resolveTenantRoleGrants,
  type Snapshot,
  selectPersona,
  type TenantRole,
} from "@claimgate/core";
import { listGrants, type Rule, toMethodRule } from "../rules/catalogue.ts";
import { findDecidingRules, findTenantRule } from "../rules/deciding-rules.ts";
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

/** A role that a workspace defines, with the capabilities that it defines. */
export interface WorkspaceColumn {
  readonly workspace: string;
  readonly role: TenantRole;
  readonly capabilities: ReadonlySet<string>;
}

/** The name of a role of the policy, or a workspace's own. */
type Column = string | WorkspaceColumn;

/** The declared roles by falling priority, then those that only personas or entities name. */
export function listRoleNames(snapshot: Snapshot): string[] {
  return [
    ...new Set([...snapshot.roles().map(({ name }) => name), ...snapshot.model.mentionedRoles]),
  ];
}

/** A role against a capability, where the role is active. */
export function capabilityCell(snapshot: Snapshot, role: Column, capability: string): Cell {
  return computeRoleCell(snapshot, role, { capability });
}

/** A role against an entry of `methods`. */
export function methodCell(snapshot: Snapshot, role: Column, { key, question }: MethodRule): Cell {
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

function computeRoleCell(snapshot: Snapshot, role: Column, question: string | QuestionParts): Cell {
  const context = createRoleContext(snapshot.model, role);
  const narrowed = typeof role === "string" ? narrowToRole(snapshot, role) : snapshot;
  const { access, needs } = computeCell(narrowed, context, question);
  return { access, needs, why: () => computeCell(snapshot, context, question).why() };
}

/** No user has the empty subject, so no rule for one applies. */
function createRoleContext(model: Model, column: Column): EvaluationContext {
  const nobody = createContext(model, { subject: "" }, undefined);
  if (typeof column === "string") {
    const roles = [column];
    return { ...nobody, granting: roles, roles, persona: selectPersona(model.personas, roles) };
  }
  const { workspace, role, capabilities } = column;
  const template = findTemplate(model.roles, role);
  const roles = template === undefined ? [] : [template];
  const own = { roles: [role], capabilities };
  return { ...nobody, workspace, roles, own, persona: selectPersona(model.personas, roles) };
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
  const missingScopes = parts.scopes?.filter(
    (scope) => !decideParts(model, context, { scopes: [scope] }).allowed,
  );
  if (missingScopes?.length) {
    return createConditionalCell(
      missingScopes.map((scope) => `scope ${scope}`),
      () => [],
    );
  }
  if (parts.acr) {
    return createConditionalCell([`acr ${parts.acr.join(" or ")}`], () => []);
  }
  if (parts.maxAge !== undefined) {
    return createConditionalCell([`a sign-in within ${parts.maxAge} s`], () => []);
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
    ...(context.own?.roles ?? []).flatMap((role) =>
      grantIndex ? resolveTenantRoleGrants(model.roles, role, grantIndex) : [],
    ),
    ...(grantIndex?.everyone ?? []),
  ];
  const grants = resolvedGrants.map(({ grant }) => grant);
  if (grants.length > 0 && grants.every(({ condition }) => condition !== undefined)) {
    const rules = () =>
      resolvedGrants
        .map(
          (resolved) =>
            findTenantRule(context, parts.capability ?? "", resolved) ??
            listGrants(document)[resolved.grant.order],
        )
        .filter((rule) => rule !== undefined);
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
