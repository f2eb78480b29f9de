import { isPlain, ownProperty, workspaceNamedBy } from "@claimgate/core";
import { denied, invalidWorkspace, type Refusal } from "./refusal.ts";
import { isRepeated, type RequestReader } from "./request-reader.ts";
import type { Demand } from "./requirement.ts";

/** A workspace, `undefined` for none, or `false` for one that is malformed or contradicts another. */
type Named = string | undefined | false;

/** What a request says about its workspace. */
export interface Naming {
  /** The one workspace that all places agree on. */
  readonly named: string | undefined;
  /** Whether a place that may select the target named it. */
  readonly selected: boolean;
}

const NOTHING_NAMED: Naming = { named: undefined, selected: false };
const TENANT_LIKE = /^(workspace|ws|tenant|org|organi[sz]ation)[-_]?(id|uuid|slug|name|key)?$/i;
const DISAGREEMENT = "the workspace is malformed, or the request names more than one";

/** Reads every place that can name a workspace, and refuses a request whose places do not agree. */
export function readWorkspace<Request>(
  reader: RequestReader<Request>,
  request: Request,
  { field, from, workspace }: Demand,
  header: string | undefined,
): Naming | Refusal {
  let selecting = workspaceNamedBy(workspace);
  let named = selecting;
  if (field !== false) {
    const body = reader.body(request);
    selecting = agree(selecting, namedIn(reader.params(request), field));
    if (from.includes("body") && !(holdsFields(body) && reader.bodyWasRead(request))) {
      return invalidWorkspace(
        "the body must be an object or a list of objects, parsed before the guard",
      );
    }
    const inBody = namedInBody(body, field);
    const inQuery = namedIn(reader.query(request), field);
    const inHeader = header === undefined ? undefined : namedInHeader(reader, request, header);
    named = agree(agree(selecting, inBody), agree(inQuery, inHeader));
    for (const source of from) {
      selecting ??= source === "body" ? inBody : source === "query" ? inQuery : inHeader;
    }
  }
  if (named === false) {
    return invalidWorkspace(DISAGREEMENT);
  }
  return named === undefined ? NOTHING_NAMED : { named, selected: selecting !== undefined };
}

/** Whether the name of a route's parameter suggests that it holds a tenant. */
export function looksLikeTenant(name: string): boolean {
  return TENANT_LIKE.test(name);
}

/** Holds a workspace that came to light after the decision against the target, as the guard would have. */
export function refuseLateName(
  late: Named,
  earlier: Naming,
  target: string | undefined,
): Refusal | undefined {
  if (late === false || agree(earlier.named, late) === false) {
    return invalidWorkspace(DISAGREEMENT);
  }
  return late === undefined || late === target
    ? undefined
    : denied({ kind: "wrong_workspace", workspace: late });
}

/** Writes the target into a body that `readWorkspace` accepted, wherever the field is empty. */
export function fillBody(body: unknown, field: string, target: string): void {
  for (const item of Array.isArray(body) ? body : [body]) {
    if (namedIn(item, field) === undefined) {
      item[field] = target;
    }
  }
}

/** The workspace that a body, or each element of it, names. */
export function namedInBody(body: unknown, field: string): Named {
  if (!Array.isArray(body)) {
    return namedIn(body, field);
  }
  let named: Named;
  for (const item of body) {
    named = agree(named, namedIn(item, field));
  }
  return named;
}

/** The workspace that an object's own field names. */
export function namedIn(holder: unknown, field: string): Named {
  return workspaceNamedBy(ownProperty(holder, field));
}

function namedInHeader<Request>(
  reader: RequestReader<Request>,
  request: Request,
  name: string,
): Named {
  const message = reader.headers(request);
  const named = namedIn(message.headers, name);
  return named !== undefined && isRepeated(message, name) ? false : named;
}

function agree(one: Named, other: Named): Named {
  if (one === undefined) {
    return other;
  }
  return other === undefined || other === one ? one : false;
}

function holdsFields(body: unknown): boolean {
  return Array.isArray(body) ? body.every(isParsedObject) : isParsedObject(body);
}

/** Not a Buffer, a stream or another object that only wraps bytes. Parsers differ in the prototype they give. */
function isParsedObject(value: unknown): boolean {
  return isPlain(value) && typeof value.pipe !== "function";
}
