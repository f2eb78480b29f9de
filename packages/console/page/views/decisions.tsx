import type { AuditRecord } from "@claimgate/gate";
import { useState } from "preact/hooks";
import { Field } from "../parts/field.tsx";
import { Listing } from "../parts/listing.tsx";
import { describeRecord, describeRoute } from "../parts/record-text.ts";
import { Alert, Badge, Heading, Loaded, RecordOutcome } from "../parts/states.tsx";
import { describeTime } from "../parts/text.ts";
import { useWorkspaceNames } from "../parts/workspace.tsx";
import { useDebounced, useListing, useQuery, useSession } from "../session/hooks.ts";
import { Chart, Reasons } from "./chart.tsx";
import { useExport } from "./export.tsx";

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
  traceId: "",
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
  const traceId = useDebounced(filters.traceId).trim() || undefined;
  const filter = {
    traceId,
    // A change has a record of its own, with its real outcome.
    hideConsoleWrites: true,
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
  // Whoever has a trace id seldom knows its time.
  const listed = traceId === undefined ? filter : { ...filter, from: undefined };
  const exporting = useExport(listed);
  const workspaces = useWorkspaceNames(workspace, may("viewAudit"));
  return (
    <>
      <Heading title="Decisions" about="The audit trail. Open a row to see why.">
        <div class="buttons">
          <button type="button" aria-disabled={exporting.isBusy} onClick={exporting.save}>
            Export CSV
          </button>
          <button type="button" onClick={() => setNow(Date.now())}>
            Refresh
          </button>
        </div>
      </Heading>
      <Alert>{exporting.notice}</Alert>
      <div class="toolbar many">
        <Field label="Period" choices={PERIODS} {...bound("hours")} />
        <Field label="Outcome" choices={OUTCOMES} {...bound("outcome")} />
        <Field label="Subject" type="search" placeholder="Anyone" {...bound("subject")} />
        <Field
          label="Workspace"
          placeholder="All workspaces"
          choices={may("viewAudit") ? undefined : [["", "All of yours"], ...own]}
          suggestions={may("viewAudit") ? workspaces : undefined}
          {...bound("workspace")}
        />
        <Field label="Trace id" type="search" placeholder="Any" {...bound("traceId")} />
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
        query={useListing("audit.list", listed)}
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
              <RecordOutcome record={record} />{" "}
              {record.shadow && <Badge tone="mixed">shadow</Badge>}
            </>
          ),
          Subject: (record) =>
            record.subject ?? (
              <span class="muted">
                {record.reason.kind === "admin_change" ? "the\u00a0app" : "none"}
              </span>
            ),
          Workspace: (record) => record.workspace,
          "What happened": (record) => (
            <>
              {describeRecord(record)}
              {record.route && <small class="muted">{describeRoute(record)}</small>}
            </>
          ),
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
