import { AUDIT_COLUMNS, type AuditRow } from "./tables.ts";

const ROWS_PER_TEXT = 32;

/**
 * Audit rows that wait to be written together. They are held as a few long texts, which cost the
 * garbage collector and the copy to a thread far less than objects do. NUL separates the values,
 * since no column holds one.
 */
export class AuditBatch {
  size = 0;
  readonly #texts: string[] = [];
  #latest: (string | number)[] = [];

  add(row: AuditRow): void {
    this.#latest.push(
      row.time,
      row.id,
      markText(row.subject),
      markText(row.workspace),
      row.denied,
      row.reason,
      markText(row.method),
      markText(row.trace_id),
      row.record,
    );
    if (++this.size % ROWS_PER_TEXT === 0) {
      this.#pack();
    }
  }

  /** The rows in the form that `UNPACK_SOURCE` reads. */
  toTexts(): readonly string[] {
    this.#pack();
    return this.#texts;
  }

  toRows(): AuditRow[] {
    const rows: AuditRow[] = [];
    for (const text of this.toTexts()) {
      const values = text.split("\0");
      while (values.length > 0) {
        const [time, id = "", subject, workspace, denied, reason = "", method, trace, record = ""] =
          values.splice(0, AUDIT_COLUMNS.length);
        rows.push({
          time: Number(time),
          id,
          subject: unmarkText(subject),
          workspace: unmarkText(workspace),
          denied: denied === "1" ? 1 : 0,
          reason,
          method: unmarkText(method),
          trace_id: unmarkText(trace),
          record,
        });
      }
    }
    return rows;
  }

  #pack(): void {
    if (this.#latest.length > 0) {
      this.#texts.push(this.#latest.join("\0"));
      this.#latest = [];
    }
  }
}

/** `toRows` for a worker thread: a function that calls `insert` with the columns of each row. */
export const UNPACK_SOURCE = `(text, insert) => {
  const values = text.split("\\0");
  const unmark = (value) => (value === "" ? null : value.slice(1));
  for (let at = 0; at < values.length; at += ${AUDIT_COLUMNS.length}) {
    const [time, id, subject, workspace, denied, reason, method, trace, record] = values.slice(at, at + ${AUDIT_COLUMNS.length});
    insert(Number(time), id, unmark(subject), unmark(workspace), Number(denied), reason, unmark(method), unmark(trace), record);
  }
}`;

/** A mark tells an empty text from no value. */
function markText(text: string | null): string {
  return text === null ? "" : `=${text}`;
}

function unmarkText(value = ""): string | null {
  return value === "" ? null : value.slice(1);
}
