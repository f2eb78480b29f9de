import { type DenyReason, type GovernanceStep, getOrInsert } from "@claimgate/core";
import { type Logger, Throttle, withDeadline } from "@claimgate/identity";
import type { RateLimiterAbstract } from "rate-limiter-flexible";
import { sanitizeError } from "../secrets/sanitize-error.ts";

const TIMEOUT_MS = 1000;

/** Where `rateLimit` steps count. */
export interface RateLimitOptions {
  /**
   * A client of `ioredis` or `redis`, so that all instances share one count. Default: this
   * process's memory.
   */
  readonly redis?: object;
  /** Keeps apart the counts of apps that share a Redis. Default: `"claimgate"`. */
  readonly keyPrefix?: string;
}

type RateLimitStep = Extract<GovernanceStep, { type: "rateLimit" }>;

/**
 * Names a step by all that it says, so that its counts outlast a reload and are the same on every
 * instance.
 */
export function getCounterName({
  limit,
  seconds,
  per,
  onMethods,
  onRequests,
  exceptRoles,
}: RateLimitStep): string {
  const reach = onRequests ? "request" : onMethods ? "method" : "tool";
  return `${limit}/${seconds}:${per}:${[reach, ...[...exceptRoles].sort()].join(",")}`;
}

/** The counters of a gate's `rateLimit` steps. */
export class Limiters {
  readonly #options: RateLimitOptions;
  readonly #logger: Logger;
  readonly #throttle = new Throttle();
  readonly #limiters = new Map<string, Promise<RateLimiterAbstract>>();

  constructor(options: RateLimitOptions, logger: Logger) {
    this.#options = options;
    this.#logger = logger;
  }

  /** Counts one use, and gives the reason to deny it, if any. It never rejects. */
  async charge(
    step: RateLimitStep,
    subject: string,
    workspace: string | undefined,
  ): Promise<DenyReason | undefined> {
    const { limit, seconds, per } = step;
    const key = per === "workspace" && workspace !== undefined ? `w:${workspace}` : `s:${subject}`;
    try {
      const limiter = await getOrInsert(this.#limiters, getCounterName(step), () =>
        this.#create(step),
      );
      await (this.#options.redis === undefined
        ? limiter.consume(key)
        : withDeadline(limiter.consume(key), TIMEOUT_MS));
      return undefined;
    } catch (refusal) {
      if (typeof refusal === "object" && refusal !== null && "msBeforeNext" in refusal) {
        const retryAfterMs = Math.max(Number(refusal.msBeforeNext), 1);
        return { kind: "rate_limit_exceeded", window: { limit, seconds }, retryAfterMs };
      }
      const suppressed = this.#throttle.pass("limiter");
      const fields = {
        problem: sanitizeError(refusal).message,
        suppressed,
      };
      if (suppressed !== undefined) {
        this.#logger.error(fields, "the rate limiter cannot be reached, so requests get 503");
      }
      return { kind: "limiter_unavailable" };
    }
  }

  /** Takes back one use of a workspace's count. A failure only leaves the count too high. */
  async refund(step: RateLimitStep, workspace: string): Promise<void> {
    const limiter = await this.#limiters.get(getCounterName(step));
    await limiter?.reward(`w:${workspace}`);
  }

  async #create(step: RateLimitStep): Promise<RateLimiterAbstract> {
    // Loaded on demand, so that a gate without a rate limit never pays for it.
    const { RateLimiterMemory, RateLimiterRedis } = (await import("rate-limiter-flexible")).default;
    const { redis, keyPrefix = "claimgate" } = this.#options;
    const settings = {
      points: step.limit,
      duration: step.seconds,
      keyPrefix: `${keyPrefix}:${getCounterName(step)}`,
    };
    if (redis === undefined) {
      return new RateLimiterMemory(settings);
    }
    return new RateLimiterRedis({
      ...settings,
      storeClient: redis,
      useRedisPackage: !("defineCommand" in redis),
    });
  }
}
