import type { Refusal } from "../request/refusal.ts";
import type { RequestReader } from "../request/request-reader.ts";
import { readBodyWorkspace, readWorkspaceField } from "../request/workspace-field.ts";
import type { Evaluation } from "./evaluate.ts";
import { checkLateWorkspace } from "./resolve-workspace.ts";

/**
 * Checks what the guards could not see: a body parsed after them, and a later route's parameters.
 */
export function checkLateValues<Request>(
  reader: RequestReader<Request>,
  request: Request,
  latest: Evaluation,
  checkedBody: unknown,
): Refusal | undefined {
  const body = reader.body(request);
  // A list is walked once. An object is read every time, as some parsers fill it in place.
  const isChecked = body === checkedBody && Array.isArray(body);
  let checkedField: string | undefined;
  for (let each: Evaluation | undefined = latest; each && !isChecked; each = each.earlier) {
    const { field } = each.check;
    if (field === false || field === checkedField) {
      continue;
    }
    checkedField = field;
    const refusal = checkLateWorkspace(readBodyWorkspace(body, field), each.requested, each.target);
    if (refusal !== undefined) {
      return refusal;
    }
  }
  const { field } = latest.check;
  if (field === false) {
    return undefined;
  }
  const inParams = readWorkspaceField(reader.params(request), field);
  return checkLateWorkspace(inParams, latest.requested, latest.target);
}
