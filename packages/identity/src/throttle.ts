const INTERVAL_MS = 60_000;

/**
 * Lets a log line through at most once a minute for each topic. Topics must come from a fixed set.
 */
export class Throttle {
  readonly #topics = new Map<string, { quietUntil: number; suppressed: number }>();

  /**
   * How many lines were held back since the last one, or `undefined` if this one is to be held back
   * too.
   */
  pass(topic: string): number | undefined {
    const last = this.#topics.get(topic);
    const now = Date.now();
    if (last !== undefined && now < last.quietUntil) {
      last.suppressed++;
      return undefined;
    }
    this.#topics.set(topic, { quietUntil: now + INTERVAL_MS, suppressed: 0 });
    return last?.suppressed ?? 0;
  }
}
