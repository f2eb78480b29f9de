import { canAccessWorkspace, createContext, type Identity, type Snapshot } from "@claimgate/core";
import { escapesDeny, liftsDeny, liftsOwnDeny } from "./entities.ts";
import { listApprovedScopes } from "./escalation.ts";
import type { Assignment, Grantor } from "./grantor.ts";
import { escapesPersona, widensOwnPersona, widensPersona } from "./personas.ts";

type Workspaces = readonly (string | undefined)[];

/** Words for what a key could reach in one of these workspaces, and its maker is kept from. */
export function findKeyEscape(
  grantor: Grantor,
  { key, scopes = [] }: Assignment,
  workspaces: Workspaces,
): string | undefined {
  if (key === undefined) {
    return undefined;
  }
  const { model } = grantor.snapshot;
  const approved = listApprovedScopes(model, scopes);
  const isApproved = scopes.every((scope) => approved.includes(scope));
  for (const workspace of workspaces) {
    const maker = createContext(model, grantor.identity, { workspace });
    const holder = createContext(model, key, { workspace });
    if (escapesDeny(model, maker, holder)) {
      return "an entity that the caller is denied";
    }
    if (canAccessWorkspace(model, holder) && escapesPersona(grantor, maker, holder, isApproved)) {
      return `the persona ${JSON.stringify(holder.persona?.view.name)}, which allows more than the caller's`;
    }
  }
  return undefined;
}

/** Whether a caller is less restricted `after` than `before`, in one of these workspaces. */
export function gainsByDropping(
  snapshot: Snapshot,
  before: Identity,
  after: Identity,
  workspaces: Workspaces,
): boolean {
  const { model } = snapshot;
  return workspaces.some((workspace) => {
    const was = createContext(model, before, { workspace });
    const is = createContext(model, after, { workspace });
    return liftsOwnDeny(model, was, is) || widensOwnPersona(snapshot, was, is);
  });
}

/** Whether a member has, `after` a grantor took roles away, what that grantor could not give. */
export function gainsByWithdrawal(
  grantor: Grantor,
  before: Identity,
  after: Identity,
  workspace: string,
): boolean {
  const { model } = grantor.snapshot;
  const context = createContext(model, grantor.identity, { workspace });
  const was = createContext(model, before, { workspace });
  const is = createContext(model, after, { workspace });
  return (
    (!grantor.definesPlatform && liftsDeny(model, context, was, is)) ||
    widensPersona(grantor, context, was, is)
  );
}
