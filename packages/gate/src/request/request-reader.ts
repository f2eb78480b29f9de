/** A request's headers, with their names in lower case. */
export interface RequestHeaders {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** Names and values in turn, as they came. Empty where the platform has joined repeated lines. */
  readonly rawHeaders: readonly string[];
}

/** A route's HTTP method, and its path with the parameters unfilled. */
export interface RoutePattern {
  readonly method: string;
  readonly path: string;
}

/** How a request arrived. */
export interface RequestLine {
  readonly method: string;
  /** The path and query, as received. */
  readonly url: string;
  readonly isSecure: boolean;
  /** The host and port, where a proxy that the framework trusts has named them. */
  readonly host?: string | undefined;
}

/**
 * How the pipeline reads a framework's request. Each member gives the very object that the handler
 * will read.
 */
export interface RequestReader<Request> {
  /** Whether a copy of a request, or an object that inherits from it, is another request. */
  readonly hasPrivateState?: true;
  headers(request: Request): RequestHeaders;
  params(request: Request): unknown;
  query(request: Request): unknown;
  body(request: Request): unknown;
  /** Whether the client sent a body, parsed or not. */
  hasBody(request: Request): boolean;
  /** Whether a parser read anything. Some put `{}` in place of a body that they skip. */
  bodyWasRead(request: Request): boolean;
  /** The middleware that the router has matched for the request, in order. */
  route?(request: Request): readonly unknown[];
  /** The route that was matched, with its pattern, for the audit record. */
  pattern?(request: Request): RoutePattern | undefined;
  /** The request line, for credentials that are bound to it. */
  describe?(request: Request): RequestLine;
  /** What the app's own functions get, if the adapter's request is a wrapper. */
  native?(request: Request): unknown;
  /** The RPC method, if the request is a call of one. */
  method?(request: Request): string | undefined;
}

/**
 * Whether a header, named in lower case, came more than once. Node hides that: it keeps the first
 * or joins them.
 */
export function isRepeated({ rawHeaders }: RequestHeaders, name: string): boolean {
  // Only a header of the same length can repeat it, so most requests have no name to lower-case.
  let candidates = 0;
  for (let index = 0; index < rawHeaders.length; index += 2) {
    if (rawHeaders[index]?.length === name.length) {
      candidates++;
    }
  }
  if (candidates < 2) {
    return false;
  }
  return (
    rawHeaders.filter((each, index) => index % 2 === 0 && each.toLowerCase() === name).length > 1
  );
}

/** The request as the app's own functions get it. */
export function getNativeRequest<Request>(
  reader: RequestReader<Request>,
  request: Request,
): unknown {
  return reader.native === undefined ? request : reader.native(request);
}
