import { Diagnostics, type Path } from "../diagnostics.ts";
import { compilePatternList, type PatternList } from "../patterns/pattern-list.ts";
import { createToolListCompiler } from "../tools/lists.ts";
import type { ToolsSection } from "../tools/schema.ts";
import { compileLinearRegExp } from "./linear-regexp.ts";
import type { StepSection } from "./schema.ts";

/** One kind of secret. */
export interface SecretPattern {
  readonly id: string;
  readonly name: string;
  readonly expression: RegExp;
}

type Settings =
  | { readonly type: "secretScan"; readonly extra: readonly SecretPattern[] }
  /** Its `tools` and the blocklist's are to be given names from `foldCase`. */
  | { readonly type: "scopeCheck"; readonly tools: PatternList | undefined; readonly scope: string }
  | { readonly type: "blocklist"; readonly tools: PatternList; readonly id: string }
  | {
      readonly type: "rateLimit";
      readonly limit: number;
      readonly seconds: number;
      readonly per: "subject" | "workspace";
    };

/** A governance step, ready for the gate to run. */
export type GovernanceStep = Settings & {
  readonly onMethods: boolean;
  readonly onRequests: boolean;
  readonly exceptRoles: readonly string[];
};

/** Compiles the steps, in order. */
export function compileGovernance(
  document: { readonly tools?: ToolsSection; readonly governance?: readonly StepSection[] },
  diagnostics: Diagnostics,
): GovernanceStep[] {
  // The groups' own problems are reported where the `tools` section is compiled.
  const ofSteps = new Diagnostics();
  const compileList = createToolListCompiler(document.tools?.groups ?? new Map(), ofSteps, true);
  ofSteps.problems.length = 0;

  function compileSettings(step: StepSection, path: Path): Settings {
    const compileTools = (entries: readonly string[]) =>
      compilePatternList(compileList(entries, [...path, "tools"]));
    switch (step.type) {
      case "secretScan":
        return {
          type: step.type,
          extra: compileExtra(step.extra ?? [], [...path, "extra"], ofSteps),
        };
      case "scopeCheck":
        return {
          type: step.type,
          tools: step.tools && compileTools(step.tools),
          scope: step.scope,
        };
      case "blocklist":
        return { type: step.type, tools: compileTools(step.tools), id: step.id ?? "blocklist" };
      case "rateLimit":
        return {
          type: step.type,
          limit: step.limit,
          seconds: step.seconds,
          per: step.per ?? "subject",
        };
    }
  }

  const steps = (document.governance ?? []).map((step, index) => ({
    ...compileSettings(step, ["governance", index]),
    onMethods: step.on?.includes("method") ?? false,
    onRequests: step.on?.includes("request") ?? false,
    exceptRoles: step.exceptRoles ?? [],
  }));
  for (const problem of ofSteps.problems) {
    diagnostics.problems.push(problem);
  }
  return steps;
}

type Extra = NonNullable<Extract<StepSection, { type: "secretScan" }>["extra"]>;

function compileExtra(entries: Extra, path: Path, diagnostics: Diagnostics): SecretPattern[] {
  return entries.flatMap((entry, index) => {
    const written: Exclude<Extra[number], string> =
      typeof entry === "string" ? { pattern: entry } : entry;
    const { id = `extra_${index + 1}`, name = id, pattern } = written;
    return (
      diagnostics.parse([...path, index], () => ({
        id,
        name,
        expression: compileLinearRegExp(pattern),
      })) ?? []
    );
  });
}
