import type { Logger } from "../logger.ts";
import { Throttle } from "../throttle.ts";

const MAX_QUOTE_LENGTH = 200;

/** Writes a warning, at most once a minute for each topic. Topics must come from a fixed set. */
export type Warn = (topic: string, fields: object, message: string) => void;

/** Makes a `Warn` with topics of its own. */
export function createWarn(logger: Logger): Warn {
  const throttle = new Throttle();
  return (topic, fields, message) => {
    const suppressed = throttle.pass(topic);
    if (suppressed !== undefined) {
      logger.warn({ ...fields, suppressed }, message);
    }
  };
}

/** Whoever sent the token chose this value, so it is cut short and kept to text. */
export function toLogText(value: unknown): string {
  const texts = [value].flat().filter((item) => typeof item === "string");
  return texts.join(" ").slice(0, MAX_QUOTE_LENGTH);
}
