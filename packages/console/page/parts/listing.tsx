import type { ComponentChildren } from "preact";
import type { Pages, Query } from "../session/hooks.ts";
import { Empty, Loaded, Pager } from "./states.tsx";

interface ListingProps<Item> {
  readonly query: Query<{ items: readonly Item[] }> & { pages: Pages };
  /** Heading -> cell. The heading "Actions" is not shown. */
  readonly columns: Readonly<Record<string, (item: Item) => ComponentChildren>>;
  readonly empty: string;
  /** What stays the same when an item is edited, so that its row keeps the focus. */
  readonly getKey?: (item: Item) => string;
  /** For the pointer. A row's own button does the same for the keyboard. */
  readonly onRow?: (item: Item) => void;
}

/** A paged table, with its loading, error and empty states. */
export function Listing<Item>({
  query,
  columns,
  empty,
  getKey = JSON.stringify,
  onRow,
}: ListingProps<Item>) {
  const entries = Object.entries(columns);
  const table = (items: readonly Item[]) => (
    <div class="scroll">
      <table class="listing">
        <thead>
          <tr>
            {entries.map(([heading]) => (
              <th key={heading} scope="col">
                <span class={heading === "Actions" ? "unseen" : undefined}>{heading}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map((item) => (
            <tr key={getKey(item)} class={onRow && "opens"} onClick={() => onRow?.(item)}>
              {entries.map(([heading, cell]) => (
                <td
                  key={heading}
                  data-heading={heading}
                  class={heading === "Actions" ? "actions" : undefined}
                >
                  {cell(item)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
  return (
    <section class="card flush" tabIndex={-1}>
      <Loaded query={query}>
        {({ items }) => (items.length > 0 ? table(items) : <Empty>{empty}</Empty>)}
      </Loaded>
      <Pager pages={query.pages} />
    </section>
  );
}
