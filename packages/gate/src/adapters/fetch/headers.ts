import type { RequestHeaders } from "../../request/request-reader.ts";

/** A comma before `name=` separates the parameters of one header, as in `Digest a=1, b=2`. */
const JOINT = /, (?![\w-]+=)/;

/** A call finds the guards of its route by this list, so a request keeps the same one. */
const RAW_HEADERS = Symbol("claimgate.rawHeaders");
type KeptHeaders = Headers & { [RAW_HEADERS]?: string[] };

/**
 * Fetch headers in the form that the pipeline reads. The platform has joined repeated lines with a
 * comma. They are taken apart again in `rawHeaders`, so that two credentials or two workspaces are
 * refused as they are on Node's servers. `before` are the headers of a request that this replaces.
 */
export function readFetchHeaders(source: KeptHeaders, before = source): RequestHeaders {
  const headers: Record<string, string> = Object.create(null);
  const rawHeaders = before[RAW_HEADERS] ?? [];
  source[RAW_HEADERS] = rawHeaders;
  rawHeaders.length = 0;
  for (const [name, value] of source) {
    headers[name] = value;
    for (const line of value.includes(",") ? value.split(JOINT) : [value]) {
      rawHeaders.push(name, line);
    }
  }
  return { headers, rawHeaders };
}
