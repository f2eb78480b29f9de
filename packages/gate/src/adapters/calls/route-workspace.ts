import { isRecord } from "@claimgate/core";
import { andThen, toMaybePromise } from "@claimgate/identity";
import {
  type AccessCheck,
  type CompiledRequirement,
  compileCheck,
} from "../../pipeline/requirement.ts";
import { agree, readWorkspaceField, toWorkspaceValue } from "../../request/workspace-field.ts";
import type { GateRuntime } from "../../runtime.ts";

/**
 * Makes the workspace in the route's parameters bind a method that reads its own from another
 * field.
 */
export function bindRouteWorkspace<Call>(
  runtime: GateRuntime,
  requirement: CompiledRequirement<Call>,
  params: unknown,
): CompiledRequirement<Call> {
  const gateField = runtime.workspace.field;
  const routed = readWorkspaceField(params, gateField);
  const { credential, check } = requirement;
  if (routed === undefined || check === undefined) {
    return requirement;
  }

  function bind<Asked extends object>(asked: Asked, { field, workspace }: AccessCheck): Asked {
    if (field === false || field === gateField) {
      return asked;
    }
    return { ...asked, workspace: agree(toWorkspaceValue(workspace), routed) };
  }
  if (check.kind === "fixed") {
    return { credential, check: bind(check, check) };
  }
  const ask = (call: Call) =>
    andThen(toMaybePromise(check.ask(call)), (question) =>
      isRecord(question) ? bind(question, compileCheck(question, runtime)) : question,
    );
  return { credential, check: { kind: "dynamic", ask } };
}
