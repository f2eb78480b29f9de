import { Readable } from "node:stream";
import type { Refused, serveEndpoint } from "@claimgate/gate";
import type { GuardedRequest } from "./guarded-request.ts";
import { ResponseStream } from "./response-stream.ts";

type ServedEndpoint = ReturnType<typeof serveEndpoint<GuardedRequest>>;

/** An endpoint's answer to a request. One that streams is given as soon as it has its headers. */
export function answerEndpoint(
  served: ServedEndpoint,
  request: GuardedRequest,
): Promise<Response | Refused> {
  const { method, url } = request.describe();
  const { headers, rawHeaders } = request.headers;
  const raw = Object.assign(Readable.from(request.streamBody()), {
    method,
    url,
    headers,
    rawHeaders: rawHeaders as string[],
  });
  return new Promise((resolve, reject) => {
    const takeOver = () => {
      const stream = new ResponseStream(resolve);
      request.raw.signal.addEventListener("abort", () => stream.destroy());
      return stream;
    };
    served.answer(request, raw, takeOver).then((answer) => {
      if (answer.kind === "response") {
        resolve(new Response(answer.text || null, answer));
      } else if (answer.kind === "refused") {
        resolve(answer);
      }
    }, reject);
  });
}
