import { randomBytes } from "node:crypto";
import type {
  Decision,
  DenyReason,
  Identity,
  MatchedParts,
  Question,
  Snapshot,
} from "@claimgate/core";
import type { RoutePattern } from "./request-reader.ts";

/** W3C Trace Context. Only a version after 00 may have further fields, and no id is all zeros. */
const TRACEPARENT =
  /^(?!ff|00.{54})[0-9a-f]{2}-(?!0{32})([0-9a-f]{32})-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}(?:-[\x21-\x2b\x2d-\x7e]*)?$/;

function parseTraceId(traceparent: unknown): string | undefined {
  return typeof traceparent === "string" ? TRACEPARENT.exec(traceparent)?.[1] : undefined;
}

const TRACE_ID_LENGTH = 32;
let randomDigits = "";

/** Drawn many at a time, since each draw is a call out of JavaScript. */
function randomTraceId(): string {
  if (randomDigits === "") {
    randomDigits = randomBytes(2048).toString("hex");
  }
  const id = randomDigits.slice(0, TRACE_ID_LENGTH);
  randomDigits = randomDigits.slice(TRACE_ID_LENGTH);
  return id;
}

/** What all the decisions of one request or call share. */
export class RequestContext {
  readonly #traceparent: unknown;
  #traceId: string | undefined;
  #charges: Map<string, Promise<DenyReason | undefined>> | undefined;
  #toolCalls = 0;

  /** What a client sends to a tool besides its arguments. A secret scan reads it too. */
  toolInput: unknown;

  constructor(traceparent?: unknown) {
    this.#traceparent = traceparent;
  }

  /** From the W3C `traceparent` header, or else made up. */
  get traceId(): string {
    this.#traceId ??= parseTraceId(this.#traceparent) ?? randomTraceId();
    return this.#traceId;
  }

  /** Takes the trace from a `traceparent` that came inside the message, if it is valid. */
  continueTrace(traceparent: unknown): void {
    this.#traceId = parseTraceId(traceparent) ?? this.#traceId;
  }

  /** What each rate limit answered, so that none is charged twice. */
  get charges(): Map<string, Promise<DenyReason | undefined>> {
    this.#charges ??= new Map();
    return this.#charges;
  }

  /** Numbers the tool calls that a handler asks about, from 0. */
  nextToolCall(): number {
    return this.#toolCalls++;
  }
}

/** Where a question arose. */
export interface DecisionSource {
  readonly context: RequestContext;
  /** The name of the RPC method that was called. */
  readonly method?: string | undefined;
  readonly route?: RoutePattern | undefined;
  /** What a secret scan reads if the question has no `arguments`. */
  readonly body?: unknown;
  /**
   * Set if the request has a body that `body` does not hold. An endpoint on its route may read and
   * scan it.
   */
  readonly unparsedBody?: "unseen" | "left_to_endpoint" | undefined;
  /** Whether a guard is asking, which shadow mode may tell to let a denial through. */
  readonly isGuard?: boolean;
}

/** A question that the policy allowed, on its way through governance and hooks. */
export interface CheckInput {
  readonly snapshot: Snapshot;
  readonly identity: Identity;
  readonly question: Question;
  readonly decision: Decision;
  readonly matched: MatchedParts;
  readonly source: DecisionSource;
  /**
   * Which of its request's charges pays for it. Each tool call of a handler, after the first, has
   * its own.
   */
  readonly toolCallIndex: number;
}

/** The question's own trace id, or else that of its request. */
export function getTraceId(question: Question | undefined, { context }: DecisionSource): string {
  return (typeof question === "object" && question.traceId) || context.traceId;
}
