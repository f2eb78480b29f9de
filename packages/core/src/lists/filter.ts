import type { Grant } from "../capabilities/grant-index.ts";
import { findGrant, findGrantIndex } from "../evaluator/capability.ts";
import { type Caller, isOpenToAnyone } from "../evaluator/check.ts";
import { canAccessWorkspace, createContext, type EvaluationContext } from "../evaluator/context.ts";
import { decideParts } from "../evaluator/parts.ts";
import { GENERIC_FIELDS } from "../evaluator/resource-workspace.ts";
import { isIdentity } from "../identity.ts";
import { findMethodRule } from "../methods/compile.ts";
import type { Model } from "../model/model.ts";
import { isKeyword } from "../question/keywords.ts";
import type { Question, QuestionParts, RouteQuestionContext } from "../question/types.ts";
import { validateQuestion } from "../question/validate.ts";
import { parseWorkspace } from "../values.ts";
import { withFilterOptions } from "./filter-options.ts";
import { joinResiduals, type Residual, toResidual } from "./residual.ts";
import type { Filter } from "./types.ts";

/**
 * The rows for which `check` would allow the question, each row being its `resource`. It never
 * throws.
 */
export function filter(model: Model, identity: Caller, question: Question): Filter {
  try {
    if (validateQuestion(question) !== undefined) {
      return { kind: "never", workspace: undefined };
    }
    const asked: RouteQuestionContext =
      typeof question === "string" ? {} : { ...question, resource: undefined };
    const context = isIdentity(identity) ? createContext(model, identity, asked) : undefined;
    const workspace = context?.workspace ?? (parseWorkspace(asked.workspace) || undefined);
    const condition =
      isOpenToAnyone(model, question) ||
      (context !== undefined &&
        canAccessWorkspace(model, context) &&
        reduceQuestion(model, context, question));
    const place = describeWorkspace(model, workspace, context?.workspaceFields ?? []);
    if (typeof condition === "object") {
      return withFilterOptions({ kind: "conditional", condition, ...place }, model);
    }
    return withFilterOptions({ kind: condition ? "always" : "never", ...place }, model);
  } catch {
    return { kind: "never", workspace: undefined };
  }
}

/** How a row's workspace is found, as `isInWorkspace` does it. What is as usual is left out. */
function describeWorkspace(
  { workspaceField, ofResource, strict }: Model,
  workspace: string | undefined,
  routeFields: readonly string[],
): Omit<Filter, "kind"> {
  const routeWorkspaceFields = routeFields.filter(
    (field) => field !== workspaceField && !GENERIC_FIELDS.has(field),
  );
  // Under `/orgs/:id`, `check` takes the id of a row without a workspace for another's name.
  const isStrict = strict || routeFields.some((field) => GENERIC_FIELDS.has(field));
  return {
    workspace,
    ...(workspaceField !== "workspace" && { workspaceField }),
    ...(routeWorkspaceFields.length > 0 && { routeWorkspaceFields }),
    ...(ofResource !== undefined && { ofResource: true }),
    ...(isStrict && workspace !== undefined && { strict: true }),
  };
}

/** Only capabilities look at the row. Every other part is settled by the code that `check` runs. */
function reduceQuestion(
  model: Model,
  context: EvaluationContext,
  question: string | QuestionParts,
): Residual {
  if (typeof question === "string") {
    return isKeyword(question) || reduceCapability(model, context, question);
  }
  const { method, capability, anyOf, ...others } = question;
  const rule = method === undefined ? undefined : findMethodRule(model.methods, method);
  return joinResiduals("and", [
    decideParts(model, context, { ...others, authenticated: true }).allowed,
    method === undefined || (rule !== undefined && reduceQuestion(model, context, rule.question)),
    capability === undefined || reduceCapability(model, context, capability),
    anyOf === undefined ||
      joinResiduals(
        "or",
        anyOf.map((alternative) => reduceQuestion(model, context, alternative)),
      ),
  ]);
}

function reduceCapability(model: Model, context: EvaluationContext, name: string): Residual {
  const grantIndex = findGrantIndex(model, context, name);
  if (grantIndex === undefined) {
    return false;
  }
  const grants = new Set<Grant>();
  findGrant(model, grantIndex, context, ({ grant }) => {
    grants.add(grant);
    return grant.condition === undefined;
  });
  return joinResiduals(
    "or",
    [...grants].map(({ condition }) => condition === undefined || toResidual(condition, context)),
  );
}
