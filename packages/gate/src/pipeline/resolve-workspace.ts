import { isPlain } from "@claimgate/core";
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

/** The one workspace that all places in a request agree on, and how the request came by it. */
export type RequestedWorkspace =
  | { readonly kind: "none"; readonly workspace: undefined }
  /** Named in a place that may select the target. */
  | { readonly kind: "selected"; readonly workspace: string }
  /** Selected by an earlier guard. */
  | { readonly kind: "inherited"; readonly workspace: string }
  /** Named only in places that may not select, so that it must be the caller's home. */
  | { readonly kind: "mentioned"; readonly workspace: string };

/** What the stage finds: the requested workspace, or why the request is malformed. */
export type WorkspaceResolution =
  RequestedWorkspace | { readonly kind: "invalid"; readonly problem: string };

/** What a request that names no workspace asks for. */
export const NO_WORKSPACE: RequestedWorkspace = { kind: "none", workspace: undefined };

/** The problem of a request whose places do not agree. */
export const DISAGREEMENT = "the workspace is malformed, or the request names more than one";
const UNPARSED = "the body must be an object or a list of objects, parsed before the guard";

/**
 * Stage 3. Reads every place in a request that can name a workspace. They must all agree. A guard
 * that selects none inherits the workspace that an earlier one selected. `resolved` is what the
 * app's `workspace.resolve` gave.
 */
export function resolveWorkspace<Request>(
  runtime: GateRuntime,
  reader: RequestReader<Request>,
  request: Request,
  { field, from, workspace }: AccessCheck,
  inherited: string | undefined,
  resolved: WorkspaceValue,
): WorkspaceResolution {
  let selected = toWorkspaceValue(workspace);
  let named = selected;
  if (field !== false) {
    const body = reader.body(request);
    const inBody = readBodyWorkspace(body, field);
    const inQuery = readWorkspaceField(reader.query(request), field);
    const inHeader = readHeader(runtime, reader, request);
    selected = agree(agree(selected, resolved), readWorkspaceField(reader.params(request), field));
    named = agree(agree(selected, inBody), agree(inQuery, inHeader));
    for (const source of from) {
      if (source === "body" && !(holdsFields(body) && reader.bodyWasRead(request))) {
        return { kind: "invalid", problem: UNPARSED };
      }
      selected ??= source === "body" ? inBody : source === "query" ? inQuery : inHeader;
    }
    if (selected === undefined) {
      named = agree(named, inherited);
    }
  }
  if (named === INVALID) {
    return { kind: "invalid", problem: DISAGREEMENT };
  }
  if (named === undefined) {
    return NO_WORKSPACE;
  }
  if (selected !== undefined) {
    return { kind: "selected", workspace: named };
  }
  return { kind: inherited === undefined ? "mentioned" : "inherited", workspace: named };
}

/** The workspace that the gate's workspace header names. */
export function readHeader<Request>(
  { workspace: { header } }: GateRuntime,
  reader: RequestReader<Request>,
  request: Request,
): WorkspaceValue {
  if (header === undefined) {
    return undefined;
  }
  const message = reader.headers(request);
  const named = toWorkspaceValue(
    Object.hasOwn(message.headers, header) ? message.headers[header] : undefined,
  );
  return named !== undefined && isRepeated(message, header) ? INVALID : named;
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
