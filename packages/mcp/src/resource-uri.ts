import type { Identity, Snapshot } from "@claimgate/core";

/** Servers resolve `..` each in their own way, so no pattern can say where it leads. */
const PARENT_SEGMENT = /(?:^|[/\\:=])\.\.(?:[/\\?#;\s]|$)/;
const MAX_DECODINGS = 3;

/** The policy refuses an empty URI as a malformed question. */
export const UNREADABLE_URI = "";

/** Who looks at a server, where, and under which policy. */
export interface Viewer {
  readonly snapshot: Snapshot;
  readonly identity: Identity;
  readonly workspace: string | undefined;
}

/**
 * The spelling of a URI under which the policy denies it, if there is one. A server may normalize
 * or decode a URI before it reads the resource, so each form that it could take is checked.
 */
export function findDeniedUri(
  { snapshot, identity, workspace }: Viewer,
  uri: unknown,
): string | undefined {
  if (!snapshot.restricts(identity, workspace, "resources")) {
    return undefined;
  }
  if (typeof uri !== "string") {
    return UNREADABLE_URI;
  }
  const check = (resourceUri: string) => snapshot.check(identity, { resourceUri, workspace });
  // What a server cuts off must not be what made an allow pattern match.
  const cut = uri.replace(/^file:/i.test(uri) ? /[?#].*/s : /#.*/s, "");
  const notAllowed = [uri, cut].find((form) => !check(form).allowed);
  if (notAllowed !== undefined) {
    return notAllowed;
  }
  const decodings = listDecodings(uri);
  if (decodings === undefined || decodings.some(isAmbiguous)) {
    return UNREADABLE_URI;
  }
  const forms = new Set(decodings.flatMap(listNormalForms));
  return [...forms].find((form) => check(form).reason.kind === "resource_deny");
}

/** A URI, and each result of decoding it again. `undefined` if that does not end. */
function listDecodings(uri: string): string[] | undefined {
  const forms: string[] = [];
  for (let form = uri; forms.length <= MAX_DECODINGS; form = decode(form)) {
    if (form === forms.at(-1)) {
      return forms;
    }
    forms.push(form);
  }
  return undefined;
}

/** Unlike `decodeURIComponent`, it goes on after a bad escape, as many servers do. */
function decode(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll("%", ""), "hex").toString(),
  );
}

/** A URL parser drops tabs and line breaks, and a file system stops at NUL. */
function isAmbiguous(form: string): boolean {
  return PARENT_SEGMENT.test(form) || /\p{Cc}/u.test(form);
}

function listNormalForms(uri: string): string[] {
  const parsed = URL.canParse(uri) ? new URL(uri).href : uri;
  return [uri, parsed].flatMap((form) => {
    const [path = ""] = form.trim().split(/[?#]/, 1);
    const tidied = path.replaceAll("\\", "/").replace(/(?<=[^:/])\/(?:\.?\/)+/g, "/");
    const bare = tidied.replace(/\/\.?$/, "");
    return [form, path, bare, `${bare}/`, bare.replace(/^file:\/+/i, "file:///")];
  });
}
