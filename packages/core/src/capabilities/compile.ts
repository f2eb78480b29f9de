import { getOrInsert } from "../collections.ts";
import { type ConditionFunction, compileCondition } from "../conditions/compile.ts";
import type { Expression } from "../conditions/syntax.ts";
import { NameIndex } from "../patterns/vocabulary.ts";
import type { Diagnostics, Path } from "../policy/report.ts";
import type { PolicyDocument } from "../policy/schema.ts";
import type { Role, RoleModel } from "../roles/compile.ts";
import { type ParsedGrant, parseGrant, parseRule } from "./grant-syntax.ts";
import type { GrantIndex } from "./holders.ts";

/** One grant of a role, or one rule. */
export interface Grant {
  readonly text: string;
  /** Its place among all the policy's grants. The earliest that passes is the one reported. */
  readonly order: number;
  /** A role, the subject of one user, or `undefined` for every caller. */
  readonly to: Role | string | undefined;
  readonly condition: Expression | undefined;
  readonly holds: ConditionFunction | undefined;
}

/** A declared capability. */
export interface Capability {
  readonly name: string;
  /**
   * The grants that name it, one list for each pattern. Capabilities share these lists, so that a
   * thousand roles with `*` cost a thousand entries and not a thousand for each capability.
   */
  readonly grants: Grant[][];
  /** Who holds it, inheritance included. Worked out when it is first asked for. */
  holders: GrantIndex | undefined;
}

/** Indexes every grant and rule under the capabilities that it gives. */
export function compileCapabilities(
  document: PolicyDocument,
  roles: RoleModel,
  functions: ReadonlyMap<string, ConditionFunction>,
  report: Diagnostics,
): ReadonlyMap<string, Capability> {
  const capabilities = new Map<string, Capability>();
  for (const name of document.capabilities?.keys() ?? []) {
    capabilities.set(name, { name, grants: [], holders: undefined });
  }
  const vocabulary = new NameIndex(capabilities.keys());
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
      const names = vocabulary.matching(pattern);
      if (names.length === 0) {
        const hint =
          report.nearest(pattern, capabilities.keys()) ?? "Declare it in `capabilities`.";
        report.add(path, `${JSON.stringify(pattern)} matches no declared capability`, hint);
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
      report.parse(path, () => add(text, parseGrant(text, functions), role, path));
    }
  }
  for (const [index, text] of document.rules?.entries() ?? []) {
    const path = ["rules", index];
    report.parse(path, () => {
      const { subject, ...grant } = parseRule(text, functions);
      if (subject.kind !== "role") {
        return add(text, grant, subject.kind === "user" ? subject.name : undefined, path);
      }
      const role = roles.declared.get(subject.name);
      if (role === undefined) {
        return report.unknown(path, "role", subject.name, roles.declared.keys(), "`roles`");
      }
      add(text, grant, role, path);
    });
  }
  return capabilities;
}
