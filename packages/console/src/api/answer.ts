import { type Identity, validate } from "@claimgate/core";
import {
  type CallPipeline,
  compileCheck,
  createRefusal,
  denied,
  type EndpointAnswer,
  type EndpointCall,
  jsonResponse,
  readJsonBody,
  refused,
  unavailable,
} from "@claimgate/gate";
import {
  Actor,
  getStoreCache,
  type OperationName,
  type Permissions,
  refuseProblems,
  runOperation,
  StoreError,
} from "@claimgate/store";
import { ENDPOINTS, OPENAPI_NAME, VIEWS } from "./catalogue.ts";
import { errorResponse, toErrorAnswer, withReason } from "./failures.ts";
import { getOpenApiDocument } from "./openapi.ts";
import type { View } from "./view.ts";

/** What the API of one console works with. */
export interface Api {
  readonly pipeline: CallPipeline;
  readonly permissions: Permissions;
}

const BODY_PROBLEMS = {
  400: "The body is not JSON.",
  413: "The body is larger than 1 MB.",
  415: "Send application/json.",
};

/** Whether the API has something of this name. */
export function isApiName(name: string): boolean {
  return name === OPENAPI_NAME || ENDPOINTS.has(name);
}

/**
 * Takes a request through the gate, as any guarded route's is, and then runs it with the
 * caller's own rights.
 */
export async function answerApi(
  api: Api,
  name: string,
  call: EndpointCall,
): Promise<EndpointAnswer> {
  const { pipeline } = api;
  const method = isApiName(name) ? `console.${name}` : undefined;
  const check = compileCheck({ authenticated: true, workspaceField: false }, pipeline.runtime);
  const asked = { context: call, method, body: undefined };
  const outcome = await pipeline.authorizeCall({ credential: "required", check }, asked);
  if (outcome.kind === "refused") {
    return outcome;
  }
  const { access } = outcome;
  if (access === undefined) {
    return refused(unavailable("authentication_failed"));
  }
  if (!access.decision.allowed) {
    // Shadow mode does not open the console.
    return refused(pipeline.reject(asked, createRefusal(access.decision.reason, undefined)));
  }

  if (method === undefined) {
    return errorResponse(404, "not_found", `There is no such operation. See ${OPENAPI_NAME}.`);
  }
  const allowed = name === OPENAPI_NAME ? "GET" : "POST";
  if (call.raw.method !== allowed) {
    return errorResponse(405, "wrong_method", `Use ${allowed}.`, { Allow: allowed });
  }
  if (name === OPENAPI_NAME) {
    return jsonResponse(200, getOpenApiDocument());
  }
  const body = await readJsonBody(call);
  if (body.kind === "invalid") {
    return errorResponse(body.status, "invalid_body", BODY_PROBLEMS[body.status]);
  }
  try {
    return await run(api, name, body.value, access.identity, call);
  } catch (error) {
    if (!(error instanceof StoreError)) {
      throw error;
    }
    return toErrorAnswer(error, pipeline.runtime);
  }
}

async function run(
  { pipeline, permissions }: Api,
  name: string,
  input: unknown,
  caller: Identity,
  call: EndpointCall,
): Promise<EndpointAnswer> {
  const { runtime } = pipeline;
  const cache = getStoreCache(runtime);
  const { traceparent } = call.raw.headers;
  const runAsCaller =
    cache &&
    ((operation: OperationName, given: unknown) => {
      const context = { runtime, cache, permissions, caller, traceparent };
      return runOperation(context, operation, given);
    });
  const view: View | undefined = Object.hasOwn(VIEWS, name)
    ? VIEWS[name as keyof typeof VIEWS]
    : undefined;
  if (view === undefined || (runAsCaller !== undefined && view.isFallback)) {
    if (runAsCaller === undefined) {
      return errorResponse(
        405,
        "no_store",
        "The gate has no store, so the console only reads its policy.",
        { Allow: "" },
      );
    }
    return jsonResponse(200, (await runAsCaller(name as OperationName, input)) ?? {});
  }

  const { value, problems } = validate(view.input, input);
  refuseProblems(problems);
  const actor = new Actor(runtime, permissions, caller);
  const missing = view.missingPermission(actor, value);
  if (missing !== undefined) {
    const capability = permissions[missing];
    const asked = { context: call, method: `console.${name}`, body: undefined };
    const refusal = pipeline.reject(asked, denied({ kind: "missing_capability", capability }));
    return refused(withReason(refusal, `This needs the capability ${JSON.stringify(capability)}.`));
  }
  return jsonResponse(
    200,
    await view.run(
      {
        runtime,
        snapshot: runtime.snapshot,
        actor,
        caller,
        permissions,
        runOperation: runAsCaller,
      },
      value,
    ),
  );
}
