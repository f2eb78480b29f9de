import { collectFields } from "@claimgate/gate";

/** The default of `maxBodyBytes`. */
export const MAX_BODY_BYTES = 1024 * 1024;

const JSON_TYPE = /application\/(?:[\w.-]+\+)?json\s*(?:[;,]|$)/i;
const FORM_TYPE = /multipart\/form-data|application\/x-www-form-urlencoded/i;
/** The white space of JSON, and the bytes of a byte order mark. */
const LEADING_BYTES = new Set([0x20, 0x09, 0x0a, 0x0d, 0xef, 0xbb, 0xbf]);
const OPENING_BYTES = new Set([0x7b, 0x5b]);

/** What a handler can find in a body with `json()` or `formData()`. */
export type ParsedBody =
  | { readonly kind: "none"; readonly value?: undefined }
  /** Neither JSON nor a form: a file, say. It is not read beyond its start. */
  | { readonly kind: "opaque"; readonly value?: undefined }
  | { readonly kind: "json"; readonly value: unknown }
  | { readonly kind: "form"; readonly value: Record<string, unknown>; readonly form: FormData }
  /** JSON under another content type. It may not select a workspace, but it is checked. */
  | { readonly kind: "mislabelled"; readonly value: unknown }
  | {
      readonly kind: "unreadable";
      readonly value?: undefined;
      readonly status: 400 | 413 | 415;
      readonly problem: string;
    };

const NO_BODY: ParsedBody = { kind: "none" };

/**
 * Parses a body in every way that a handler could. `json()` ignores the content type, so whatever
 * starts as JSON does is read as JSON.
 */
export async function parseBody(
  stream: ReadableStream<Uint8Array> | null,
  headers: Headers,
  maxBytes: number,
): Promise<ParsedBody> {
  if (stream === null) {
    return NO_BODY;
  }
  const type = headers.get("content-type") ?? "";
  const isJson = JSON_TYPE.test(type);
  const isForm = FORM_TYPE.test(type);
  const reader = stream.getReader();
  try {
    if ((isJson || isForm) && !/^(identity)?$/i.test(headers.get("content-encoding") ?? "")) {
      return unreadable(415, "the body is compressed, so it cannot be checked");
    }
    const bytes = await readBytes(reader, maxBytes, isJson || isForm);
    if (!(bytes instanceof Uint8Array)) {
      return bytes;
    }
    const json = parseJson(bytes);
    if (isForm) {
      return await parseForm(bytes, type, json);
    }
    if (json === undefined) {
      return isJson ? unreadable(400, "the body is not valid JSON") : { kind: "opaque" };
    }
    return { kind: isJson ? "json" : "mislabelled", value: json };
  } catch {
    return unreadable(400, "the body is incomplete, or is not a valid form");
  } finally {
    // Not awaited: a copy of a stream is only cancelled once the original is too.
    reader.cancel().catch(() => {});
  }
}

/** A body that an earlier middleware has parsed as a form. */
export function toFormBody(form: FormData): ParsedBody & { kind: "form" } {
  return { kind: "form", value: collectFields(form), form };
}

/** A body that must be refused, since the workspace in it is unknown. */
export function unreadable(status: 400 | 413 | 415, problem: string): ParsedBody {
  return { kind: "unreadable", status, problem };
}

/** The bytes, or else the verdict on a body that is empty, too large or of no interest. */
async function readBytes(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  maxBytes: number,
  isDeclared: boolean,
): Promise<Uint8Array<ArrayBuffer> | ParsedBody> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let isWanted = isDeclared;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const first = isWanted ? undefined : chunk.value.find((byte) => !LEADING_BYTES.has(byte));
    if (first !== undefined) {
      if (!OPENING_BYTES.has(first)) {
        return { kind: "opaque" };
      }
      isWanted = true;
    }
    size += chunk.value.length;
    if (size > maxBytes) {
      return unreadable(413, `the body is larger than maxBodyBytes (${maxBytes})`);
    }
    chunks.push(chunk.value);
  }
  return size === 0 ? NO_BODY : Buffer.concat(chunks);
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

/** `curl -d` sends JSON under a form's type. Such a body is checked in both readings. */
async function parseForm(
  bytes: Uint8Array<ArrayBuffer>,
  type: string,
  json: unknown,
): Promise<ParsedBody> {
  const headers = { "content-type": type.replace(FORM_TYPE, (name) => name.toLowerCase()) };
  const body = toFormBody(await new Response(bytes, { headers }).formData());
  return json === undefined ? body : { kind: "mislabelled", value: [json, body.value].flat() };
}
