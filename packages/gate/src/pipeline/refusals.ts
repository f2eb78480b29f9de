import type { Question } from "@claimgate/core";
import { completeChallenge } from "../request/protected-resource.ts";
import { type Refusal, RefusalError, unavailable } from "../request/refusal.ts";
import type { RequestReader } from "../request/request-reader.ts";
import type { GateRuntime } from "../runtime.ts";
import { redactSecrets } from "../secrets/redact.ts";
import { sanitizeError } from "../secrets/sanitize-error.ts";
import type { RequestStates } from "./request-state.ts";

/** What a refusal's record says besides its reason. */
export interface RefusalSubject {
  readonly target: string | undefined;
  readonly question?: Question;
}

/** Records a refusal that the post-checks never saw, then logs it. */
export function recordRefusal<Request extends object>(
  runtime: GateRuntime,
  states: RequestStates<Request>,
  request: Request,
  refusal: Refusal,
  about: RefusalSubject | undefined,
): Refusal {
  const { postChecks, snapshot } = runtime;
  if (postChecks.trail.isOn) {
    const { reason } = refusal;
    const named =
      reason.kind === "wrong_workspace" && refusal.status === 403 ? reason.workspace : undefined;
    const details = { workspace: named ?? about?.target, question: about?.question };
    postChecks.recordRefusal(
      snapshot,
      states.get(request)?.identity,
      reason,
      states.describe(request),
      details,
    );
  }
  return logRefusal(runtime, refusal);
}

/** Logs a refusal, and gives it as the client will see it. */
export function logRefusal(runtime: GateRuntime, refusal: Refusal): Refusal {
  runtime.logger.info(
    { status: refusal.status, reason: redactSecrets(refusal.reason) },
    "request refused",
  );
  return completeChallenge(refusal, runtime);
}

/** The answer when a function of the app's throws: its own refusal, or else 503. */
export function toRefusal<Request>(
  { logger }: GateRuntime,
  reader: RequestReader<Request>,
  request: Request,
  error: unknown,
): Refusal {
  if (error instanceof RefusalError && error.status >= 400 && error.status <= 599) {
    const { status, headers, body, reason } = error;
    return { status, headers, body, reason };
  }
  const err = sanitizeError(error, reader.headers(request).headers);
  logger.error({ err }, "the requirement of a route could not be evaluated");
  return unavailable("requirement_failed");
}
