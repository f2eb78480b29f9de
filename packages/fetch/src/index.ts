export { keepAuditRecords } from "./audit.ts";
export { type ParsedBody, parseBody, toFormBody, unreadable } from "./body.ts";
export { GuardedRequest } from "./guarded-request.ts";
export { type FetchOptions, FetchPipeline, isResponse } from "./pipeline.ts";
export { answerEndpoint } from "./serve.ts";
