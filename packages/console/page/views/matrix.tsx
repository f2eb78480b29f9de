import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Field } from "../parts/field.tsx";
import { Badge, Empty, Heading, Loaded, Pager, Rules } from "../parts/states.tsx";
import { stripVerdict } from "../parts/text.ts";
import { useWorkspace, type WorkspaceSelection } from "../parts/workspace.tsx";
import { useDebounced, useListing, useQuery, useSession } from "../session/hooks.ts";
import { type Chosen, Grid, KINDS, type Kind, MARKS } from "./grid.tsx";

const COLUMNS = 8;

/** The view of what each role gives. */
export function Matrix(selection: WorkspaceSelection) {
  const { workspace = null, picker } = useWorkspace(selection, "viewRoles", "The policy alone");
  const { may } = useSession();
  const [kind, setKind] = useState<Kind>("capability");
  const kinds = (Object.keys(KINDS) as Kind[]).filter(
    (each) => each !== "tool" || may("viewPlatform"),
  );
  return (
    <>
      <Heading title="Matrix" about="What each role or persona gives on its own.">
        <div class="tabs">
          {kinds.map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === kind}
              onClick={() => setKind(each)}
            >
              {KINDS[each]}
            </button>
          ))}
        </div>
      </Heading>
      <MatrixTable
        key={kind}
        kind={kind}
        workspace={workspace}
        picker={kind !== "tool" && picker}
      />
    </>
  );
}

interface Scope {
  readonly kind: Kind;
  readonly workspace: string | null;
}

function MatrixTable({ kind, workspace, picker }: Scope & { picker: ComponentChildren }) {
  const [search, setSearch] = useState("");
  const [columnText, setColumnText] = useState("");
  const columnSearch = useDebounced(columnText);
  const [shift, setShift] = useState({ columnSearch, workspace, first: 0 });
  const firstColumn =
    shift.columnSearch === columnSearch && shift.workspace === workspace ? shift.first : 0;
  const [chosen, setChosen] = useState<Chosen>();
  useEffect(() => setChosen(undefined), [workspace]);
  const query = useListing("matrix.list", {
    kind,
    workspace,
    search: useDebounced(search).trim(),
    columnSearch,
    firstColumn,
    columnLimit: COLUMNS,
  });
  const holders = kind === "tool" ? "Personas" : "Roles";
  const count = query.data?.columnCount ?? 0;
  const shiftTo = (first: number) =>
    first >= 0 && first < count ? () => setShift({ columnSearch, workspace, first }) : undefined;
  const columnPages = {
    number: 0,
    previous: shiftTo(firstColumn - COLUMNS),
    next: shiftTo(firstColumn + COLUMNS),
  };
  const empty = (
    <Empty>
      {search || columnText
        ? "Nothing matches."
        : `The policy has no ${KINDS[kind].toLowerCase()}, or no ${holders.toLowerCase()}.`}
    </Empty>
  );
  return (
    <>
      <div class="toolbar">
        {picker}
        <Field
          label={KINDS[kind]}
          type="search"
          placeholder={kind === "tool" ? "Any tool's name" : "Filter"}
          onChange={setSearch}
        />
        <Field label={holders} type="search" placeholder="Filter" onChange={setColumnText} />
        <Pager
          pages={columnPages}
          name="columns"
          label={`${holders} ${firstColumn + 1}–${Math.min(firstColumn + COLUMNS, count)} of ${count}`}
        />
      </div>
      <div class="split">
        <section class="card flush">
          <Loaded query={query}>
            {(data) =>
              data.items.length * data.columns.length > 0 ? (
                <Grid {...{ kind, data, chosen, setChosen }} />
              ) : (
                empty
              )
            }
          </Loaded>
          <Pager pages={query.pages} />
        </section>
        <aside class={chosen ? "card chosen" : "card"} aria-live="polite">
          {chosen ? (
            <Why key={JSON.stringify(chosen)} {...{ kind, workspace }} {...chosen} />
          ) : (
            <p class="muted">
              Choose a cell to see the rule that decides it. The arrow keys move between cells.
              {query.data?.workspaceColumns && " Roles in blue are the workspace's own."}
            </p>
          )}
        </aside>
      </div>
    </>
  );
}

function Why({ kind, workspace, row, column }: Chosen & Scope) {
  return (
    <div class="stack">
      <h2>
        {column} <span class="muted">→</span> {row}
      </h2>
      <Loaded query={useQuery("matrix.cell", { kind, workspace, row, column })}>
        {({ access, explanation, rules }) => (
          <div class="stack">
            <Badge tone={MARKS[access][2]}>{MARKS[access][1]}</Badge>
            <p>{stripVerdict(explanation)}</p>
            <Rules rules={rules} />
          </div>
        )}
      </Loaded>
    </div>
  );
}
