import { type Endpoint, type Pipeline, serveEndpoint } from "@claimgate/gate";
import type { FastifyContextConfig, FastifyReply, FastifyRequest } from "fastify";
import { answer, type OnRefusal } from "./answer.ts";

/** Under this key a route's config holds the requirement of its endpoint. */
export const ENDPOINT_REQUIREMENT = Symbol("claimgate.endpoint");

/** The options of a route that serves an endpoint. */
export interface EndpointRoute {
  config: FastifyContextConfig;
  handler(request: FastifyRequest, reply: FastifyReply): void;
}

/** Makes the route options for an endpoint. */
export function createEndpointRoute(
  pipeline: Pipeline<FastifyRequest>,
  endpoint: Endpoint,
  onRefusal: OnRefusal | undefined,
): EndpointRoute {
  const served = serveEndpoint(pipeline, endpoint);
  const config = { access: endpoint.requirement, [ENDPOINT_REQUIREMENT]: served.requirement };
  return {
    config,
    handler(request, reply) {
      const fail = (error: Error) => void reply.send(error);
      served
        .answer(request, request.raw, () => takeOver(reply))
        .then((response) => {
          if (response.kind === "refused") {
            answer(response.refusal, request, reply, onRefusal, fail);
          } else if (response.kind === "response") {
            reply.code(response.status).headers(response.headers).send(response.text);
          }
        })
        .catch(fail);
    },
  };
}

/** Fastify holds headers back until it sends, so those of a CORS plugin would be lost. */
function takeOver(reply: FastifyReply) {
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    if (value !== undefined) {
      reply.raw.setHeader(name, value);
    }
  }
  return reply.hijack().raw;
}
