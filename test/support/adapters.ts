import { fetchDriver } from "./drivers/fetch.ts";
import { honoDriver } from "./drivers/hono.ts";
import { frameworks } from "./frameworks.ts";

/** Every adapter, for the adapter suite. test/heavy puts Nest's drivers in place of this list. */
export const adapters = [...frameworks, honoDriver, fetchDriver];

/** The adapters of some families only. */
export function selectAdapters(...families: string[]) {
  return adapters.filter(({ family }) => families.includes(family));
}
