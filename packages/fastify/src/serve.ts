import { type Endpoint, type Pipeline, serveEndpoint } from "@claimgate/gate";
import type { FastifyContextConfig, FastifyReply, FastifyRequest } from "fastify";
import { answer, type OnRefusal } from "./answer.ts";

/** Under this key a route's config holds the plan of its endpoint. */
export const ENDPOINT_PLAN = Symbol("claimgate.endpoint");

/** The options of a route that serves an endpoint. */
export interface EndpointRoute {
  config: FastifyContextConfig;
  handler(request: FastifyRequest, reply: FastifyReply): void;
}

/** Makes the route options for an endpoint. */
export function routeOf(
  pipeline: Pipeline<FastifyRequest>,
  endpoint: Endpoint,
  onRefusal: OnRefusal | undefined,
): EndpointRoute {
  const served = serveEndpoint(pipeline, endpoint);
  const config = { access: endpoint.requirement, [ENDPOINT_PLAN]: served.plan };
  return {
    config,
    handler(request, reply) {
      const fail = (error: Error) => void reply.send(error);
      served
        .answer(request, request.raw, () => takeOver(reply))
        .then((response) => {
          if (response === undefined) {
            return;
          }
          if ("reason" in response) {
            answer(response, request, reply, onRefusal, fail);
          } else {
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
