export { createMcpEndpoint } from "./endpoint.ts";
export { createErrorMessage } from "./message.ts";
export { parseMcpOptions } from "./options.ts";
export { type Upstream, UpstreamError, type UpstreamFactory } from "./upstream.ts";
