import { getOrInsert } from "./collections.ts";

/** Where a policy's warnings go. */
export type Warn = (fields: Record<string, unknown>, message: string) => void;

/** By the function that is warned, so that a reload of the policy does not repeat a warning. */
const warned = new WeakMap<Warn, Set<string>>();

/** Whether `warn` has been told of a topic. */
export function hasWarned(warn: Warn, topic: string): boolean {
  return warned.get(warn)?.has(topic) ?? false;
}

/** Warns of a topic the first time only. */
export function warnOnce(
  warn: Warn,
  topic: string,
  fields: Record<string, unknown>,
  message: string,
): void {
  const topics = getOrInsert(warned, warn, () => new Set<string>());
  if (!topics.has(topic)) {
    topics.add(topic);
    warn(fields, message);
  }
}
