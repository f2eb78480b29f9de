import type { IncomingMessage, ServerResponse } from "node:http";
import { proveCaller } from "../guard/credential.ts";
import type { Pipeline } from "../guard/pipeline.ts";
import type { Plan } from "../guard/requirement.ts";
import { definitionOf, type Endpoint, type EndpointAnswer } from "./endpoint.ts";

/** An endpoint, ready for one framework's requests. */
export interface ServedEndpoint<Request> {
  /** Authenticates, and leaves every decision to the endpoint. */
  readonly plan: Plan<Request>;
  /** Rejects only if the endpoint itself fails. */
  answer(
    request: Request,
    raw: IncomingMessage,
    takeOver: () => ServerResponse,
  ): Promise<EndpointAnswer>;
}

/** Binds an endpoint to a framework's pipeline. */
export function serveEndpoint<Request extends object>(
  pipeline: Pipeline<Request>,
  endpoint: Endpoint,
): ServedEndpoint<Request> {
  const { runtime, reader } = pipeline;
  const { handle, scansBody } = definitionOf(runtime, endpoint);
  const { info, credential } = pipeline.plan(endpoint.requirement);
  const plan = { info: { ...info, isHandler: true, scansBody }, credential, demand: undefined };
  return {
    plan,
    async answer(request, raw, takeOver) {
      const outcome = pipeline.authenticate(plan, request);
      const refusal = outcome instanceof Promise ? await outcome : outcome;
      if (refusal !== undefined) {
        return refusal;
      }
      return handle({
        identity: credential === "ignored" ? undefined : pipeline.identityOf(request),
        raw,
        params: reader.params(request),
        query: reader.query(request),
        body: reader.body(request),
        bodyWasRead: raw.readableDidRead || raw.readableEnded,
        visit: pipeline.visitOf(request),
        prove: () => proveCaller(runtime, reader.headers(request), request),
        takeOver,
      });
    },
  };
}
