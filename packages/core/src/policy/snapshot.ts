import type { Decision } from "../decision.ts";
import { Diagnostics } from "../diagnostics.ts";
import type { Problem } from "../errors.ts";
import { findMissingScopes, findStepUp, type StepUp } from "../evaluator/challenges.ts";
import { can, check } from "../evaluator/check.ts";
import { createContext } from "../evaluator/context.ts";
import { isCrossTenant } from "../evaluator/cross-tenant.ts";
import { decideScopes, mapScopesToRoles } from "../evaluator/scopes.ts";
import type { Identity } from "../identity.ts";
import { filter } from "../lists/filter.ts";
import type { Filter } from "../lists/types.ts";
import { findMethodRule, type MethodRule } from "../methods/compile.ts";
import type { Model } from "../model/model.ts";
import { reportQuestion } from "../model/names.ts";
import type { PolicyDocument } from "../model/schema.ts";
import type { Persona } from "../personas/persona.ts";
import type { ContentKind } from "../personas/schema.ts";
import type { PolicyNames, Question, QuestionObject } from "../question/types.ts";
import { type CapabilityInfo, listCapabilities, listRoles, type RoleInfo } from "./listings.ts";

/** A compiled policy. Every member is synchronous, and none throws. */
export interface CompiledPolicy<Names extends PolicyNames = PolicyNames> {
  /** Whether the policy allows. The fastest way to ask. */
  can(identity: Identity | null | undefined, question: Question<Names>): boolean;
  /** The policy's decision, with its reason. */
  check(identity: Identity | null | undefined, question: Question<Names>): Decision;
  /**
   * Which rows of a list the caller may act on: those for which `check` allows with the row as
   * `resource`.
   */
  filter(identity: Identity | null | undefined, question: Question<Names>): Filter;
  /**
   * The tool names for which `check` allows. `question` gives the context and any further parts.
   */
  filterTools(
    identity: Identity | null | undefined,
    names: readonly string[] | ReadonlySet<string>,
    question?: Omit<QuestionObject<Names>, "tool">,
  ): string[];
  /** The caller's persona in a workspace, by default at home. */
  personaOf(identity: Identity | null | undefined, workspace?: string): Persona | undefined;
  /** The declared roles, by falling priority. */
  roles(): readonly RoleInfo[];
  /** The personas, by falling priority. */
  personas(): readonly Persona[];
  /** The declared capabilities. */
  capabilities(): readonly CapabilityInfo[];
}

/**
 * A compiled policy with what the other packages need of it. It is replaced whole and never edited.
 */
export interface Snapshot extends CompiledPolicy {
  readonly document: PolicyDocument;
  readonly model: Model;
  /** What is wrong with a question that is fixed in advance. */
  findProblems(question: unknown): Problem[];
  /** Every scope that a denied question needs, if a new token with them could be allowed. */
  findMissingScopes(identity: Identity, question: Question): string[] | undefined;
  /** What a denied question needs of the sign-in, if only `acr` or `maxAge` is lacking. */
  findStepUp(identity: Identity, question: Question): StepUp | undefined;
  /** Whether letting a denied question through would cross tenants. */
  isCrossTenant(identity: Identity, question: Question): boolean;
  /** Whether the caller holds a scope in a workspace, by default at home. */
  holdsScope(identity: Identity, workspace: string | undefined, scope: string): boolean;
  /** Whether any resource, or any prompt, may be denied to the caller in a workspace. */
  restricts(identity: Identity, workspace: string | undefined, kind: ContentKind): boolean;
  /** What the policy's `methods` demand of a method. */
  findMethodRule(method: string): MethodRule | undefined;
  /** The roles that some scopes, and those they imply, name. */
  mapScopesToRoles(scopes: readonly string[]): string[];
}

/** Binds the evaluator to one model. */
export function createSnapshot(model: Model, document: PolicyDocument): Snapshot {
  let roles: readonly RoleInfo[] | undefined;
  let capabilities: readonly CapabilityInfo[] | undefined;
  const personas = Object.freeze(
    [...model.personas.declared.values()].map((persona) => persona.view),
  );
  return {
    document,
    model,
    can: (identity, question) => can(model, identity, question),
    check: (identity, question) => check(model, identity, question),
    filter: (identity, question) => filter(model, identity, question),
    filterTools: (identity, names, question) =>
      toList(names).filter((tool) => can(model, identity, { ...question, tool })),
    personaOf(identity, workspace) {
      const { allowed, persona } = check(model, identity, { authenticated: true, workspace });
      return allowed && persona !== undefined
        ? model.personas.declared.get(persona)?.view
        : undefined;
    },
    roles: () => (roles ??= listRoles(document)),
    personas: () => personas,
    capabilities: () => (capabilities ??= listCapabilities(document)),
    findProblems(question) {
      const diagnostics = new Diagnostics();
      reportQuestion(model, question, [], diagnostics);
      return diagnostics.problems;
    },
    findMissingScopes: (identity, question) => findMissingScopes(model, identity, question),
    findStepUp: (identity, question) => findStepUp(model, identity, question),
    isCrossTenant: (identity, question) => isCrossTenant(model, identity, question),
    holdsScope: (identity, workspace, scope) =>
      decideScopes(model, createContext(model, identity, { workspace }), [scope]).allowed,
    restricts(identity, workspace, kind) {
      if (!model.personas.restricted.has(kind)) {
        return false;
      }
      const { persona } = createContext(model, identity, { workspace });
      return persona === undefined || persona[kind] !== undefined;
    },
    findMethodRule: (method) => findMethodRule(model.methods, method),
    mapScopesToRoles: (scopes) => mapScopesToRoles(model.scopes, scopes),
  };
}

/** Text is iterable too, but its letters are no names. */
function toList(names: Iterable<string>): string[] {
  return typeof names === "object" && typeof names?.[Symbol.iterator] === "function"
    ? [...names]
    : [];
}

/** Just the members that users may rely on. */
export function pickPublicMembers(snapshot: Snapshot): CompiledPolicy {
  const { can, check, filter, filterTools, personaOf, roles, personas, capabilities } = snapshot;
  return { can, check, filter, filterTools, personaOf, roles, personas, capabilities };
}
