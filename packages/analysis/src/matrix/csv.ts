const FORMULA = /^[\s\p{Cf}\p{Cc}]*[=+\-@＝＋－＠]|^[\t\r\n]/u;

/**
 * One RFC 4180 line. An apostrophe keeps a spreadsheet from running a cell as a formula.
 * `escapeControls` must replace every tab and line break.
 */
export function formatCsvRow(
  cells: readonly string[],
  escapeControls: (text: string) => string,
): string {
  const formatCell = (cell: string) => {
    // Where the list separator is a semicolon, a spreadsheet starts a cell after one, quoted or
    // not.
    const text = escapeControls(FORMULA.test(cell) ? `'${cell}` : cell).replace(
      /;(?=[\s"]*[=+\-@])/g,
      ";'",
    );
    return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return cells.map(formatCell).join(",");
}
