import { isRecord, workspaceNamedBy } from "@claimgate/core";
import { isThenable } from "@claimgate/identity";
import { type Demand, demandOf } from "../guard/requirement.ts";
import { namedIn } from "../guard/workspace.ts";
import type { GateRuntime } from "../runtime.ts";
import type { Call, CallTerms } from "./call.ts";

/** Makes the workspace in the route's parameters bind a method that reads its own from another field. */
export function boundToRoute(runtime: GateRuntime, terms: CallTerms, call: Call): CallTerms {
  const { field: usual } = runtime.workspace;
  const routed = namedIn(call.carrier.params, usual);
  const { credential, demand } = terms;
  if (routed === undefined || demand === undefined) {
    return terms;
  }

  function bind<Asked extends object>(asked: Asked, { field, workspace }: Demand): Asked {
    if (field === false || field === usual) {
      return asked;
    }
    // `false` is a malformed workspace, which is refused as a contradiction is.
    return { ...asked, workspace: (workspaceNamedBy(workspace) ?? routed) === routed && routed };
  }
  if (typeof demand !== "function") {
    return { credential, demand: bind(demand, demand) };
  }
  const bindComputed = (asked: unknown) =>
    isRecord(asked) ? bind(asked, demandOf(asked, runtime)) : asked;
  return {
    credential,
    demand() {
      const asked = demand(call);
      return isThenable(asked) ? asked.then(bindComputed) : bindComputed(asked);
    },
  };
}
