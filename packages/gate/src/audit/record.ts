import { randomUUID } from "node:crypto";
import {
  getMembership,
  getTenantGrants,
  type Identity,
  type Question,
  type QuestionObject,
  type Reason,
  type Snapshot,
  validateQuestion,
} from "@claimgate/core";
import { getRevision } from "../policy/revision.ts";
import { type DecisionSource, getTraceId } from "../request/context.ts";
import type { RefusalReason } from "../request/refusal.ts";
import type { RoutePattern } from "../request/request-reader.ts";
import { redactSecrets, toRecordedQuestion } from "../secrets/redact.ts";

/** A governance step or a hook that was passed. */
export interface PolicyAllow {
  readonly kind: "policy_allow";
  readonly policy: string;
}

/** Why an admin operation is in the trail. */
export interface AdminChange {
  readonly kind: "admin_change";
  /** Such as `keys.create`. */
  readonly operation: string;
  /** The names that the operation was given. */
  readonly details: Readonly<Record<string, unknown>>;
}

/** Why an admin operation was refused to a caller. */
export interface AdminRefused {
  readonly kind: "admin_refused";
  readonly operation: string;
  readonly problem: string;
  /** The names that the operation was given. */
  readonly details?: Readonly<Record<string, unknown>>;
}

/**
 * One decision, failed authentication or admin operation. It holds no credential, claim, argument
 * or resource.
 */
export interface AuditRecord {
  readonly id: string;
  /** ISO 8601, in UTC. */
  readonly time: string;
  readonly traceId: string;
  readonly subject?: string;
  readonly issuer?: string;
  readonly actors?: Identity["actors"];
  /** The roles that the caller holds at home. */
  readonly roles: readonly string[];
  /** The caller's own workspace. */
  readonly home?: string;
  /** The caller's memberships in the target and in the platform workspace. */
  readonly memberships?: Identity["memberships"];
  /** The roles of the target's own making that the caller holds there. */
  readonly workspaceRoles?: readonly string[];
  readonly scopes?: readonly string[];
  /** The one workspace in which the scopes count, if the provider issued them for one. */
  readonly scopesWorkspace?: string;
  /** The kind of credential, unless it is a JWT. */
  readonly via?: Identity["via"];
  readonly department?: string;
  /** The target. */
  readonly workspace?: string;
  readonly persona?: string;
  /** The RPC or MCP method that was called. */
  readonly method?: string;
  /** The HTTP route that was matched, with its pattern. */
  readonly route?: RoutePattern;
  /** Without `arguments` and a route's query. Of a resource only the `id` is kept. */
  readonly question?: Omit<QuestionObject, "arguments">;
  readonly outcome: "allow" | "deny";
  readonly reason: Reason | RefusalReason | AdminChange | AdminRefused;
  /** Set if shadow mode let this denial through. */
  readonly shadow?: true;
  readonly passed: readonly PolicyAllow[];
  /** A hash of the policy that decided. */
  readonly policyRevision: string;
}

/** What a record is made from. */
export interface AuditInput {
  readonly allowed: boolean;
  readonly reason: AuditRecord["reason"];
  readonly identity: Identity | undefined;
  readonly source: DecisionSource;
  readonly passed: readonly PolicyAllow[];
  readonly question?: Question;
  readonly workspace?: string | undefined;
  readonly persona?: string | undefined;
  readonly shadow?: boolean;
}

/**
 * Makes the record of a finding. What does not apply is `undefined`, so that all records have one
 * shape.
 */
export function createRecord(snapshot: Snapshot, finding: AuditInput): AuditRecord {
  const { identity, source, workspace, reason } = finding;
  const asked =
    validateQuestion(finding.question) === undefined
      ? toRecordedQuestion(finding.question)
      : undefined;
  const question = redactSecrets(asked, snapshot);
  return {
    id: randomUUID(),
    time: formatNow(),
    traceId: getTraceId(question, source),
    subject: identity?.subject,
    issuer: identity?.issuer,
    actors: identity?.actors,
    roles: identity?.roles ?? [],
    home: identity?.workspace,
    memberships:
      identity?.memberships &&
      pickMemberships(identity, [workspace, snapshot.model.roles.platformWorkspace]),
    workspaceRoles: identity && getTenantGrants(identity, workspace)?.roles.map(({ name }) => name),
    scopes: identity?.scopes,
    scopesWorkspace: identity?.scopesWorkspace,
    via: identity?.via === "jwt" ? undefined : identity?.via,
    department: identity?.department,
    workspace: redactSecrets(workspace, snapshot),
    persona: finding.persona,
    method: redactSecrets(source.method, snapshot),
    route: source.route && {
      method: source.route.method,
      path: redactSecrets(source.route.path, snapshot),
    },
    question,
    outcome: finding.allowed ? "allow" : "deny",
    reason: redactSecrets(reason, snapshot),
    shadow: finding.shadow || undefined,
    passed: finding.passed,
    policyRevision: getRevision(snapshot),
  };
}

let clock = { ms: 0, text: "" };

/** Under load many records share a millisecond, and formatting it is dear. */
function formatNow(): string {
  const ms = Date.now();
  if (ms !== clock.ms) {
    clock = { ms, text: new Date(ms).toISOString() };
  }
  return clock.text;
}

function pickMemberships(
  identity: Identity,
  workspaces: readonly (string | undefined)[],
): Identity["memberships"] {
  const entries = workspaces.flatMap((workspace) => {
    const roles = getMembership(identity, workspace);
    return roles === undefined ? [] : [[workspace, roles]];
  });
  return Object.fromEntries(entries);
}
