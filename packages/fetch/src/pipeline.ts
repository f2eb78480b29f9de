import { ConfigError, isRecord } from "@claimgate/core";
import {
  assertAdapterOptions,
  type GuardRequirement,
  invalidWorkspace,
  type Outcome,
  Pipeline,
  type Refusal,
} from "@claimgate/gate";
import { andThen } from "@claimgate/identity";
import { MAX_BODY_BYTES } from "./body.ts";
import { type GuardedRequest, reader } from "./guarded-request.ts";

const BODY_ERRORS = { 400: "bad request", 413: "payload too large", 415: "unsupported media type" };

/** The options that `fetchGuard` and `honoGuard` share. */
export interface FetchOptions {
  /** The largest JSON or form body that a guard reads. A larger one is 413. Default: 1 MiB. */
  readonly maxBodyBytes?: number;
  /**
   * Keeps the process alive until a request's audit records are written. Default: the platform's
   * own. Where there is none, the response waits for the records, for at most one second.
   */
  readonly waitUntil?: (work: Promise<void>) => void;
}

/** The pipeline for requests whose body nobody has parsed: it reads the body of a known caller. */
export class FetchPipeline extends Pipeline<GuardedRequest> {
  readonly #maxBodyBytes: number;

  constructor(gate: object, options: FetchOptions) {
    super(gate, reader);
    assertOptions(options);
    this.#maxBodyBytes = options.maxBodyBytes ?? MAX_BODY_BYTES;
  }

  override run(requirement: GuardRequirement<GuardedRequest>, request: GuardedRequest): Outcome {
    const { credential, check } = requirement;
    if (credential === "ignored") {
      return undefined;
    }
    const readsWorkspace = check?.kind !== "fixed" || check.field !== false;
    const authorize = () =>
      andThen(this.authorize(requirement, request), (refusal) => refusal ?? this.#fill(request));
    return andThen(
      this.authenticate(requirement, request),
      (refusal) =>
        refusal ??
        andThen(this.readBody(request, readsWorkspace), (unread) => unread ?? authorize()),
    );
  }

  /** Parses the body, once. If it could name the workspace and cannot be read, it is refused. */
  readBody(request: GuardedRequest, readsWorkspace: boolean): Outcome {
    const isScanned = this.runtime.snapshot.model.governance.length > 0;
    if (!(readsWorkspace || isScanned) || !request.hasBody()) {
      return undefined;
    }
    return andThen(request.body ?? request.parseBody(this.#maxBodyBytes), (body) => {
      request.body = body;
      if (body.kind !== "unreadable" || !readsWorkspace) {
        return undefined;
      }
      const { status, problem } = body;
      const error = BODY_ERRORS[status];
      return this.refuse(request, { ...invalidWorkspace(problem), status, body: { error } });
    });
  }

  /** `workspaceFrom: "body"` writes the target into the parsed body, which the handler must get. */
  #fill(request: GuardedRequest): undefined {
    const { body } = request;
    const evaluation = this.states.get(request)?.evaluation;
    if (evaluation?.target === undefined || !evaluation.check.from.includes("body")) {
      return;
    }
    if (body?.kind === "json") {
      request.replaceBody("json", body.value);
    } else if (body?.kind === "form") {
      body.form.set(String(evaluation.check.field), evaluation.target);
      request.replaceBody("formData", body.form);
    }
  }
}

/** The default answer to a refusal. */
export function toResponse({ status, headers, body }: Refusal): Response {
  return Response.json(body, { status, headers });
}

/** Not `instanceof`, since some servers replace the global `Response` with a class of their own. */
export function isResponse(value: unknown): value is Response {
  return isRecord(value) && typeof value.arrayBuffer === "function" && "status" in value;
}

function assertOptions(options: unknown): void {
  assertAdapterOptions(options, ["maxBodyBytes", "waitUntil"]);
  const { maxBodyBytes = MAX_BODY_BYTES, waitUntil } = isRecord(options) ? options : {};
  const problems = [];
  if (!Number.isSafeInteger(maxBodyBytes) || Number(maxBodyBytes) <= 0) {
    problems.push({ path: ["maxBodyBytes"], message: "must be a whole number above 0" });
  }
  if (waitUntil !== undefined && typeof waitUntil !== "function") {
    problems.push({ path: ["waitUntil"], message: "must be a function" });
  }
  if (problems.length > 0) {
    throw new ConfigError("invalid_options", problems);
  }
}
