import type { AuditRecord } from "@claimgate/gate";
import { useState } from "preact/hooks";
import { formatCsvRow } from "../../../analysis/src/matrix/csv.ts";
import { describeRecord, describeRoute } from "../parts/record-text.ts";
import { listItems } from "../session/api.ts";
import { useSession } from "../session/hooks.ts";

const MAX_ROWS = 50_000;
/** Without it, Excel reads the file in a legacy code page. */
const BYTE_ORDER_MARK = "\ufeff";

const COLUMNS: Readonly<Record<string, (record: AuditRecord) => string | undefined>> = {
  Time: ({ time }) => time,
  Outcome: ({ outcome, shadow }) => (shadow ? `${outcome} (shadow)` : outcome),
  Subject: ({ subject }) => subject,
  Workspace: ({ workspace }) => workspace,
  "What happened": describeRecord,
  Route: describeRoute,
  Reason: ({ reason }) => reason.kind,
  "Trace id": ({ traceId }) => traceId,
};

/** Saves the records that match a filter as CSV. `notice` tells of a failure or of a cut. */
export function useExport(filter: object) {
  const { call } = useSession();
  const [state, setState] = useState<{ isBusy?: boolean; notice?: string }>({});
  async function save() {
    if (state.isBusy) {
      return;
    }
    setState({ isBusy: true });
    try {
      const records = await listItems(call, "audit.list", filter, MAX_ROWS + 1);
      download(toCsv(records.slice(0, MAX_ROWS)));
      const notice = `The file has only the latest ${MAX_ROWS.toLocaleString()} records. Narrow the filter to get the others.`;
      setState(records.length > MAX_ROWS ? { notice } : {});
    } catch (error) {
      setState({ notice: (error as Error).message });
    }
  }
  return { ...state, save };
}

function toCsv(records: readonly AuditRecord[]): string {
  const rows = records.map((record) =>
    Object.values(COLUMNS).map((read) => String(read(record) ?? "")),
  );
  const escapeControls = (text: string) => text.replace(/[\p{Cc}\u2028\u2029]/gu, "\ufffd");
  return [Object.keys(COLUMNS), ...rows]
    .map((row) => `${formatCsvRow(row, escapeControls)}\r\n`)
    .join("");
}

function download(csv: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([BYTE_ORDER_MARK, csv], { type: "text/csv" }));
  link.download = "decisions.csv";
  link.click();
  URL.revokeObjectURL(link.href);
}
