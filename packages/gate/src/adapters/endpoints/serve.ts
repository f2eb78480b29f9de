import { authenticateRequest } from "../../pipeline/authenticate.ts";
import type { Pipeline } from "../../pipeline/pipeline.ts";
import type { GuardRequirement } from "../../pipeline/requirement.ts";
import { refused } from "../../request/refusal.ts";
import {
  type Endpoint,
  type EndpointAnswer,
  type EndpointRequest,
  type EndpointStream,
  getDefinition,
} from "./endpoint.ts";

/** An endpoint, ready for one framework's requests. */
export interface ServedEndpoint<Request> {
  /** Authenticates, and leaves every decision to the endpoint. */
  readonly requirement: GuardRequirement<Request>;
  /** Rejects only if the endpoint itself fails. */
  answer(
    request: Request,
    raw: EndpointRequest,
    takeOver: () => EndpointStream,
  ): Promise<EndpointAnswer>;
}

/** Binds an endpoint to a framework's pipeline. */
export function serveEndpoint<Request extends object>(
  pipeline: Pipeline<Request>,
  endpoint: Endpoint,
): ServedEndpoint<Request> {
  const { runtime, reader } = pipeline;
  const { handle, scansBody } = getDefinition(runtime, endpoint);
  const { info, credential } = pipeline.compile(endpoint.requirement);
  const requirement = {
    info: { ...info, isHandler: true, scansBody },
    credential,
    check: undefined,
  };
  return {
    requirement,
    async answer(request, raw, takeOver) {
      const refusal = await pipeline.authenticate(requirement, request);
      if (refusal !== undefined) {
        return refused(refusal);
      }
      return handle({
        identity: credential === "ignored" ? undefined : pipeline.states.get(request)?.identity,
        raw,
        params: reader.params(request),
        query: reader.query(request),
        body: reader.body(request),
        bodyWasRead: raw.readableDidRead || raw.readableEnded,
        requestContext: pipeline.states.getContext(request),
        authenticate: () => authenticateRequest(runtime, reader.headers(request), request, reader),
        takeOver,
      });
    },
  };
}
