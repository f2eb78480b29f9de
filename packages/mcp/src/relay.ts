import type { EndpointCall, GateRuntime } from "@claimgate/gate";

/** These describe the bytes that came, or a session that the gate has looked up itself. */
const NOT_FORWARDED = /^(:.*|content-(length|encoding)|transfer-encoding|mcp-session-id)$/;

const NOT_RELAYED = new Set(["content-length", "connection"]);

/** The response to the client. */
export type Output = ReturnType<EndpointCall["takeOver"]>;

/** Gives a server's message as the client is to get it, or `undefined` to drop it. */
type MessageFilter = (message: unknown) => Promise<unknown>;

/** The request as the SDKs take it, with the body and the session that were checked. */
export function toWebRequest(
  runtime: GateRuntime,
  raw: EndpointCall["raw"],
  { body, hasSession, signal }: { body: string | null; hasSession: boolean; signal?: AbortSignal },
): Request {
  const { credentialHeaders } = runtime.authenticator.sources;
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(raw.headers)) {
    // A server must have no way to pass a credential on.
    const isCredential = credentialHeaders.has(name) || name === "proxy-authorization";
    const isForwarded = !NOT_FORWARDED.test(name) || (hasSession && name === "mcp-session-id");
    if (isForwarded && !isCredential) {
      for (const value of [values].flat()) {
        headers.append(name, value);
      }
    }
  }
  const address = `http://${raw.headers.host}${raw.url}`;
  const url =
    URL.canParse(address) && new URL(address).host === raw.headers.host
      ? address
      : "http://localhost/";
  return new Request(url, { method: raw.method, headers, signal, body });
}

/** Whether a response is a stream of server-sent events. */
export function isEventStream({ headers }: Response): boolean {
  return /text\/event-stream/i.test(headers.get("content-type") ?? "");
}

/** A message as a server-sent event. */
export function formatEvent(message: unknown): string {
  return `event: message\ndata: ${JSON.stringify(message)}\n\n`;
}

/**
 * Sends a server's response, with each message in it passed through `filter`. If it rejects,
 * nothing was sent, or else only whole events.
 */
export async function relay(response: Response, out: Output, filter: MessageFilter): Promise<void> {
  if (response.body !== null && isEventStream(response)) {
    copyHead(response, out);
    out.flushHeaders();
    return relayEvents(response.body, out, filter);
  }
  let text = await response.text();
  if (text !== "" && /json/i.test(response.headers.get("content-type") ?? "")) {
    text = JSON.stringify(await filter(JSON.parse(text))) ?? "";
  }
  copyHead(response, out);
  out.end(text);
}

function copyHead(response: Response, out: Output): void {
  out.statusCode = response.status;
  for (const [name, value] of response.headers) {
    if (!NOT_RELAYED.has(name)) {
      out.appendHeader(name, value);
    }
  }
  out.setHeader("cache-control", "private, no-store, no-transform");
}

async function relayEvents(
  body: ReadableStream<Uint8Array>,
  out: Output,
  filter: MessageFilter,
): Promise<void> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  const cancel = () => void reader.cancel().catch(() => {});
  out.once("close", cancel);
  try {
    let pending = "";
    while (!out.destroyed) {
      const { done, value } = await reader.read();
      if (done) {
        break;
      }
      pending += value;
      // Searching a large event again for each of its chunks would take quadratic time.
      if (value.includes("\n")) {
        const events = pending.split(/\r?\n\r?\n/);
        pending = events.pop() ?? "";
        for (const event of events) {
          await write(out, await filterEvent(event, filter));
        }
      }
    }
    out.end();
  } finally {
    cancel();
  }
}

async function filterEvent(event: string, filter: MessageFilter): Promise<string> {
  const lines = event.split(/\r\n|[\r\n]/);
  const isData = (line: string) => line.startsWith("data:");
  const data = lines
    .filter(isData)
    .map((line) => line.slice("data:".length))
    .join("\n");
  if (data.trim() === "") {
    return `${lines.join("\n")}\n\n`;
  }
  const message = await filter(JSON.parse(data));
  if (message === undefined) {
    return "";
  }
  const others = lines.filter((line) => !isData(line));
  return `${[...others, `data: ${JSON.stringify(message)}`].join("\n")}\n\n`;
}

/** Waits while the client is behind. */
async function write(out: Output, text: string): Promise<void> {
  if (text === "" || out.destroyed || out.write(text)) {
    return;
  }
  await new Promise<void>((resolve) => {
    const resume = () => {
      out.off("drain", resume).off("close", resume);
      resolve();
    };
    out.on("drain", resume).on("close", resume);
  });
}
