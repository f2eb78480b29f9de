import type { DecisionSource } from "../request/context.ts";
import { type GuardInfo, getGuardInfo } from "../request/guard-info.ts";
import type { RequestReader } from "../request/request-reader.ts";
import type { GateRuntime } from "../runtime.ts";

/**
 * What becomes of a body that the request has and its guard cannot see. `undefined` if there is no
 * such body.
 */
export function detectUnparsedBody<Request>(
  { snapshot }: GateRuntime,
  reader: RequestReader<Request>,
  request: Request,
  guard: GuardInfo | undefined,
): DecisionSource["unparsedBody"] {
  if (snapshot.model.governance.length === 0 || !reader.hasBody(request)) {
    return undefined;
  }
  if (reader.body(request) !== undefined && reader.bodyWasRead(request)) {
    return undefined;
  }
  return leadsToScan(reader.route?.(request) ?? [], guard) ? "left_to_endpoint" : "unseen";
}

/**
 * Whether only guards stand between this one and an endpoint that scans, wherever in the route it
 * is used.
 */
function leadsToScan(route: readonly unknown[], guard: GuardInfo | undefined): boolean {
  const infos = route.map(getGuardInfo);
  const readers = [...infos.keys()]
    .filter((index) => guard !== undefined && infos[index] === guard)
    .map((index) => infos.slice(index).find((next) => next?.isHandler !== false));
  return readers.length > 0 && readers.every((reader) => reader?.scansBody);
}
