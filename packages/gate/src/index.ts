export {
  type Call,
  type CallContext,
  type CallOutcome,
  CallPipeline,
} from "./adapters/calls/call-pipeline.ts";
export { checkDirectCall } from "./adapters/calls/direct-call.ts";
export {
  type CallRequirement,
  compileMethodRequirement,
} from "./adapters/calls/method-requirement.ts";
export * from "./adapters/calls/recheck.ts";
export {
  admitsAnyone,
  checkGuards,
  checkRoute,
  failRoute,
} from "./adapters/coverage/check-route.ts";
export {
  CoverageError,
  type CoverageOptions,
  CoverageReport,
} from "./adapters/coverage/report.ts";
export {
  type GuardVisibility,
  listGroupNames,
  type RouteProblem,
  type RouteResult,
} from "./adapters/coverage/route.ts";
export {
  defineEndpoint,
  type Endpoint,
  type EndpointAnswer,
  type EndpointCall,
  type EndpointResponse,
  jsonResponse,
  jsonText,
} from "./adapters/endpoints/endpoint.ts";
export {
  isFromAllowedOrigin,
  MAX_MESSAGE_BYTES,
  originsSchema,
  readJsonBody,
} from "./adapters/endpoints/json-body.ts";
export { resourceMetadata } from "./adapters/endpoints/resource-metadata.ts";
export { serveEndpoint } from "./adapters/endpoints/serve.ts";
export { readFetchHeaders } from "./adapters/fetch/headers.ts";
export { describeNodeRequest, hasNodeBody, readNodeHeaders } from "./adapters/node-request.ts";
export { assertAdapterOptions, toFrameworkError } from "./adapters/options.ts";
export { precheck } from "./adapters/precheck.ts";
export { type Unwatch, watchBody, watchReads } from "./adapters/watch-reads.ts";
export { jsonLines } from "./audit/json-lines.ts";
export { type AuditRecord, createRecord } from "./audit/record.ts";
export type { AuditSink } from "./audit/trail.ts";
export { appliesTo, checkNames } from "./checks/governance.ts";
export { createGate, type Gate } from "./gate.ts";
export { importPeer } from "./peers.ts";
export { type Access, GrantedAccess } from "./pipeline/access.ts";
export {
  type AuthResult,
  authenticateCredential,
  authenticateRequest,
  type CredentialResult,
} from "./pipeline/authenticate.ts";
export { authorizeInWorkspace } from "./pipeline/authorize-in-workspace.ts";
export { runHandler } from "./pipeline/handler-scope.ts";
export { type Outcome, Pipeline } from "./pipeline/pipeline.ts";
export type { WorkspaceOf } from "./pipeline/requirement.ts";
export {
  type AccessCheck,
  type CompiledRequirement,
  compileCheck,
  type FixedRequirement,
  type GuardRequirement,
  type LoadContext,
  type Requirement,
  type RouteQuestion,
  type RowQuestion,
} from "./pipeline/requirement.ts";
export { compileLoaded, type LoadedSource, loadFile, loadSources } from "./policy/load-policy.ts";
export { decodeText, detectEncoding, readText } from "./policy/read-text.ts";
export { createLocator, type SourceLocation } from "./policy/source-location.ts";
export * from "./repository/index.ts";
export { collectFields } from "./request/collect-fields.ts";
export { RequestContext } from "./request/context.ts";
export {
  type GuardInfo,
  getGuardInfo,
  isDecidingGuard,
  markAsGuard,
  unwrapMiddleware,
} from "./request/guard-info.ts";
export { createPrivateField, type PrivateField } from "./request/private-field.ts";
export {
  createRefusal,
  denied,
  invalidCredential,
  invalidWorkspace,
  noCredential,
  type Refusal,
  RefusalError,
  type Refused,
  refused,
  unavailable,
} from "./request/refusal.ts";
export type {
  RequestHeaders,
  RequestLine,
  RequestReader,
  RoutePattern,
} from "./request/request-reader.ts";
export type { CoveredRoute } from "./request/route-registry.ts";
export { readWorkspaceField } from "./request/workspace-field.ts";
export { type GateRuntime, getRuntime } from "./runtime.ts";
export { sanitizeError } from "./secrets/sanitize-error.ts";
export { defineStore, type StoreConnection, type StoreHost } from "./store.ts";
