import type { IncomingMessage } from "node:http";
import { listOf } from "@claimgate/core";
import * as z from "zod";
import type { EndpointCall } from "./endpoint.ts";

/** The most that a message to an endpoint may weigh. */
export const MAX_MESSAGE_BYTES = 1024 * 1024;

const JSON_TYPE = /^application\/(?:[\w.-]+\+)?json(?:-rpc)?\s*(?:;|$)/i;

/** The parsed body, or the status that refuses it. */
export type JsonBody = { readonly value: unknown } | { readonly status: 400 | 413 | 415 };

/**
 * The body as the framework parsed it, or else read here. It must be sent as JSON, which a page on another site cannot
 * do with the user's cookies unless CORS lets it.
 */
export function jsonBodyOf({ raw, body, bodyWasRead }: EndpointCall): JsonBody | Promise<JsonBody> {
  if (!JSON_TYPE.test(raw.headers["content-type"] ?? "")) {
    return { status: 415 };
  }
  if (Number(raw.headers["content-length"]) > MAX_MESSAGE_BYTES) {
    return { status: 413 };
  }
  if (!bodyWasRead) {
    return read(raw);
  }
  if (typeof body === "string" || Buffer.isBuffer(body)) {
    return parse(body.toString());
  }
  const isUnmeasured =
    raw.headers["content-length"] === undefined || raw.headers["content-encoding"] !== undefined;
  if (body === undefined) {
    return { status: 400 };
  }
  return isUnmeasured ? weigh(body) : { value: body };
}

const origin = z.string().refine((text) => /^[a-z][\w+.-]*:\/\/[^/\sA-Z*]+$/.test(text), {
  message: 'must be an origin, such as "https://app.example.com", in lower case and with no path',
});

/** The option that lists the web pages that may connect. */
export const originsSchema = listOf(origin).default([]);

/** Browsers send `Origin`, and other clients do not. */
export function isFromAllowedOrigin(
  { headers }: IncomingMessage,
  origins: readonly string[],
): boolean {
  return headers.origin === undefined || origins.includes(headers.origin);
}

async function read(raw: IncomingMessage): Promise<JsonBody> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of raw.iterator({ destroyOnReturn: false })) {
      size += chunk.length;
      if (size > MAX_MESSAGE_BYTES) {
        break;
      }
      chunks.push(chunk);
    }
  } catch {
    return { status: 400 };
  }
  if (size <= MAX_MESSAGE_BYTES) {
    return parse(Buffer.concat(chunks).toString());
  }
  raw.resume();
  return { status: 413 };
}

function parse(text: string): JsonBody {
  if (Buffer.byteLength(text) > MAX_MESSAGE_BYTES) {
    return { status: 413 };
  }
  try {
    return { value: JSON.parse(text) };
  } catch {
    return { status: 400 };
  }
}

function weigh(value: unknown): JsonBody {
  try {
    return Buffer.byteLength(JSON.stringify(value)) > MAX_MESSAGE_BYTES
      ? { status: 413 }
      : { value };
  } catch {
    return { status: 400 };
  }
}
