import { traceDecision } from "@claimgate/analysis";
import {
  formatPath,
  type Identity,
  nameSchema,
  parseWorkspace,
  type Question,
  type QuestionParts,
  strictObject,
  validateQuestion,
} from "@claimgate/core";
import * as z from "zod";
import { getTenantPolicy } from "./tenant-policy.ts";
import { defineView, maySomewhere } from "./view.ts";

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
  input: strictObject({ identity: identitySchema.optional(), question: questionSchema }),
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
  async run({ snapshot, actor, runOperation }, { identity: given, question }) {
    const resolve = given && maySomewhere(actor, "viewMembers") ? runOperation : undefined;
    const identity = resolve
      ? ((await resolve("resolve", { identity: given })) as Identity)
      : given;
    const policy = actor.may("viewPlatform")
      ? { snapshot, hidesUsers: false }
      : getTenantPolicy(snapshot);
    const { steps, explanation, ...trace } = traceDecision(
      policy.snapshot,
      identity,
      question as Question,
    );
    const lacksMemberships =
      runOperation && !(resolve && actor.may("viewMembers", trace.decision.workspace));
    const caveats = given
      ? [policy.hidesUsers && NO_USER_RULES, lacksMemberships && NO_MEMBERSHIPS]
      : [];
    return {
      identity: identity && { ...identity, claims: undefined },
      ...trace,
      explanation: [explanation, ...caveats.filter(Boolean)].join(" "),
      /** Whether something was left out that could change the decision. */
      isPartial: caveats.some(Boolean),
      steps: steps.map((step) => ({
        ...step,
        rules: step.rules.map(({ path, text }) => ({ path: formatPath(path), text })),
      })),
    };
  },
});

function countAlternatives(question: string | QuestionParts): number {
  const alternatives = typeof question === "string" ? [] : (question.anyOf ?? []);
  return alternatives.reduce((count, inner) => count + 1 + countAlternatives(inner), 0);
}
