import { formatCsvRow } from "@claimgate/analysis";
import { safe } from "./terminal.ts";

/** Rows of cells. The first row is the heading. */
export type Table = readonly (readonly string[])[];

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

/** Columns that line up on a terminal. */
export function asText(table: Table): string[] {
  const rows = table.map((row) => row.map(safe));
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, measureWidth(row[column] ?? "")), 0),
  );
  const pad = (cell: string, column: number) =>
    cell + " ".repeat((widths[column] ?? 0) - measureWidth(cell));
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

function measureWidth(text: string): number {
  return /^[ -~]*$/.test(text)
    ? text.length
    : [...text.replace(/\p{M}/gu, "").replace(WIDE, "..")].length;
}

/** A Markdown table in which no cell is markup. */
export function asMarkdown([heading = [], ...rows]: Table): string[] {
  const line = (cells: readonly string[]) => `| ${cells.join(" | ")} |`;
  const escaped = (row: readonly string[]) => line(row.map(escapeMarkdown));
  return [escaped(heading), line(heading.map(() => "---")), ...rows.map(escaped)];
}

function escapeMarkdown(text: string): string {
  const entities: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };
  // An underscore inside a word is no emphasis.
  return safe(text).replace(
    /[\\|`*[\]~$<>&]|(?<![a-z\d])_|_(?![a-z\d])/gi,
    (mark) => entities[mark] ?? `\\${mark}`,
  );
}

/** CSV in which no cell is a formula. */
export function asCsv(table: Table): string[] {
  return table.map((row) => formatCsvRow(row, safe));
}
