import { useState } from "preact/hooks";
import { Field } from "../parts/field.tsx";
import { Badge, Empty, Heading, Loaded, Pager, Rules } from "../parts/states.tsx";
import { stripVerdict } from "../parts/text.ts";
import { useDebounced, useListing, useQuery, useSession } from "../session/hooks.ts";
import { type Chosen, Grid, KINDS, type Kind, MARKS } from "./grid.tsx";

const COLUMNS = 8;

export function Matrix() {
  const { may } = useSession();
  const [kind, setKind] = useState<Kind>("capability");
  const kinds = (Object.keys(KINDS) as Kind[]).filter(
    (each) => each !== "tool" || may("viewPlatform"),
  );
  return (
    <>
      <Heading title="Matrix" about="What each role or persona of the policy gives on its own.">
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
      <MatrixTable key={kind} kind={kind} />
    </>
  );
}

function MatrixTable({ kind }: { kind: Kind }) {
  const [search, setSearch] = useState("");
  const [columnText, setColumnText] = useState("");
  const columnSearch = useDebounced(columnText);
  const [shift, setShift] = useState({ columnSearch, first: 0 });
  const firstColumn = shift.columnSearch === columnSearch ? shift.first : 0;
  const [chosen, setChosen] = useState<Chosen>();
  const query = useListing("matrix.list", {
    kind,
    search: useDebounced(search).trim(),
    columnSearch,
    firstColumn,
    columnLimit: COLUMNS,
  });
  const holders = kind === "tool" ? "Personas" : "Roles";
  const count = query.data?.columnCount ?? 0;
  const shiftTo = (first: number) =>
    first >= 0 && first < count ? () => setShift({ columnSearch, first }) : undefined;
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
            <Why key={JSON.stringify(chosen)} kind={kind} {...chosen} />
          ) : (
            <p class="muted">
              Choose a cell to see the rule that decides it. The arrow keys move between cells.
            </p>
          )}
        </aside>
      </div>
    </>
  );
}

function Why({ kind, row, column }: Chosen & { kind: Kind }) {
  return (
    <div class="stack">
      <h2>
        {column} <span class="muted">→</span> {row}
      </h2>
      <Loaded query={useQuery("matrix.cell", { kind, row, column })}>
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
