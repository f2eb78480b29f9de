import type { Grant } from "../capabilities/compile.ts";
import { findGrant, findGrantIndex } from "../capabilities/decide.ts";
import { isIdentity } from "../identity.ts";
import { findMethodRule } from "../methods/compile.ts";
import type { Model } from "../policy/model.ts";
import { canAccessWorkspace, createContext, type EvaluationContext } from "../question/asking.ts";
import { type Caller, isOpenToAnyone } from "../question/check.ts";
import { isKeyword } from "../question/keywords.ts";
import { decideParts } from "../question/parts.ts";
import { validateQuestion } from "../question/shape.ts";
import type { Question, QuestionContext, QuestionParts } from "../question/types.ts";
import { parseWorkspace } from "../values.ts";
import { joined, type Residual, residualOf } from "./residual.ts";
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
    const context: QuestionContext =
      typeof question === "string" ? {} : { ...question, resource: undefined };
    const asking = isIdentity(identity) ? createContext(model, identity, context) : undefined;
    const workspace = asking?.workspace ?? (parseWorkspace(context.workspace) || undefined);
    const condition =
      isOpenToAnyone(model, question) ||
      (asking !== undefined &&
        canAccessWorkspace(model, asking) &&
        leftOf(model, asking, question));
    const { workspaceField } = model;
    const place = { workspace, ...(workspaceField !== "workspace" && { workspaceField }) };
    if (typeof condition === "object") {
      return { kind: "conditional", condition, ...place };
    }
    return { kind: condition ? "always" : "never", ...place };
  } catch {
    return { kind: "never", workspace: undefined };
  }
}

/** Only capabilities look at the row. Every other part is settled by the code that `check` runs. */
function leftOf(
  model: Model,
  asking: EvaluationContext,
  question: string | QuestionParts,
): Residual {
  if (typeof question === "string") {
    return isKeyword(question) || leftOfCapability(model, asking, question);
  }
  const { method, capability, anyOf, ...others } = question;
  const rule = method === undefined ? undefined : findMethodRule(model.methods, method);
  return joined("and", [
    decideParts(model, asking, { ...others, authenticated: true }).allowed,
    method === undefined || (rule !== undefined && leftOf(model, asking, rule.question)),
    capability === undefined || leftOfCapability(model, asking, capability),
    anyOf === undefined ||
      joined(
        "or",
        anyOf.map((alternative) => leftOf(model, asking, alternative)),
      ),
  ]);
}

function leftOfCapability(model: Model, asking: EvaluationContext, name: string): Residual {
  const holders = findGrantIndex(model, asking, name);
  if (holders === undefined) {
    return false;
  }
  const grants = new Set<Grant>();
  findGrant(model, holders, asking, ({ grant }) => {
    grants.add(grant);
    return grant.condition === undefined;
  });
  return joined(
    "or",
    [...grants].map(({ condition }) => condition === undefined || residualOf(condition, asking)),
  );
}
