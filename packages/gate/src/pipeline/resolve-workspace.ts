import { isPlain } from "@claimgate/core";
import type { WorkspaceSource } from "../options.ts";
import { denied, invalidWorkspace, type Refusal } from "../request/refusal.ts";
import { isRepeated, type RequestReader } from "../request/request-reader.ts";
import {
  agree,
  INVALID,
  readBodyWorkspace,
  readWorkspaceField,
  toWorkspaceValue,
  type WorkspaceValue,
} from "../request/workspace-field.ts";
import type { GateRuntime } from "../runtime.ts";
import type { AccessCheck } from "./requirement.ts";

/** The one workspace that all places in a request agree on. */
export type RequestedWorkspace =
  | { readonly kind: "none"; readonly workspace?: undefined }
  /** Named in a place that may select the target. */
  | { readonly kind: "selected"; readonly workspace: string }
  /** Named only in places that may not. */
  | { readonly kind: "mentioned"; readonly workspace: string };

/** What the stage finds: the requested workspace, or why the request is malformed. */
export type WorkspaceResolution =
  RequestedWorkspace | { readonly kind: "invalid"; readonly problem: string };

/** What a request that names no workspace asks for. */
export const NO_WORKSPACE: RequestedWorkspace = { kind: "none", workspace: undefined };

const DISAGREEMENT = "the workspace is malformed, or the request names more than one";
const UNPARSED = "the body must be an object or a list of objects, parsed before the guard";

/** Stage 3. Reads every place in a request that can name a workspace. They must all agree. */
export function resolveWorkspace<Request>(
  runtime: GateRuntime,
  reader: RequestReader<Request>,
  request: Request,
  { field, from, workspace }: AccessCheck,
): WorkspaceResolution {
  let selected = toWorkspaceValue(workspace);
  let named = selected;
  if (field !== false) {
    const body = reader.body(request);
    if (from.includes("body") && !(holdsFields(body) && reader.bodyWasRead(request))) {
      return { kind: "invalid", problem: UNPARSED };
    }
    selected = agree(selected, readWorkspaceField(reader.params(request), field));
    const places: Record<WorkspaceSource, WorkspaceValue> = {
      body: readBodyWorkspace(body, field),
      query: readWorkspaceField(reader.query(request), field),
      header: readHeader(reader, request, runtime.workspace.header),
    };
    named = agree(agree(selected, places.body), agree(places.query, places.header));
    for (const source of from) {
      selected ??= places[source];
    }
  }
  if (named === INVALID) {
    return { kind: "invalid", problem: DISAGREEMENT };
  }
  if (named === undefined) {
    return NO_WORKSPACE;
  }
  return { kind: selected === undefined ? "mentioned" : "selected", workspace: named };
}

/** Checks a workspace that appeared after the decision, as the guard would have. */
export function checkLateWorkspace(
  late: WorkspaceValue,
  requested: RequestedWorkspace,
  target: string | undefined,
): Refusal | undefined {
  if (late === INVALID || agree(requested.workspace, late) === INVALID) {
    return invalidWorkspace(DISAGREEMENT);
  }
  if (late === undefined || late === target) {
    return undefined;
  }
  return denied({ kind: "wrong_workspace", workspace: late });
}

function readHeader<Request>(
  reader: RequestReader<Request>,
  request: Request,
  name: string | undefined,
): WorkspaceValue {
  if (name === undefined) {
    return undefined;
  }
  const message = reader.headers(request);
  const named = readWorkspaceField(message.headers, name);
  return named !== undefined && isRepeated(message, name) ? INVALID : named;
}

/** Whether a body is a parsed object, or a list of them. */
export function holdsFields(body: unknown): boolean {
  return Array.isArray(body) ? body.every(isParsedObject) : isParsedObject(body);
}

/**
 * Not a Buffer, a stream or another wrapper of bytes. Parsers differ in the prototype they give.
 */
function isParsedObject(value: unknown): boolean {
  return isPlain(value) && typeof value.pipe !== "function";
}
