import { types } from "node:util";
import { isRecord } from "@claimgate/core";
import { readBoundedBody } from "../read-body.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";

const MAX_REPLY_BYTES = 1024 * 1024;

/**
 * Asks an issuer for a JSON object. What it throws names the address, and never quotes the reply.
 */
export async function fetchJsonObject(
  settings: IssuerSettings,
  address: string,
  request: Omit<RequestInit, "headers"> & { headers?: Record<string, string> },
): Promise<Record<string, unknown>> {
  try {
    const headers = { accept: "application/json", ...request.headers };
    const send = settings.fetch ?? fetch;
    return await readJsonObject(await send(address, { ...request, headers, redirect: "manual" }));
  } catch (error) {
    throw new Error(`${omitQuery(address)}: ${describeFailure(error)}`);
  }
}

/** An address as it may be logged. Its query can hold an API key. */
export function omitQuery(address: string): string {
  return address.replace(/\?.*/s, "");
}

async function readJsonObject(response: Response): Promise<Record<string, unknown>> {
  if (!response.ok || response.redirected) {
    response.body?.cancel().catch(() => {});
    const isRedirect = response.redirected || (response.status >= 300 && response.status < 400);
    throw new Error(
      isRedirect
        ? "the reply is a redirect, which is never followed"
        : `the status is ${response.status}`,
    );
  }
  const bytes = await readBoundedBody(response.body, MAX_REPLY_BYTES);
  if (bytes === undefined) {
    throw new Error("the reply is larger than 1 MB");
  }
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(bytes));
    if (isRecord(value)) {
      return value;
    }
  } catch {
    // The parser's message quotes the reply.
  }
  throw new Error("the reply is not a JSON object");
}

/**
 * `instanceof` alone misses Node's own errors under Jest, which runs the package in another realm.
 */
const isError = (value: unknown): value is Error =>
  value instanceof Error || types.isNativeError(value);

/**
 * Says why a fetch failed. Node's own message is only "fetch failed"; the reason is in its cause.
 */
export function describeFailure(error: unknown): string {
  if (!isError(error)) {
    return "unknown failure";
  }
  const { cause } = error;
  return isError(cause)
    ? `${error.message}: ${"code" in cause ? String(cause.code) : cause.message}`
    : error.message;
}
