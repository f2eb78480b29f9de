import {
  cachedAllow,
  compileCondition,
  Diagnostics,
  getOrInsert,
  type Model,
  NameIndex,
  type Problem,
  parseGrant,
  RequiredNames,
  type ResolvedGrant,
  type TenantRole,
} from "@claimgate/core";

const requiredRoles = new WeakMap<Model, ReadonlySet<string>>();

/**
 * A grant, with the capabilities that it matched when it was written. It never comes to give more.
 */
export interface StoredGrant {
  readonly text: string;
  readonly declared: readonly string[];
  readonly own: readonly string[];
}

/** A workspace's role, as it is stored. */
export interface TenantRoleDefinition {
  readonly description?: string | undefined;
  readonly priority: number;
  /** Its holders are the workspace's owners, of whom the last cannot be removed. */
  readonly owner?: boolean | undefined;
  readonly template?: string | undefined;
  /** The template's capabilities that it keeps, if not all. */
  readonly pick?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  readonly grants: readonly StoredGrant[];
}

/** Readies a role for the evaluator. A grant that no longer compiles gives nothing. */
export function compileTenantRole(
  name: string,
  definition: TenantRoleDefinition,
  functions: Model["functions"],
): TenantRole {
  const { priority, template, pick, exclude = [], grants } = definition;
  const held = {
    declared: new Map<string, ResolvedGrant[]>(),
    own: new Map<string, ResolvedGrant[]>(),
  };
  for (const [order, stored] of grants.entries()) {
    const { text } = stored;
    const parsed = new Diagnostics().parse([], () => parseGrant(text, functions));
    if (parsed === undefined) {
      continue;
    }
    const { condition } = parsed;
    const grant = {
      text,
      order,
      to: name,
      condition,
      holds: condition && compileCondition(condition, functions),
    };
    for (const kind of ["declared", "own"] as const) {
      for (const capability of stored[kind]) {
        const granted = cachedAllow({ kind: "granted", capability, role: name, grant: text });
        getOrInsert(held[kind], capability, () => []).push({ grant, granted });
      }
    }
  }
  const picked = pick && new Set(pick);
  const excluded = exclude.length === 0 ? undefined : new Set(exclude);
  const keeps = (capability: string) =>
    (picked?.has(capability) ?? true) && !excluded?.has(capability);
  return { name, priority, template, keeps, ...held };
}

/**
 * Finds what grants give, among the policy's capabilities and a workspace's own. Past `maxSize`
 * matches it reports that, and gives none.
 */
export function resolveGrants(
  model: Model,
  own: Iterable<string>,
  texts: readonly string[],
  path: Problem["path"],
  report: Diagnostics,
  maxSize = Infinity,
): StoredGrant[] {
  const known = [...model.capabilities.keys(), ...own];
  const nameIndex = new NameIndex(known);
  const grants: StoredGrant[] = [];
  let size = 0;
  for (const [index, text] of texts.entries()) {
    const at = [...path, index];
    const names = report.parse(at, () =>
      parseGrant(text, model.functions).patterns.flatMap((pattern) => {
        const matching = nameIndex.matching(pattern);
        if (matching.length === 0) {
          report.add(
            at,
            `${JSON.stringify(pattern)} matches no capability`,
            report.nearest(pattern, known),
          );
        }
        return matching;
      }),
    );
    size += names?.length ?? 0;
    if (size > maxSize) {
      report.add(path, `match more than ${maxSize} capabilities together`);
      return [];
    }
    const distinct = [...new Set(names)];
    const isDeclared = (name: string) => model.capabilities.has(name);
    if (names !== undefined) {
      grants.push({
        text,
        declared: distinct.filter(isDeclared),
        own: distinct.filter((name) => !isDeclared(name)),
      });
    }
  }
  return grants;
}

/**
 * Whether the policy has a role of this name. One that declares no roles has those that it uses:
 * were every name open, memberships would outlive the removal of the last role.
 */
export function knowsRole(model: Model, name: string): boolean {
  const { declared } = model.roles;
  if (declared.has(name) || model.mentionedRoles.has(name)) {
    return true;
  }
  return (
    declared.size === 0 &&
    getOrInsert(requiredRoles, model, () => findRequiredNames(model).roles).has(name)
  );
}

/** The roles and scopes that a policy's methods and governance ask for by name. */
export function findRequiredNames(model: Model): RequiredNames {
  const required = new RequiredNames();
  for (const { question } of model.methods.rules) {
    required.add(question);
  }
  for (const step of model.governance) {
    for (const role of step.exceptRoles) {
      required.roles.add(role);
    }
    if (step.type === "scopeCheck") {
      required.scopes.add(step.scope);
    }
  }
  return required;
}
