import { AuthenticationError } from "../errors.ts";

const MAX_IN_FLIGHT = 16;
const MAX_WAITING = 2000;
/** How many questions may come to nothing at once, and how soon one more is allowed after that. */
const MAX_MISSES = 50;
const MS_PER_MISS = 100;

/**
 * Limits the questions about tokens that the gate has never seen, which anyone can invent. A
 * question is paid for in advance, and refunded if the token is active, so only junk and outages
 * use the budget up.
 */
export class IntrospectionBudget {
  readonly #waiting: (() => void)[] = [];
  readonly #onExhausted: () => void;
  #inFlight = 0;
  #credit = MAX_MISSES;
  #refilledAt = performance.now();

  constructor(onExhausted: () => void) {
    this.#onExhausted = onExhausted;
  }

  /** Asks when it is this question's turn. Rejects as an outage if the budget is used up. */
  async spend<Answer extends { readonly active?: unknown }>(
    ask: () => Promise<Answer>,
  ): Promise<Answer> {
    await this.#takeTurn();
    try {
      await this.#charge();
      const answer = await ask();
      if (answer.active === true) {
        this.#credit++;
      }
      return answer;
    } finally {
      this.#passTurn();
    }
  }

  async #takeTurn(): Promise<void> {
    if (this.#inFlight < MAX_IN_FLIGHT) {
      this.#inFlight++;
    } else if (this.#waiting.length < MAX_WAITING) {
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    } else {
      throw this.#refuse();
    }
  }

  #passTurn(): void {
    const next = this.#waiting.shift();
    if (next === undefined) {
      this.#inFlight--;
    } else {
      next();
    }
  }

  /**
   * One question at a time may wait for the next credit, so that a flood ends with its last token.
   */
  async #charge(): Promise<void> {
    const now = performance.now();
    this.#credit = Math.min(MAX_MISSES, this.#credit + (now - this.#refilledAt) / MS_PER_MISS);
    this.#refilledAt = now;
    if (this.#credit < 0) {
      throw this.#refuse();
    }
    this.#credit--;
    if (this.#credit < 0) {
      const waitMs = Math.ceil(-this.#credit * MS_PER_MISS) + 1;
      await new Promise((resolve) => setTimeout(resolve, waitMs));
    }
  }

  #refuse(): AuthenticationError {
    this.#onExhausted();
    return new AuthenticationError("introspection_unavailable");
  }
}
