import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import {
  type Endpoint,
  type EndpointResponse,
  type Gate,
  hasNodeBody,
  jsonResponse,
  Pipeline,
  type RequestReader,
  serveEndpoint,
} from "@claimgate/gate";

/** Where the server is served. */
export const MCP_PATH = "/mcp";
/** Clients that were not told the document's address try here too. */
const ROOT_METADATA_PATH = "/.well-known/oauth-protected-resource";

const reader: RequestReader<IncomingMessage> = {
  headers: (request) => request,
  params: () => undefined,
  query: () => undefined,
  body: () => undefined,
  hasBody: hasNodeBody,
  bodyWasRead: () => false,
};

/** Serves the MCP endpoint and its resource metadata on Node's own server. */
export function createListener(
  gate: Gate,
  mcp: Endpoint,
  metadata: Endpoint & { readonly path: string },
  origins: readonly string[],
): RequestListener {
  const pipeline = new Pipeline(gate, reader);
  const routes = new Map([
    [MCP_PATH, serveEndpoint(pipeline, mcp)],
    [metadata.path, serveEndpoint(pipeline, metadata)],
    [ROOT_METADATA_PATH, serveEndpoint(pipeline, metadata)],
  ]);

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path = ""] = (request.url ?? "").split("?", 1);
    const route = routes.get(path);
    if (route === undefined) {
      return send(response, jsonResponse(404, { error: "not found" }));
    }
    if (
      path === MCP_PATH &&
      allowOrigin(request, response, origins) &&
      request.method === "OPTIONS"
    ) {
      return void response.writeHead(204).end();
    }
    const answer = await route.answer(request, request, () => response);
    if (answer.kind === "refused") {
      const { status, body, headers } = answer.refusal;
      send(response, jsonResponse(status, body, headers));
    } else if (answer.kind === "response") {
      send(response, answer);
    }
  }

  return (request, response) =>
    handle(request, response).catch((error) => {
      pipeline.runtime.logger.error({ err: error }, "a request failed");
      response.destroy();
    });
}

function send(response: ServerResponse, { status, headers, text }: EndpointResponse): void {
  response.writeHead(status, headers).end(text);
}

/** Sets the CORS headers for a page that may call. */
function allowOrigin(
  { headers }: IncomingMessage,
  response: ServerResponse,
  origins: readonly string[],
): boolean {
  if (headers.origin === undefined || !origins.includes(headers.origin)) {
    return false;
  }
  response
    .setHeader("Access-Control-Allow-Origin", headers.origin)
    .setHeader("Access-Control-Allow-Methods", "GET, POST, DELETE")
    .setHeader("Access-Control-Allow-Headers", headers["access-control-request-headers"] ?? "")
    .setHeader("Access-Control-Expose-Headers", "WWW-Authenticate, Mcp-Session-Id")
    .setHeader("Vary", "Origin");
  return true;
}
