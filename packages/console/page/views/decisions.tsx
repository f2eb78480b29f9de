import type { AuditRecord } from "@claimgate/gate";
import { useState } from "preact/hooks";
import { Field } from "../parts/field.tsx";
import { Listing } from "../parts/listing.tsx";
import { Badge, Heading, Loaded, Outcome } from "../parts/states.tsx";
import { describeQuestion, describeTime } from "../parts/text.ts";
import { useDebounced, useListing, useQuery, useSession } from "../session/hooks.ts";
import { Chart, Reasons } from "./chart.tsx";

const PERIODS = [
  ["1", "Last hour"],
  ["24", "Last 24 hours"],
  ["168", "Last 7 days"],
  ["720", "Last 30 days"],
  ["8760", "Last year"],
] as const;
const OUTCOMES = [
  ["", "Any"],
  ["allow", "Allowed"],
  ["deny", "Denied"],
] as const;
const CONSOLE_READS = [
  ["", "Hidden"],
  ["shown", "Shown"],
] as const;
const HOUR_MS = 3_600_000;

export const FIRST_FILTERS = {
  hours: "24",
  outcome: "",
  subject: "",
  workspace: "",
  consoleReads: "",
};

interface DecisionsProps {
  /** Kept outside, so that they outlast a visit to Explain. */
  readonly filters: typeof FIRST_FILTERS;
  readonly setFilters: (filters: typeof FIRST_FILTERS) => void;
  readonly onOpen: ((record: AuditRecord) => void) | undefined;
}

export function Decisions({ filters, setFilters, onOpen }: DecisionsProps) {
  const { me, may } = useSession();
  const [now, setNow] = useState(Date.now);
  const { hours, outcome, subject, workspace, consoleReads } = filters;
  const bound = (name: keyof typeof filters) => ({
    initial: filters[name],
    onChange: (value: string) => setFilters({ ...filters, [name]: value }),
  });
  const filter = {
    from: new Date(now - Number(hours) * HOUR_MS).toISOString(),
    outcome: outcome || undefined,
    subject: useDebounced(subject).trim() || undefined,
    workspace: useDebounced(workspace).trim() || undefined,
    hideConsoleReads: consoleReads === "",
  };
  const own = me.workspaces
    .filter(({ name }) => may("viewAudit", name))
    .map(({ name }) => [name, name] as const);
  const summary = useQuery("audit.summarize", filter);
  return (
    <>
      <Heading title="Decisions" about="The audit trail. Open a row to see why.">
        <button type="button" onClick={() => setNow(Date.now())}>
          Refresh
        </button>
      </Heading>
      <div class="toolbar">
        <Field label="Period" choices={PERIODS} {...bound("hours")} />
        <Field label="Outcome" choices={OUTCOMES} {...bound("outcome")} />
        <Field label="Subject" type="search" placeholder="Anyone" {...bound("subject")} />
        <Field
          label="Workspace"
          placeholder="All workspaces"
          choices={may("viewAudit") ? undefined : [["", "All of yours"], ...own]}
          {...bound("workspace")}
        />
        <Field label="Console reads" choices={CONSOLE_READS} {...bound("consoleReads")} />
      </div>
      <div class="overview">
        <Loaded query={summary}>
          {({ buckets, reasons }) => (
            <div class="split even">
              <section class="card">
                <Chart buckets={buckets} />
              </section>
              <section class="card">
                <Reasons reasons={reasons} />
              </section>
            </div>
          )}
        </Loaded>
      </div>
      <Listing
        query={useListing("audit.list", filter)}
        empty="No decision matches. The gate records them here when its audit option is store.audit."
        onRow={onOpen}
        columns={{
          Time: ({ time }) => (
            <time class="muted" dateTime={time}>
              {describeTime(time)}
            </time>
          ),
          Outcome: (record) => (
            <>
              <Outcome allowed={record.outcome === "allow"} />{" "}
              {record.shadow && <Badge tone="mixed">shadow</Badge>}
            </>
          ),
          Subject: (record) => record.subject ?? <span class="muted">none</span>,
          Workspace: (record) => record.workspace,
          Question: (record) => <code>{describeRequest(record)}</code>,
          Reason: ({ reason }) => <span class="muted">{reason.kind}</span>,
          Actions: () =>
            onOpen && (
              <button type="button" class="quiet">
                Explain
              </button>
            ),
        }}
      />
    </>
  );
}

function describeRequest({ question, method, reason }: AuditRecord): string {
  if ("operation" in reason) {
    return reason.operation;
  }
  const { workspace: _, traceId: __, ...parts } = question ?? {};
  return method ?? describeQuestion(parts);
}
