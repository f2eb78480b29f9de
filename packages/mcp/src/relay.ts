import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";

/**
 * What describes the bytes that came, and the credentials, which a server must have no way to pass
 * on.
 */
const NOT_FORWARDED =
  /^(:.*|content-(length|encoding)|transfer-encoding|authorization|x-api-key|cookie)$/;
const NOT_RELAYED = new Set(["content-length", "connection"]);

/** Node's request as the SDKs take it, with the body that was checked. */
export function toWebRequest(
  raw: IncomingMessage,
  body: string | null,
  signal: AbortSignal,
): Request {
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(raw.headers)) {
    if (!NOT_FORWARDED.test(name)) {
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

/**
 * Sends a server's response, with each message in it passed through `filter`. If that fails, the
 * connection is cut.
 */
export async function relay(
  response: Response,
  out: ServerResponse,
  filter: (json: string) => string,
): Promise<void> {
  const type = response.headers.get("content-type") ?? "";
  out.statusCode = response.status;
  for (const [name, value] of response.headers) {
    if (!NOT_RELAYED.has(name)) {
      out.appendHeader(name, value);
    }
  }
  out.setHeader("cache-control", "private, no-store, no-transform");
  try {
    if (response.body !== null && type.includes("text/event-stream")) {
      out.flushHeaders();
      const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
      const cancel = () => void reader.cancel().catch(() => {});
      if (out.destroyed) {
        cancel();
      }
      await pipeline(filterEvents(reader, filter), out.once("close", cancel));
    } else {
      const text = await response.text();
      out.end(text !== "" && type.includes("json") ? filter(text) : text);
    }
  } catch {
    out.destroy();
  }
}

async function* filterEvents(
  reader: ReadableStreamDefaultReader<string>,
  filter: (json: string) => string,
) {
  let pending = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const events = (pending + chunk.value).split(/\r?\n\r?\n/);
    pending = events.pop() ?? "";
    for (const event of events) {
      const lines = event.split(/\r?\n/);
      const isData = (line: string) => line.startsWith("data:");
      const data = lines
        .filter(isData)
        .map((line) => line.slice("data:".length))
        .join("\n");
      const filtered =
        data.trim() === ""
          ? lines
          : [...lines.filter((line) => !isData(line)), `data: ${filter(data)}`];
      yield `${filtered.join("\n")}\n\n`;
    }
  }
}
