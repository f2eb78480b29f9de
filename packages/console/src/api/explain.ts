import { traceDecision } from "@claimgate/analysis";
import {
  createSnapshot,
  formatPath,
  getTenantGrants,
  type Identity,
  nameSchema,
  parseWorkspace,
  type Question,
  type QuestionParts,
  type Snapshot,
  strictObject,
  TENANT_GRANTS,
  validateQuestion,
} from "@claimgate/core";
import { StoreError } from "@claimgate/store";
import * as z from "zod";
import { findConditionInputs } from "./condition-inputs.ts";
import { getTenantPolicy } from "./tenant-policy.ts";
import { defineView, maySomewhere, type ViewContext } from "./view.ts";

/** Each alternative is decided again at every depth, and is a step of the answer. */
const MAX_ALTERNATIVES = 100;

const NO_USER_RULES = "Rules that name a user are left out: only the platform's admins see those.";
const NO_MEMBERSHIPS = "Stored memberships are left out: you may not list them.";

const names = z.array(nameSchema).max(1000);

const identitySchema = strictObject({
  subject: nameSchema,
  roles: names.optional(),
  workspace: nameSchema.optional(),
  memberships: z.record(nameSchema, names).optional(),
  scopes: names.optional(),
  scopesWorkspace: nameSchema.optional(),
  via: z.enum(["jwt", "api_key", "token", "introspection", "custom"]).optional(),
  department: nameSchema.optional(),
  claims: z.looseObject({}).optional(),
});

const questionSchema = z
  .union([nameSchema, z.looseObject({})])
  .superRefine((question, context) => {
    const problem = validateQuestion(question);
    if (problem) {
      context.addIssue({
        code: "custom",
        path: [...problem.path],
        message: problem.message,
        params: { hint: problem.hint },
      });
    } else if (countAlternatives(question) > MAX_ALTERNATIVES) {
      context.addIssue({
        code: "custom",
        path: ["anyOf"],
        message: `has more than ${MAX_ALTERNATIVES} alternatives`,
      });
    }
  })
  .meta({ allOf: [{ $ref: "#/components/schemas/Question" }] });

export const explainView = defineView({
  summary:
    "Shows each step from an identity, with its stored memberships, to the policy's decision.",
  input: strictObject({
    identity: identitySchema.optional(),
    question: questionSchema,
    resourceInTarget: z
      .boolean()
      .optional()
      .describe(
        "Takes a resource that names no workspace to be the target's, as a recorded one was.",
      ),
  }),
  missingPermission(actor, { identity, question }) {
    if (actor.may("viewPlatform")) {
      return undefined;
    }
    const home = identity?.workspace;
    const target = (typeof question === "object" && parseWorkspace(question.workspace)) || home;
    const named = [target, home ?? target, ...Object.keys(identity?.memberships ?? {})];
    return named.every((workspace) => actor.may("viewMembers", workspace))
      ? undefined
      : "viewMembers";
  },
  async run(context, { identity: given, question, resourceInTarget }) {
    const { snapshot, actor, runtime } = context;
    const mayResolve = given !== undefined && maySomewhere(actor, "viewMembers");
    const identity = mayResolve
      ? { ...given, ...(await addVisibleMemberships(context, given)), via: given.via }
      : given;
    const policy = actor.may("viewPlatform")
      ? { snapshot, hidesUsers: false }
      : getTenantPolicy(snapshot);
    const { steps, explanation, ...trace } = traceDecision(
      resourceInTarget ? relaxResourceCheck(policy.snapshot) : policy.snapshot,
      identity,
      question as Question,
    );
    const lacksMemberships =
      runtime.store && !(mayResolve && actor.may("viewMembers", trace.decision.workspace));
    const caveats = given
      ? [policy.hidesUsers && NO_USER_RULES, lacksMemberships && NO_MEMBERSHIPS]
      : [];
    return {
      identity: identity && { ...identity, claims: undefined, credentialMemberships: undefined },
      ...trace,
      explanation: [explanation, ...caveats.filter(Boolean)].join(" "),
      /** Whether something was left out that could change the decision. */
      isPartial: caveats.some(Boolean),
      /** What the conditions that failed read. */
      needs: trace.decision.allowed ? undefined : findConditionInputs(snapshot.model, steps),
      steps: steps.map((step) => ({
        ...step,
        rules: step.rules.map(({ path, text }) => ({ path: formatPath(path), text })),
      })),
    };
  },
});

/** A record keeps only a resource's id, for which `strict` or `ofResource` would deny it. */
function relaxResourceCheck({ model, document }: Snapshot): Snapshot {
  return createSnapshot(
    { ...model, strict: false, ofResource: undefined, warn: undefined },
    document,
  );
}

function countAlternatives(question: string | QuestionParts): number {
  const alternatives = typeof question === "string" ? [] : (question.anyOf ?? []);
  return alternatives.reduce((count, inner) => count + 1 + countAlternatives(inner), 0);
}

/** An identity with its stored memberships, in the workspaces whose members the caller may list. */
async function addVisibleMemberships(
  { runtime: { store }, actor, runOperation }: ViewContext,
  given: Identity,
): Promise<Identity> {
  if (runOperation !== undefined) {
    return (await runOperation("resolve", { identity: given })) as Identity;
  }
  if (store === undefined) {
    return given;
  }
  const whole = await Promise.resolve(store.addMemberships(given)).catch(() => {
    throw new StoreError("store_unavailable", "The repository cannot be read.");
  });
  const isVisible = (workspace: string) => actor.may("viewMembers", workspace);
  const visible = Object.entries(whole.memberships ?? {}).filter(([name]) => isVisible(name));
  const identity = {
    ...given,
    memberships: { ...given.memberships, ...Object.fromEntries(visible) },
    [TENANT_GRANTS]: (name: string) => (isVisible(name) ? getTenantGrants(whole, name) : undefined),
  };
  return identity;
}
