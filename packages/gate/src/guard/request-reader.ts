import type { IncomingMessage } from "node:http";

/** The part of Node's request that holds its headers. */
export type RequestHeaders = Pick<IncomingMessage, "headers" | "rawHeaders">;

/** How the pipeline reads a framework's request. Each member gives the very object that the handler will read. */
export interface RequestReader<Request> {
  /** Whether each request has a hidden class of its own, so that adding a property to it is slow. */
  readonly hasOwnShape?: true;
  headers(request: Request): RequestHeaders;
  params(request: Request): unknown;
  query(request: Request): unknown;
  body(request: Request): unknown;
  /** Whether a parser read anything. Some put `{}` in place of a body that is missing or of a type they skip. */
  bodyWasRead(request: Request): boolean;
  /** The middleware that the router has matched for the request, in order. */
  route?(request: Request): readonly unknown[];
  /** The RPC method, if the request is a call of one. */
  method?(request: Request): string | undefined;
}

/** Whether a header, named in lower case, came more than once. Node hides that: it keeps the first or joins them. */
export function isRepeated({ rawHeaders }: RequestHeaders, name: string): boolean {
  let seen = false;
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const candidate = rawHeaders[index];
    if (candidate?.length !== name.length || candidate.toLowerCase() !== name) {
      continue;
    }
    if (seen) {
      return true;
    }
    seen = true;
  }
  return false;
}
