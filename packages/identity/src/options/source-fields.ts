import { isRecord, listOf, strictObject } from "@claimgate/core";
import * as z from "zod";

const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const RESERVED_HEADER = /^(authorization|cookie|dpop)$/i;
const WEB_URL = /^https?:\/\/[^/?#@*]+(\/[^?#]*)?$/;

const headerName = z
  .string()
  .regex(HTTP_TOKEN, "must be the name of a header")
  .refine((name) => !RESERVED_HEADER.test(name), "names a header that has another meaning");

const isWebUrl = (url: string) => WEB_URL.test(url) && URL.canParse(url);
const isOrigin = (url: string) => isWebUrl(url) && new URL(url).origin === url;

/** Whether a value looks like a client of `ioredis` or `redis`. */
export function isRedisClient(value: unknown): boolean {
  return isRecord(value) && typeof value.eval === "function" && typeof value.multi === "function";
}

/** The shapes of the gate's options that say where credentials are read. */
export const sourceFields = {
  tokenFrom: strictObject({
    header: headerName.optional(),
    cookie: z.string().regex(HTTP_TOKEN, "must be the name of a cookie").optional(),
    origins: listOf(
      z.string().refine(isOrigin, 'must be an origin, such as "https://app.example.com"'),
    ).optional(),
  })
    .refine(({ header, cookie }) => (header ?? cookie) !== undefined, "needs `cookie` or `header`")
    .optional(),
  apiKeyHeader: z.union([headerName, z.literal(false)]).optional(),
  publicUrl: listOf(
    z.string().refine(isWebUrl, 'must be a URL with no query, such as "https://api.example.com"'),
  ).optional(),
  replayCache: strictObject({
    redis: z.custom<object>(isRedisClient, "must be a client of ioredis or redis").optional(),
    keyPrefix: z.string().min(1).optional(),
    max: z.int().min(1).max(10_000_000).optional(),
  }).optional(),
};
