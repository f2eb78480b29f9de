import type { CompileOptions } from "../model/model.ts";
import type { Filter } from "./types.ts";

type FilterOptions = Pick<CompileOptions, "strict" | "warn">;

// A filter is plain data, and that shape is released.
const options = new WeakMap<Filter, FilterOptions>();

/** Remembers how the policy that made a filter treats a doubt. */
export function withFilterOptions(filter: Filter, given: FilterOptions): Filter {
  options.set(filter, given);
  return filter;
}

/** Those options. A copy of a filter has only its own `strict`. */
export function getFilterOptions(filter: Filter): FilterOptions {
  return options.get(filter) ?? { strict: filter?.strict };
}
