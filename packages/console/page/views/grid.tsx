import type { Result } from "../session/api.ts";

export const KINDS = { capability: "Capabilities", method: "Methods", tool: "Tools" };
export const MARKS = {
  yes: ["✓", "allowed", "good"],
  if: ["if", "conditional", "mixed"],
  no: ["–", "denied", "bad"],
} as const;
const MOVES: Readonly<Record<string, [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export type Kind = keyof typeof KINDS;
export type Chosen = { row: string; column: string };

/** The cells of a matrix, which the arrow keys move between. */
export function Grid({
  kind,
  data,
  chosen,
  setChosen,
}: {
  kind: Kind;
  data: Result<"matrix.list">;
  chosen?: Chosen;
  setChosen(cell: Chosen): void;
}) {
  const { columns, workspaceColumns, items } = data;
  // One stop for the Tab key, and not one for each cell.
  const stop =
    chosen && columns.includes(chosen.column) && items.some(({ name }) => name === chosen.row)
      ? chosen
      : { row: items[0]?.name, column: columns[0] };
  const move = (
    event: KeyboardEvent & { currentTarget: HTMLElement },
    row: number,
    column: number,
  ) => {
    const [down, right] = MOVES[event.key] ?? [];
    if (down === undefined || right === undefined) {
      return;
    }
    event.preventDefault();
    event.currentTarget
      .closest("tbody")
      ?.rows[row + down]?.querySelectorAll("button")
      [column + right]?.focus();
  };
  return (
    <div class="scroll">
      <table class="grid">
        <thead>
          <tr>
            <th scope="col">{KINDS[kind]}</th>
            {columns.map((column) => (
              <th
                key={column}
                scope="col"
                title={
                  workspaceColumns?.includes(column) ? `${column}, the workspace's own` : column
                }
                class={workspaceColumns?.includes(column) ? "own" : undefined}
              >
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map(({ name: row, cells }, rowAt) => (
            <tr key={row}>
              <th scope="row">
                <code>{row}</code>
              </th>
              {columns.map((column, at) => {
                const access = cells[at] ?? "no";
                const isAt = (cell?: Partial<Chosen>) =>
                  cell?.row === row && cell.column === column;
                return (
                  <td key={column}>
                    <button
                      type="button"
                      class={`cell ${access}`}
                      aria-label={`${column}, ${row}: ${MARKS[access][1]}${access === "if" ? ", only if its condition holds" : ""}`}
                      aria-pressed={isAt(chosen)}
                      tabIndex={isAt(stop) ? 0 : -1}
                      onClick={() => setChosen({ row, column })}
                      onKeyDown={(event) => move(event, rowAt, at)}
                    >
                      {MARKS[access][0]}
                    </button>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
