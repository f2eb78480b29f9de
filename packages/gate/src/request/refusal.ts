import { ClaimgateError, type DenyReason } from "@claimgate/core";

/**
 * Why a request was refused: the policy's reason, or one that arose before the policy was asked. It
 * gains kinds over time.
 */
export type RefusalReason =
  | DenyReason
  | { readonly kind: "no_credential" }
  | { readonly kind: "invalid_credential"; readonly code: string }
  | { readonly kind: "unavailable"; readonly code: string }
  | { readonly kind: "invalid_workspace"; readonly problem: string }
  | { readonly kind: "unguarded_route"; readonly problem: string }
  | { readonly kind: "not_found" }
  | { readonly kind: "origin_not_allowed" }
  | { readonly kind: "foreign_session" }
  | { readonly kind: "foreign_task" };

/**
 * The answer to a request that may not go on. `reason` is for the app's logs, never for the client.
 */
export interface Refusal {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: { readonly error: string };
  readonly reason: RefusalReason;
}

/** The result of a step that ends the request. */
export interface Refused {
  readonly kind: "refused";
  readonly refusal: Refusal;
}

/** Wraps a refusal as a step's result. */
export function refused(refusal: Refusal): Refused {
  return { kind: "refused", refusal };
}

/** A refusal as an error, in the shape that the error handlers of Express, Koa and Fastify read. */
export class RefusalError extends ClaimgateError<"request_refused"> implements Refusal {
  override readonly name: string = "RefusalError";
  readonly status: number;
  /** The same, under the other name that error handlers read. */
  readonly statusCode: number;
  readonly headers: Refusal["headers"];
  readonly body: Refusal["body"];
  /** The message says no more than the body, so frameworks may send it. */
  readonly expose = true;
  declare readonly reason: RefusalReason;

  /**
   * @example
   * throw new RefusalError({ status: 404, body: { error: "not found" } });
   */
  constructor({
    status,
    headers = {},
    body = { error: status === 404 ? "not found" : "access denied" },
    reason = status === 404 ? { kind: "not_found" } : { kind: "hook_deny", policy: "app" },
  }: Pick<Refusal, "status"> & Partial<Refusal>) {
    super("request_refused", body.error);
    this.status = status;
    this.statusCode = status;
    this.headers = headers;
    this.body = body;
    // Not enumerable, so that an error handler that sends the error as JSON does not tell the
    // client why.
    Object.defineProperty(this, "reason", { value: reason });
  }
}

const RETRY_AFTER_SECONDS = "5";
/** RFC 6749, 3.3. Anything else could break out of the quotes of a challenge. */
const SCOPE_TOKEN = /^[\x21\x23-\x5b\x5d-\x7e]+$/;

/** 401 for a request with no credential, or one of another scheme. */
export function noCredential(): Refusal {
  return authFailure("Bearer", { kind: "no_credential" });
}

/** 401 for a credential that is bad, expired or revoked. */
export function invalidCredential(code: string): Refusal {
  return authFailure('Bearer error="invalid_token"', { kind: "invalid_credential", code });
}

/** 401 for a caller who lacks only a stronger or a more recent sign-in (RFC 9470). */
export function weakAuthentication(
  reason: RefusalReason,
  { acr, maxAge }: { readonly acr?: readonly string[]; readonly maxAge?: number },
): Refusal {
  const parameters = ['error="insufficient_user_authentication"'];
  const quotable = acr?.filter((value) => SCOPE_TOKEN.test(value)) ?? [];
  if (quotable.length > 0) {
    parameters.push(`acr_values="${quotable.join(" ")}"`);
  }
  if (maxAge !== undefined) {
    parameters.push(`max_age="${maxAge}"`);
  }
  return authFailure(`Bearer ${parameters.join(", ")}`, reason);
}

function authFailure(challenge: string, reason: RefusalReason): Refusal {
  return {
    status: 401,
    headers: { "WWW-Authenticate": challenge },
    body: { error: "auth failure" },
    reason,
  };
}

/** 503 for a request that could not be decided. */
export function unavailable(code: string): Refusal {
  return outage({ kind: "unavailable", code });
}

function outage(reason: RefusalReason): Refusal {
  return {
    status: 503,
    headers: { "Retry-After": RETRY_AFTER_SECONDS },
    body: { error: "unavailable" },
    reason,
  };
}

/**
 * The answer to a denial. `missingScopes` are those that would turn a denial by the policy into an
 * allow.
 */
export function createRefusal(
  reason: DenyReason,
  missingScopes: readonly string[] | undefined,
): Refusal {
  switch (reason.kind) {
    case "hook_unavailable":
    case "limiter_unavailable":
      return outage(reason);
    case "rate_limit_exceeded": {
      const headers = { "Retry-After": String(Math.ceil(reason.retryAfterMs / 1000)) };
      return { status: 429, headers, body: { error: "rate limited" }, reason };
    }
    case "scope_violation":
      return denied(reason, [reason.required]);
    case "wrong_workspace":
    case "no_workspace":
      return denied(reason);
    default:
      return denied(reason, missingScopes);
  }
}

/** 400 for a workspace that is malformed or contradictory. */
export function invalidWorkspace(problem: string): Refusal {
  return {
    status: 400,
    headers: {},
    body: { error: "bad request" },
    reason: { kind: "invalid_workspace", problem },
  };
}

/** 403. Give `scopes` only if they are all that the caller lacks. */
export function denied(reason: RefusalReason, scopes?: readonly string[]): Refusal {
  const headers: Record<string, string> = {};
  if (scopes !== undefined) {
    const scope = scopes.every((name) => SCOPE_TOKEN.test(name))
      ? `, scope="${scopes.join(" ")}"`
      : "";
    headers["WWW-Authenticate"] = `Bearer error="insufficient_scope"${scope}`;
  }
  return { status: 403, headers, body: { error: "access denied" }, reason };
}

/**
 * 404 for a row that does not exist or belongs to another workspace. A client cannot tell which.
 */
export function notFound(reason: RefusalReason = { kind: "not_found" }): Refusal {
  return { status: 404, headers: {}, body: { error: "not found" }, reason };
}
