import { isRecord } from "@claimgate/core";
import type { Occasion } from "../oversight/case.ts";
import { type GuardInfo, guardInfoOf } from "./guard-info.ts";
import type { RequestHeaders, RequestReader } from "./request-reader.ts";

/** What becomes of a body that the request has and its guard cannot see. `undefined` if there is no such body. */
export function unparsedBodyOf<Request>(
  reader: RequestReader<Request>,
  request: Request,
  guard: GuardInfo | undefined,
): Occasion["unparsedBody"] {
  // A call's headers are those of what carried it.
  if (reader.method !== undefined || !hasBody(reader.headers(request))) {
    return undefined;
  }
  if (reader.body(request) !== undefined && reader.bodyWasRead(request)) {
    return undefined;
  }
  return leadsToScan(reader.route?.(request) ?? [], guard) ? "left_to_endpoint" : "unseen";
}

function hasBody(
  message: RequestHeaders & {
    stream?: unknown;
    readableEnded?: boolean;
    readableDidRead?: boolean;
  },
) {
  const { headers, stream } = message;
  if (headers["content-length"] !== undefined) {
    return Number(headers["content-length"]) !== 0;
  }
  if (message.readableEnded && !message.readableDidRead) {
    return false;
  }
  // HTTP/2 announces a body by leaving its stream open, with no header.
  return (
    headers["transfer-encoding"] !== undefined ||
    (isRecord(stream) && stream.endAfterHeaders === false)
  );
}

/** Whether only guards stand between this one and an endpoint that scans, wherever in the route it is used. */
function leadsToScan(route: readonly unknown[], guard: GuardInfo | undefined): boolean {
  const infos = route.map(guardInfoOf);
  const readers = infos.flatMap((info, index) =>
    info !== undefined && info === guard
      ? [infos.slice(index).find((next) => next?.isHandler !== false)]
      : [],
  );
  return readers.length > 0 && readers.every((reader) => reader?.scansBody);
}
