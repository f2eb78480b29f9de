import { MAX_NAME_LENGTH } from "@claimgate/core";
import type { AuditRecord } from "@claimgate/gate";
import type { Engine } from "../database/engine.ts";
import type { AuditRow } from "../database/tables.ts";

/** Under load many records share a millisecond. */
let lastTime = { text: "", ms: Number.NaN };

/**
 * A record as a row. Throws for one that no database would take, so that it cannot hold up a batch
 * for good.
 */
export function toAuditRow(record: AuditRecord, engine: Engine): AuditRow {
  if (record.time !== lastTime.text) {
    lastTime = { text: record.time, ms: Date.parse(record.time) };
  }
  if (Number.isNaN(lastTime.ms) || typeof record.id !== "string") {
    throw new TypeError("an audit record needs an id and a time");
  }
  const { subject, workspace, method, traceId } = record;
  return {
    time: lastTime.ms,
    id: toSearchable(record.id, engine),
    subject: subject === undefined ? null : toSearchable(subject, engine),
    workspace: workspace === undefined ? null : toSearchable(workspace, engine),
    denied: record.outcome === "allow" ? 0 : 1,
    reason: toSearchable(record.reason.kind, engine),
    method: method === undefined ? null : toSearchable(method, engine),
    trace_id: traceId === undefined ? null : toSearchable(traceId, engine),
    record: escapeForeign(JSON.stringify(record), engine),
  };
}

/**
 * A name as a column holds it. PostgreSQL takes no NUL in a text, and no long text in an index. The
 * record itself keeps the whole name.
 */
export function toSearchable(name: string, engine: Engine): string {
  const cut = String(name).slice(0, MAX_NAME_LENGTH);
  const text = cut.includes("\0") ? cut.replaceAll("\0", "\uFFFD") : cut;
  // Doubling the backslashes keeps a name that spells an escape apart from the name that it spells.
  return engine.foreignCharacters ? escapeForeign(text.replaceAll("\\", "\\\\"), engine) : text;
}

/** Writes the characters that the database's encoding lacks as JSON escapes. */
export function escapeForeign(text: string, { foreignCharacters }: Engine): string {
  const toEscape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return foreignCharacters ? text.replace(foreignCharacters, toEscape) : text;
}
