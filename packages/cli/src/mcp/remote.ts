import { type Upstream, UpstreamError, type UpstreamFactory } from "@claimgate/mcp";
import { wrongUse } from "../output/failure.ts";

/** Only the protocol's own headers cross, so that no credential or cookie does, in either way. */
const REQUEST_HEADERS = /^(accept|content-type|last-event-id|traceparent|tracestate|mcp-.*)$/;
const RESPONSE_HEADERS = /^(allow|content-type|retry-after|mcp-.*)$/;
const DELETE_TIMEOUT_MS = 5000;

/** Serves requests from a remote server. `ownHeaders` hold the gate's own credential for it. */
export function createRemoteUpstreams(url: URL, ownHeaders: readonly string[]): UpstreamFactory {
  if (url.username !== "" || url.password !== "") {
    throw wrongUse('--url must not hold a password; send it with --header "Authorization: ..."');
  }
  const own = parseHeaders(ownHeaders);
  return { hasSessions: true, open: async () => openRemote(url, own) };
}

function parseHeaders(lines: readonly string[]): Headers {
  try {
    return new Headers(lines.map((line) => /^([^:]+):(.+)$/.exec(line)?.slice(1) ?? []));
  } catch {
    // The platform's message would show the value.
    throw wrongUse('--header must have the form "Name: value"');
  }
}

function openRemote(url: URL, own: Headers): Upstream {
  const ended = new AbortController();
  let sessionId: string | null = null;

  async function send(request: Request): Promise<Response> {
    const headers = pickHeaders(request.headers, REQUEST_HEADERS);
    for (const [name, value] of own) {
      headers.set(name, value);
    }
    const { method, signal } = request;
    const body = method === "POST" ? await request.text() : undefined;
    const response = await fetch(url, { method, headers, body, signal, redirect: "manual" }).catch(
      (error) => {
        throw new UpstreamError(502, "The MCP server cannot be reached", { cause: error });
      },
    );
    const { status } = response;
    // A client would take these for the gate's own, and log in again or follow them.
    if (status === 401 || status === 403 || (status >= 300 && status < 400)) {
      await response.body?.cancel();
      throw new UpstreamError(502, `The MCP server answered the gate with ${status}`);
    }
    if (sessionId !== null && (method === "DELETE" || (method === "POST" && status === 404))) {
      ended.abort();
    }
    sessionId ??= response.headers.get("mcp-session-id");
    return new Response(response.body && explainBreak(response.body), {
      status,
      headers: pickHeaders(response.headers, RESPONSE_HEADERS),
    });
  }

  function release(): void {
    if (sessionId !== null && !ended.signal.aborted) {
      const headers = new Headers([...own, ["mcp-session-id", sessionId]]);
      const signal = AbortSignal.timeout(DELETE_TIMEOUT_MS);
      // If this fails, the server's own idle limit ends the session.
      fetch(url, { method: "DELETE", headers, signal, redirect: "manual" })
        .then((response) => response.body?.cancel())
        .catch(() => {});
    }
  }

  return { fetch: send, release, ended: ended.signal };
}

function pickHeaders(headers: Headers, names: RegExp): Headers {
  return new Headers([...headers].filter(([name]) => names.test(name)));
}

/** The same bytes. If they break off, the error is one that the client may be told of. */
function explainBreak(body: ReadableStream<Uint8Array>): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await reader.read().catch((error) => {
        throw new UpstreamError(502, "The MCP server stopped", { cause: error });
      });
      return done ? controller.close() : controller.enqueue(value);
    },
    cancel: () => reader.cancel(),
  });
}
