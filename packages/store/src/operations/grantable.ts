import { strictObject } from "@claimgate/core";
import { compileTenantRole } from "@claimgate/gate";
import * as z from "zod";
import { createKeyIdentity } from "../model/identities.ts";
import type { Assignment } from "../rights/grantor.ts";
import { pause } from "../time-slice.ts";
import { listAllCapabilities } from "./capabilities.ts";
import { type Context, defineOperation, field } from "./operation.ts";
import { pageFields, paginate } from "./paging.ts";
import { listOfferedRoles } from "./role-listings.ts";
import type { Grantable } from "./types.ts";

interface Candidate extends Omit<Grantable, "problem"> {
  toAssignment(): Assignment;
}

/** Each kind is shown to whoever may view roles, or give that kind. */
const KINDS = {
  capability: { permission: "editRoles", list: listCapabilities },
  role: { permission: "editMembers", list: listRoles },
  scope: { permission: "createKeys", list: listScopes },
} as const;

/** Says what the caller may give, and why not. */
export const grantable = defineOperation({
  summary:
    "Lists a workspace's capabilities, roles and scopes, each with why the caller may not give it.",
  mode: "read",
  input: strictObject({
    workspace: field.name,
    kind: z.enum(["capability", "role", "scope"]).optional(),
    ...pageFields,
  }),
  async run(context, input) {
    const { actor } = context;
    const { workspace } = input;
    const asked = input.kind === undefined ? Object.values(KINDS) : [KINDS[input.kind]];
    const shown = asked.filter(
      ({ permission }) => actor.may(permission, workspace) || actor.may("viewRoles", workspace),
    );
    if (shown.length === 0) {
      actor.assertPermission("viewRoles", workspace);
    }
    const candidates: Candidate[] = [];
    for (const { list } of shown) {
      candidates.push(...(await list(context, workspace)));
    }
    const page = paginate(candidates, input);
    const items: Grantable[] = [];
    for (const { toAssignment, ...item } of page.items) {
      items.push({ ...item, problem: actor.findGrantProblem(toAssignment(), workspace) });
      await pause();
    }
    return { ...page, items };
  },
});

async function listCapabilities(context: Context, workspace: string): Promise<Candidate[]> {
  return (await listAllCapabilities(context, workspace)).map(({ source, ...capability }) => {
    const names = [capability.name];
    const grant = {
      text: "*",
      declared: source === "file" ? names : [],
      own: source === "file" ? [] : names,
    };
    const compile = () =>
      compileTenantRole(
        "",
        { priority: -Infinity, grants: [grant] },
        context.snapshot.model.functions,
      );
    return { kind: "capability", ...capability, toAssignment: () => ({ roles: [compile()] }) };
  });
}

async function listRoles(context: Context, workspace: string): Promise<Candidate[]> {
  const offered = (await listOfferedRoles(context, workspace)).filter(
    ({ isShadowed }) => !isShadowed,
  );
  return offered.map(({ name, isTemplate, compile }) => ({
    kind: "role",
    name,
    template: isTemplate,
    toAssignment: () => ({ roles: [compile()] }),
  }));
}

async function listScopes({ snapshot }: Context, workspace: string): Promise<Candidate[]> {
  return [...snapshot.model.scopes.keys()].map((name) => ({
    kind: "scope",
    name,
    toAssignment: () => ({
      scopes: [name],
      roles: snapshot.mapScopesToRoles([name]),
      key: createKeyIdentity(
        { id: "", workspace, scopes: JSON.stringify([name]), expires_at: null },
        snapshot,
      ),
    }),
  }));
}
