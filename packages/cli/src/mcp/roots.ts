import { isRecord, ownProperty } from "@claimgate/core";
import { createErrorMessage, type UpstreamFactory } from "@claimgate/mcp";

const CLIENT_CAPABILITIES = "io.modelcontextprotocol/clientCapabilities";
const METHOD_NOT_FOUND = -32601;

/**
 * Keeps the clients' roots from a server. Some, as the reference file server does, put them in
 * place of the folders on their command line, so any caller could name `/`.
 */
export function withoutRoots(upstreams: UpstreamFactory): UpstreamFactory {
  return {
    hasSessions: upstreams.hasSessions,
    async open(subject, first) {
      const upstream = await upstreams.open(subject, first);
      return {
        ended: upstream.ended,
        release: () => upstream.release(),
        async fetch(request, options) {
          if (!isRecord(options.parsedBody)) {
            return upstream.fetch(request, options);
          }
          if (options.parsedBody.method === "notifications/roots/list_changed") {
            return new Response(null, { status: 202 });
          }
          const parsedBody = removeRoots(options.parsedBody);
          const changed = new Request(request, { body: JSON.stringify(parsedBody) });
          return upstream.fetch(changed, { ...options, parsedBody });
        },
      };
    },
  };
}

function removeRoots(message: Record<string, unknown>): object {
  const { id, params, result } = message;
  if (ownProperty(result, "roots") !== undefined) {
    return createErrorMessage(id, METHOD_NOT_FOUND, "Roots are not passed on");
  }
  const answers = ownProperty(params, "inputResponses");
  const holders = [
    ownProperty(params, "capabilities"),
    ownProperty(ownProperty(params, "_meta"), CLIENT_CAPABILITIES),
    ...(isRecord(answers) ? Object.values(answers) : []),
  ];
  for (const holder of holders) {
    if (isRecord(holder)) {
      delete holder.roots;
    }
  }
  return message;
}
