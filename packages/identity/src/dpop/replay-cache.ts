import { getOrInsert } from "@claimgate/core";
import { withDeadline } from "../async.ts";
import type { ReplayCacheOptions } from "../options/types.ts";

const DEFAULT_MAX_PROOFS = 250_000;
const REDIS_TIMEOUT_MS = 1000;

/**
 * Records a proof's id until a time in seconds since 1970, and tells whether it was new. It rejects
 * if it cannot tell.
 */
export type ReplayCache = (id: string, until: number) => Promise<boolean>;

/** The method that `ioredis` and `redis` share, with other arguments. */
interface RedisClient {
  set(key: string, value: string, ...options: unknown[]): Promise<unknown>;
}

/** Makes the cache that the options describe. */
export function createReplayCache({
  redis,
  keyPrefix = "claimgate",
  max = DEFAULT_MAX_PROOFS,
}: ReplayCacheOptions): ReplayCache {
  return redis === undefined
    ? createMemoryCache(max)
    : createRedisCache(redis as RedisClient, keyPrefix);
}

/** It never evicts a live proof, since that one could then be used again. */
function createMemoryCache(max: number): ReplayCache {
  const ids = new Set<string>();
  const idsByEnd = new Map<number, string[]>();
  let sweptAt = 0;

  function dropExpired(now: number): void {
    for (const [end, ended] of idsByEnd) {
      if (end < now) {
        for (const id of ended) {
          ids.delete(id);
        }
        idsByEnd.delete(end);
      }
    }
    sweptAt = now;
  }

  return async (id, until) => {
    const now = Math.floor(Date.now() / 1000);
    if (now !== sweptAt) {
      dropExpired(now);
    }
    if (ids.has(id)) {
      return false;
    }
    if (ids.size >= max) {
      throw new Error(`memory holds ${max} proofs; raise \`replayCache.max\`, or use Redis`);
    }
    ids.add(id);
    getOrInsert(idsByEnd, until, () => []).push(id);
    return true;
  };
}

function createRedisCache(redis: RedisClient, keyPrefix: string): ReplayCache {
  const isIoredis = "defineCommand" in redis;
  return async (id, until) => {
    const seconds = Math.max(1, until - Math.floor(Date.now() / 1000) + 1);
    const options = isIoredis ? ["EX", seconds, "NX"] : [{ EX: seconds, NX: true }];
    const setting = redis.set(`${keyPrefix}:dpop:${id}`, "1", ...options);
    return (await withDeadline(setting, REDIS_TIMEOUT_MS)) !== null;
  };
}
