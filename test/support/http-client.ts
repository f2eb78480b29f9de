import { request } from "node:http";

export interface Sent {
  /** Sent as `Authorization: Bearer`. */
  token?: string;
  /** A list is sent as one header line for each value. */
  headers?: Record<string, string | string[]>;
  json?: unknown;
  /**
   * Sent as it is. A `Content-Length` header that promises more leaves the server waiting for the
   * rest.
   */
  body?: string | Buffer;
}

/**
 * Sends one request to a loopback port, on a connection of its own. Unlike `fetch`, it does not
 * tidy the target.
 */
export function send(
  port: number,
  method: string,
  target: string,
  { token, headers, json, body }: Sent = {},
) {
  const payload = json === undefined ? body : JSON.stringify(json);
  const lines = {
    host: `127.0.0.1:${port}`,
    ...(token !== undefined && { authorization: `Bearer ${token}` }),
    ...(json !== undefined && { "content-type": "application/json" }),
    ...((payload !== undefined || method === "POST") && {
      "content-length": String(Buffer.byteLength(payload ?? "")),
    }),
    ...headers,
  };
  const rawHeaders = Object.entries(lines).flatMap(([name, values]) =>
    [values].flat().flatMap((one) => [name, one]),
  );

  return new Promise<{ status: number; headers: object; text: string; json: unknown }>(
    (resolve, reject) => {
      const outgoing = request({
        host: "127.0.0.1",
        port,
        method,
        path: target,
        headers: rawHeaders,
        agent: false,
      });
      outgoing.on("error", reject).on("response", (response) => {
        response
          .toArray()
          .then((chunks) => {
            const text = Buffer.concat(chunks).toString();
            const isJson = text !== "" && response.headers["content-type"]?.includes("json");
            outgoing.destroy();
            resolve({
              status: response.statusCode,
              headers: response.headers,
              text,
              json: isJson ? JSON.parse(text) : undefined,
            });
          })
          .catch(reject);
      });
      outgoing.end(payload === undefined ? undefined : Buffer.from(payload));
    },
  );
}

/** A multipart form with these fields, in order, and then one file, named `file`. */
export function multipart(...fields: [name: string, value: string][]): Sent {
  const boundary = "form-boundary";
  const part = (disposition: string, content: string) =>
    `--${boundary}\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`;
  const parts = fields.map(([name, value]) => part(`name="${name}"`, value));
  return {
    headers: { "content-type": `multipart/form-data; boundary=${boundary}` },
    body: `${parts.join("")}${part('name="file"; filename="a.txt"', "content")}--${boundary}--\r\n`,
  };
}
