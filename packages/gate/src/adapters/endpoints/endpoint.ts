import type { IncomingMessage } from "node:http";
import type { Readable, Writable } from "node:stream";
import { ConfigError, type Identity } from "@claimgate/core";
import type { MaybePromise } from "@claimgate/identity";
import type { AuthResult } from "../../pipeline/authenticate.ts";
import type { RequestContext } from "../../request/context.ts";
import type { Refused } from "../../request/refusal.ts";
import type { GateRuntime } from "../../runtime.ts";

/**
 * A handler that guards itself and fits every framework. Mount it with `guard.serve` or, on
 * Fastify, `app.serve`.
 */
export interface Endpoint {
  /** What it demands of a request as a whole. It decides each operation itself. */
  readonly requirement: "public" | "optional" | "authenticated";
}

/**
 * The part of Node's request that an endpoint may use. The Fetch adapters make one of their own.
 */
export type EndpointRequest = Readable &
  Pick<IncomingMessage, "method" | "url" | "headers" | "rawHeaders">;

/** The part of Node's response that an endpoint may use. */
export interface EndpointStream extends Writable {
  statusCode: number;
  setHeader(name: string, value: string): void;
  appendHeader(name: string, value: string): void;
  writeHead(status: number, headers: Readonly<Record<string, string>>): this;
  flushHeaders(): void;
}

/** One request to an endpoint, after its credential has been checked. */
export interface EndpointCall {
  /** `undefined` for an anonymous caller. */
  readonly identity: Identity | undefined;
  readonly raw: EndpointRequest;
  /** The route's parameters, the query and the body, as the framework parsed them. */
  readonly params: unknown;
  readonly query: unknown;
  readonly body: unknown;
  /** False if no parser ran, so that `raw` still holds the body. */
  readonly bodyWasRead: boolean;
  /** What the guards before the endpoint have charged and traced. */
  readonly requestContext: RequestContext | undefined;
  /** Checks the request's credential again, for a response that stays open. */
  authenticate(): MaybePromise<AuthResult>;
  /**
   * Takes the response away from the framework, for an endpoint that streams. Headers set so far
   * are kept.
   */
  takeOver(): EndpointStream;
}

/** An endpoint's own response. */
export interface EndpointResponse {
  readonly kind: "response";
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly text: string;
}

/** A response, a refusal for the adapter to answer, or word that the endpoint called `takeOver`. */
export type EndpointAnswer = EndpointResponse | Refused | { readonly kind: "taken_over" };

/** What an endpoint does with a call. */
export type EndpointHandler = (call: EndpointCall) => MaybePromise<EndpointAnswer>;

interface Definition {
  readonly runtime: GateRuntime;
  readonly handle: EndpointHandler;
  readonly scansBody: boolean;
}

const definitions = new WeakMap<Endpoint, Definition>();

/** Makes an object servable. The handler stays out of users' sight. */
export function defineEndpoint<Public extends Endpoint>(
  runtime: GateRuntime,
  endpoint: Public,
  handle: EndpointHandler,
  { scansBody = false } = {},
): Public {
  definitions.set(endpoint, { runtime, handle, scansBody });
  return endpoint;
}

/**
 * What stands behind an endpoint. Throws unless it was made for this gate, whose callers alone it
 * can judge.
 */
export function getDefinition(runtime: GateRuntime, endpoint: Endpoint): Definition {
  const found = definitions.get(endpoint);
  if (found?.runtime === runtime) {
    return found;
  }
  const message = found === undefined ? "is not an endpoint" : "belongs to another gate";
  throw new ConfigError("invalid_options", [
    { path: ["endpoint"], message, hint: "Make it from the gate that serves it." },
  ]);
}

/** A JSON response that no cache keeps, unless `headers` says otherwise. */
export function jsonResponse(
  status: number,
  body: unknown,
  headers?: EndpointResponse["headers"],
): EndpointResponse {
  return jsonText(status, JSON.stringify(body), headers);
}

const JSON_HEADERS = Object.freeze({
  "Content-Type": "application/json; charset=utf-8",
  "Cache-Control": "no-store",
});

/** The same, for JSON that is text already. */
export function jsonText(
  status: number,
  text: string,
  headers?: EndpointResponse["headers"],
): EndpointResponse {
  return {
    kind: "response",
    status,
    headers: headers === undefined ? JSON_HEADERS : { ...JSON_HEADERS, ...headers },
    text,
  };
}
