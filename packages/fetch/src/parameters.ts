import { unescape as decode } from "node:querystring";
import { checkGuards, denied, type GuardInfo, type Refusal } from "@claimgate/gate";
import type { FetchPipeline } from "./pipeline.ts";
import type { RouteRequest } from "./route-request.ts";

/**
 * The check of a route's parameters that other adapters make at start-up. Here only a request shows
 * them, so what would stop start-up refuses the request, and the log gives the fix.
 */
export function checkParameters(
  pipeline: FetchPipeline,
  guard: GuardInfo,
  request: RouteRequest,
): Refusal | undefined {
  const { workspace, strict, doubts } = pipeline.runtime;
  const parameters = Object.keys(request.params);
  request.guards.push(guard);
  if (parameters.every((name) => name === guard.workspaceField)) {
    return undefined;
  }
  const route = { path: guessPattern(request), parameters };
  for (const { kind, message } of checkGuards(route, request.guards, workspace).problems) {
    doubts.warnOnce({}, `a route of fetchGuard: ${message}`);
    if (kind === "error" || strict) {
      return pipeline.refuse(request, denied({ kind: "unguarded_route", problem: message }));
    }
  }
  return undefined;
}

/** The path with each parameter's name in place of its value. Routers list them in path order. */
function guessPattern({ raw, params }: RouteRequest): string {
  const unplaced = Object.entries(params);
  const segments = new URL(raw.url).pathname.split("/").map((segment) => {
    const forms: unknown[] = [segment, decode(segment)];
    const index = unplaced.findIndex(([, value]) => forms.includes(value));
    return index === -1 ? segment.replace(/[:*(]/g, "_") : `:${unplaced.splice(index, 1)[0]?.[0]}`;
  });
  return segments.join("/");
}
