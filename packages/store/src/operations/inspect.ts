import { type Identity, strictObject } from "@claimgate/core";
import { findIdentityProblem } from "@claimgate/identity";
import * as z from "zod";
import { readMember } from "../cache/read-caller.ts";
import { defineOperation } from "./operation.ts";

const identitySchema = z.custom<Identity>().superRefine((identity, context) => {
  const message = findIdentityProblem(identity);
  if (message !== undefined) {
    context.addIssue({ code: "custom", message });
  }
});

/** Gives an identity the stored memberships that the actor may see. */
export const resolve = defineOperation({
  summary: "Gives an identity its stored memberships.",
  mode: "read",
  input: strictObject({ identity: identitySchema }),
  async run(context, { identity }) {
    const { actor, cache, snapshot } = context;
    actor.listVisible("viewMembers", undefined);
    const isVisible = (workspace: string) => actor.may("viewMembers", workspace);
    return (await readMember(context, cache.members, snapshot, identity, isVisible)).identity;
  },
});

/** Reports what no longer fits the policy. */
export const problems = defineOperation({
  summary: "Lists the stored things that the policy no longer fits.",
  mode: "read",
  input: strictObject({}),
  async run({ actor, cache }) {
    actor.assertPermission("viewPlatform");
    return { items: (await cache.findOrphans()).map((message) => ({ message })) };
  },
});
