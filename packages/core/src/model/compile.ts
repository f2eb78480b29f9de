import { compileCapabilities } from "../capabilities/compile.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { compileEntities } from "../entities/compile.ts";
import { compileGovernance } from "../governance/compile.ts";
import { compileMethods } from "../methods/compile.ts";
import { compilePersonas } from "../personas/compile.ts";
import { compileRoles } from "../roles/compile.ts";
import { compileScopes } from "../scopes/compile.ts";
import type { Steps } from "../steps.ts";
import { compileTools } from "../tools/compile.ts";
import type { CompileOptions, Model } from "./model.ts";
import { reportGovernanceNames, reportQuestion, reportRoleAndScopeNames } from "./names.ts";
import type { PolicyDocument } from "./schema.ts";

/** Compiles every section, then checks the names by which they refer to each other. */
export function* compileModel(
  document: PolicyDocument,
  options: CompileOptions,
  diagnostics: Diagnostics,
): Steps<Model> {
  const roles = compileRoles(document.roles ?? new Map(), document.platformWorkspace, diagnostics);
  const functions = new Map(Object.entries(options.conditions ?? {}));
  const capabilities = yield* compileCapabilities(document, roles, functions, diagnostics);
  const { tools, compileLayer } = compileTools(document.tools ?? {}, diagnostics);
  const personas = yield* compilePersonas(document, compileLayer, diagnostics);
  const entities = [...(document.entities?.values() ?? [])].flatMap((ofKind) => [
    ...ofKind.values(),
  ]);
  const entityRoles = entities.flatMap(({ rules = [] }) =>
    rules.flatMap((rule) => rule.role ?? []),
  );
  const model: Model = {
    workspaceField: options.workspaceField ?? "workspace",
    strict: options.strict ?? false,
    ofResource: options.ofResource,
    warn: options.warn,
    now: options.now,
    functions,
    capabilities,
    fastPaths: new Map(),
    roles,
    mentionedRoles: new Set([...personas.byRole.keys(), ...entityRoles]),
    scopes: compileScopes(document.scopes ?? new Map(), diagnostics),
    owners: new Set(document.owners),
    methods: compileMethods(document.methods ?? new Map(), diagnostics),
    tools,
    personas,
    entities: yield* compileEntities(document.entities ?? new Map()),
    governance: compileGovernance(document, diagnostics),
  };
  reportRoleAndScopeNames(model, diagnostics);
  for (const { key, question } of model.methods.rules) {
    reportQuestion(model, question, ["methods", key], diagnostics);
  }
  reportGovernanceNames(model, diagnostics);
  return model;
}
