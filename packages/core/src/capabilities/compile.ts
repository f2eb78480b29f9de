import { getOrInsert } from "../collections.ts";
import { type ConditionFunction, compileCondition } from "../conditions/compile.ts";
import type { Diagnostics, Path } from "../diagnostics.ts";
import { NameIndex } from "../patterns/name-index.ts";
import type { RoleModel } from "../roles/compile.ts";
import type { RolesSection } from "../roles/schema.ts";
import type { Steps } from "../steps.ts";
import type { Capability, Grant } from "./grant-index.ts";
import { type ParsedGrant, parseGrant, parseRule } from "./grant-syntax.ts";
import type { CapabilitiesSection } from "./schema.ts";

/** The sections of a policy that declare and grant capabilities. */
interface GrantSections {
  readonly capabilities?: CapabilitiesSection;
  readonly roles?: RolesSection;
  readonly rules?: readonly string[];
}

/** Indexes every grant and rule under the capabilities that it gives. */
export function* compileCapabilities(
  document: GrantSections,
  roles: RoleModel,
  functions: ReadonlyMap<string, ConditionFunction>,
  diagnostics: Diagnostics,
): Steps<ReadonlyMap<string, Capability>> {
  const capabilities = new Map<string, Capability>();
  for (const name of document.capabilities?.keys() ?? []) {
    capabilities.set(name, { name, grants: [], index: undefined });
  }
  const nameIndex = new NameIndex(capabilities.keys());
  const byPattern = new Map<string, Grant[]>();
  let order = 0;

  function add(
    text: string,
    { patterns, condition }: ParsedGrant,
    to: Grant["to"],
    path: Path,
  ): void {
    const grant = {
      text,
      order: order++,
      to,
      condition,
      holds: condition && compileCondition(condition, functions),
    };
    for (const pattern of patterns) {
      const names = nameIndex.matching(pattern);
      if (names.length === 0) {
        const hint =
          diagnostics.nearest(pattern, capabilities.keys()) ?? "Declare it in `capabilities`.";
        diagnostics.add(path, `${JSON.stringify(pattern)} matches no declared capability`, hint);
      }
      const grants = getOrInsert(byPattern, pattern, () => []);
      if (grants.length === 0) {
        for (const name of names) {
          capabilities.get(name)?.grants.push(grants);
        }
      }
      grants.push(grant);
    }
  }

  for (const role of roles.declared.values()) {
    for (const [index, text] of document.roles?.get(role.name)?.grants?.entries() ?? []) {
      const path = ["roles", role.name, "grants", index];
      diagnostics.parse(path, () => add(text, parseGrant(text, functions), role, path));
    }
  }
  for (const [index, text] of document.rules?.entries() ?? []) {
    const path = ["rules", index];
    diagnostics.parse(path, () => {
      const { subject, ...grant } = parseRule(text, functions);
      if (subject.kind !== "role") {
        return add(text, grant, subject.kind === "user" ? subject.name : undefined, path);
      }
      const role = roles.declared.get(subject.name);
      if (role === undefined) {
        return diagnostics.unknown(path, "role", subject.name, roles.declared.keys(), "`roles`");
      }
      add(text, grant, role, path);
    });
    yield;
  }
  return capabilities;
}
