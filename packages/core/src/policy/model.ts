import { type Capability, compileCapabilities } from "../capabilities/compile.ts";
import type { Shortcut } from "../capabilities/shortcut.ts";
import type { ConditionFunction } from "../conditions/compile.ts";
import { compileEntities, type EntityModel } from "../entities/compile.ts";
import {
  compileGovernance,
  type GovernanceStep,
  reportGovernanceNames,
} from "../governance/compile.ts";
import { compileMethods, type MethodModel } from "../methods/compile.ts";
import { compilePersonas, type PersonaModel } from "../personas/compile.ts";
import { reportQuestion, reportRole } from "../question/names.ts";
import { compileRoles, type RoleModel } from "../roles/compile.ts";
import { compileScopes, type ScopeModel } from "../scopes/compile.ts";
import { compileTools, type ToolModel } from "../tools/compile.ts";
import type { Diagnostics } from "./report.ts";
import type { PolicyDocument } from "./schema.ts";

/** How a policy is compiled. */
export interface CompileOptions {
  /** The functions that conditions may call as `name()`. */
  readonly conditions?: Readonly<Record<string, ConditionFunction>>;
  /** The attribute in which a resource names its workspace. Default: `workspace`. */
  readonly workspaceField?: string;
}

/** A policy, indexed for deciding. */
export interface Model {
  readonly workspaceField: string;
  readonly functions: ReadonlyMap<string, ConditionFunction>;
  readonly capabilities: ReadonlyMap<string, Capability>;
  /** By capability, filled on first use. */
  readonly shortcuts: Map<string, Shortcut>;
  readonly roles: RoleModel;
  /** Roles that personas or entities name, declared or not. */
  readonly mentionedRoles: ReadonlySet<string>;
  readonly scopes: ScopeModel;
  readonly owners: ReadonlySet<string>;
  readonly methods: MethodModel;
  readonly tools: ToolModel;
  readonly personas: PersonaModel;
  readonly entities: EntityModel;
  readonly governance: readonly GovernanceStep[];
}

/** Compiles every section, then checks the names by which they refer to each other. */
export function compileModel(
  document: PolicyDocument,
  options: CompileOptions,
  report: Diagnostics,
): Model {
  const roles = compileRoles(document.roles ?? new Map(), document.platformWorkspace, report);
  const functions = new Map(Object.entries(options.conditions ?? {}));
  const capabilities = compileCapabilities(document, roles, functions, report);
  const { tools, compileLayer } = compileTools(document.tools ?? {}, report);
  const personas = compilePersonas(document, compileLayer, report);
  const entities = [...(document.entities?.values() ?? [])].flatMap((ofKind) => [
    ...ofKind.values(),
  ]);
  const entityRoles = entities.flatMap(({ rules = [] }) =>
    rules.flatMap((rule) => rule.role ?? []),
  );
  const model: Model = {
    workspaceField: options.workspaceField ?? "workspace",
    functions,
    capabilities,
    shortcuts: new Map(),
    roles,
    mentionedRoles: new Set([...personas.byRole.keys(), ...entityRoles]),
    scopes: compileScopes(document.scopes ?? new Map(), report),
    owners: new Set(document.owners),
    methods: compileMethods(document.methods ?? new Map(), report),
    tools,
    personas,
    entities: compileEntities(document.entities ?? new Map()),
    governance: compileGovernance(document, report),
  };
  for (const { name, role } of model.scopes.values()) {
    if (role !== undefined) {
      reportRole(model, role, ["scopes", name, "role"], report);
    }
  }
  for (const { key, question } of model.methods.rules) {
    reportQuestion(model, question, ["methods", key], report);
  }
  reportGovernanceNames(model, report);
  return model;
}
