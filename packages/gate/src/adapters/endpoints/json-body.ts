import type { IncomingMessage } from "node:http";
import { listOf } from "@claimgate/core";
import { type MaybePromise, readBoundedBody } from "@claimgate/identity";
import * as z from "zod";
import type { EndpointCall } from "./endpoint.ts";

/** The most that a message to an endpoint may weigh. */
export const MAX_MESSAGE_BYTES = 1024 * 1024;

const JSON_TYPE = /^application\/(?:[\w.-]+\+)?json(?:-rpc)?\s*(?:;|$)/i;

/** The parsed body, or the status that refuses it. */
export type JsonBody =
  /** `text` is the source, unless the framework parsed it. */
  | { readonly kind: "parsed"; readonly value: unknown; readonly text?: string }
  | { readonly kind: "invalid"; readonly status: 400 | 413 | 415 };

/**
 * The body as the framework parsed it, or else read here. It must be sent as JSON, which a page on
 * another site cannot do with the user's cookies unless CORS lets it.
 */
export function readJsonBody(
  { raw, body, bodyWasRead }: EndpointCall,
  maxBytes = MAX_MESSAGE_BYTES,
): MaybePromise<JsonBody> {
  if (!JSON_TYPE.test(raw.headers["content-type"] ?? "")) {
    return { kind: "invalid", status: 415 };
  }
  if (Number(raw.headers["content-length"]) > maxBytes) {
    return { kind: "invalid", status: 413 };
  }
  if (!bodyWasRead) {
    return read(raw, maxBytes);
  }
  if (typeof body === "string" || Buffer.isBuffer(body)) {
    return parse(body.toString(), maxBytes);
  }
  const isUnmeasured =
    raw.headers["content-length"] === undefined || raw.headers["content-encoding"] !== undefined;
  if (body === undefined) {
    return { kind: "invalid", status: 400 };
  }
  return isUnmeasured ? weigh(body, maxBytes) : { kind: "parsed", value: body };
}

const origin = z.string().refine((text) => /^[a-z][\w+.-]*:\/\/[^/\sA-Z*]+$/.test(text), {
  message: 'must be an origin, such as "https://app.example.com", in lower case and with no path',
});

/** The option that lists the web pages that may connect. */
export const originsSchema = listOf(origin).default([]);

/** Browsers send `Origin`, and other clients do not. */
export function isFromAllowedOrigin(
  { headers }: Pick<IncomingMessage, "headers">,
  origins: readonly string[],
): boolean {
  return headers.origin === undefined || origins.includes(headers.origin);
}

async function read(raw: EndpointCall["raw"], maxBytes: number): Promise<JsonBody> {
  let bytes: Buffer | undefined;
  try {
    bytes = await readBoundedBody(raw.iterator({ destroyOnReturn: false }), maxBytes);
  } catch {
    return { kind: "invalid", status: 400 };
  }
  if (bytes !== undefined) {
    return parse(bytes.toString(), maxBytes);
  }
  raw.resume();
  return { kind: "invalid", status: 413 };
}

function parse(text: string, maxBytes: number): JsonBody {
  if (Buffer.byteLength(text) > maxBytes) {
    return { kind: "invalid", status: 413 };
  }
  try {
    return { kind: "parsed", value: JSON.parse(text), text };
  } catch {
    return { kind: "invalid", status: 400 };
  }
}

function weigh(value: unknown, maxBytes: number): JsonBody {
  try {
    return Buffer.byteLength(JSON.stringify(value)) > maxBytes
      ? { kind: "invalid", status: 413 }
      : { kind: "parsed", value };
  } catch {
    return { kind: "invalid", status: 400 };
  }
}
