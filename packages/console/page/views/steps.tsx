import type { Decision } from "@claimgate/core";
import type { AuditRecord } from "@claimgate/gate";
import { explain } from "../../../core/src/explain.ts";
import { describeRecord, describeRoute } from "../parts/record-text.ts";
import { Names, Outcome, RecordOutcome, Rules, Source } from "../parts/states.tsx";
import { describeQuestion, describeTime, stripVerdict } from "../parts/text.ts";
import type { Result } from "../session/api.ts";
import { useQuery, useSession } from "../session/hooks.ts";

/** The way to a decision. */
export function Steps({ trace }: { trace: Result<"explain"> }) {
  const { identity, activeRoles, workspaceRoles, steps, decision, explanation } = trace;
  const { persona, workspace, allowed, reason } = decision;
  const personas = useQuery(
    "personas.list",
    useSession().may("viewPlatform") && persona ? { limit: 1000 } : undefined,
  ).data?.items;
  const source = personas?.find(({ name }) => name === persona)?.source;
  const memberships = Object.entries(identity?.memberships ?? {}).flatMap(([name, roles]) =>
    roles.map((role) => `${role} in ${name}`),
  );
  const ownMemberships = workspaceRoles.map((role) => `${role} in ${workspace}`);
  // A workspace's role may have the name of one of the policy's.
  const held = [...new Set([...(identity?.roles ?? []), ...memberships, ...ownMemberships])];
  // A clone counts as its template, which often has the same name.
  const policyRoles = activeRoles.filter(
    (role) =>
      !workspaceRoles.includes(role) ||
      memberships.includes(`${role} in ${workspace}`) ||
      identity?.roles?.includes(role),
  );
  return (
    <div class="stack">
      <div class={`verdict ${allowed ? "good" : "bad"}`}>
        <strong>{allowed ? "Allowed" : "Denied"}</strong> <code>{reason.kind}</code>
        <p>{stripVerdict(explanation)}</p>
      </div>
      <ol class="steps">
        <li>
          <h3>Caller</h3>
          {identity ? (
            <p>
              <code>{identity.subject}</code>
              {identity.workspace && (
                <>
                  {" "}
                  at home in <code>{identity.workspace}</code>
                </>
              )}
            </p>
          ) : (
            <p>Anonymous</p>
          )}
        </li>
        <li>
          <h3>Roles held</h3>
          <Names names={held} />
        </li>
        <li>
          <h3>Active{workspace !== undefined && ` in ${workspace}`}</h3>
          {(policyRoles.length > 0 || workspaceRoles.length === 0) && <Names names={policyRoles} />}
          {workspaceRoles.length > 0 && (
            <p>
              <Names names={workspaceRoles} /> <span class="muted">defined by this workspace</span>
            </p>
          )}
        </li>
        <li>
          <h3>Persona</h3>
          <p>
            <Names names={persona === undefined ? [] : [persona]} />{" "}
            {source && <Source source={source} />}
          </p>
        </li>
        {steps.map(({ depth, part, allowed: passed, explanation: why, rules }, at) => (
          <li key={`${at} ${why}`} class={`${passed ? "good" : "bad"} ${depth > 0 ? "inner" : ""}`}>
            <h3>
              {describeQuestion(part)} <Outcome allowed={passed} />
            </h3>
            {why !== explanation && <p>{stripVerdict(why)}</p>}
            <Rules rules={rules} />
          </li>
        ))}
      </ol>
    </div>
  );
}

/** What the audit trail says, which may differ from today's answer. */
export function Recorded({ record }: { record: AuditRecord }) {
  const { time, outcome, reason, workspace, persona, question, traceId } = record;
  return (
    <section class="card stack">
      <h2>
        Recorded {describeTime(time)} <RecordOutcome record={record} /> <code>{reason.kind}</code>
      </h2>
      <p>
        {question
          ? stripVerdict(
              explain({ allowed: outcome === "allow", reason, workspace, persona } as Decision),
            )
          : describeRecord(record)}
      </p>
      <small class="muted">
        {record.route && `${describeRoute(record)}. `}Trace {traceId}.{" "}
        {question
          ? "A record holds no claims, arguments or resource attributes, and hooks and governance are not run again."
          : "This record asked the policy nothing."}
      </small>
    </section>
  );
}

/**
 * Says why a replay may contradict its record, before its verdict can be taken for the request's.
 */
export function Difference({ record, trace }: { record: AuditRecord; trace: Result<"explain"> }) {
  if (trace.decision.allowed === (record.outcome === "allow")) {
    return null;
  }
  const before = record.workspaceRoles ?? [];
  const now = trace.workspaceRoles;
  const hasOtherRoles = before.length !== now.length || before.some((role) => !now.includes(role));
  const list = (roles: readonly string[]) => roles.join(", ") || "none";
  return (
    <p class="warning">
      The request was {record.outcome === "allow" ? "allowed" : "denied"}. The answer below uses
      today's policy and roles, without hooks and governance.
      {hasOtherRoles &&
        ` Of the workspace's own roles, the caller then held ${list(before)} and now holds ${list(now)}.`}
    </p>
  );
}
