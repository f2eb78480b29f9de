export { type AuditRecord, recordOf } from "./audit/record.ts";
export type { AuditSink } from "./audit/trail.ts";
export {
  type Call,
  type CallOutcome,
  CallPipeline,
  type CallTerms,
  type Carrier,
  isRefusal,
} from "./calls/call.ts";
export { checkDirectCall } from "./calls/direct.ts";
export { type CallRequirement, followingPolicy } from "./calls/terms.ts";
export { RECHECK_MS, repeat, reprove } from "./calls/watch.ts";
export { judgeChain, parameterProblem, type Sighting } from "./coverage/judge.ts";
export {
  CoverageError,
  type CoverageOptions,
  CoverageTally,
  type CoveredRoute,
} from "./coverage/tally.ts";
export {
  defineEndpoint,
  type Endpoint,
  type EndpointAnswer,
  type EndpointCall,
  type EndpointResponse,
  jsonResponse,
  jsonText,
} from "./endpoints/endpoint.ts";
export {
  isFromAllowedOrigin,
  jsonBodyOf,
  MAX_MESSAGE_BYTES,
  originsSchema,
} from "./endpoints/json-body.ts";
export { serveEndpoint } from "./endpoints/serve.ts";
export { createGate, type Gate } from "./gate.ts";
export { appliesTo, objectionByName } from "./governance/steps.ts";
export { type Access, GrantedAccess } from "./guard/access.ts";
export { isProven, type Proof, proveCaller, proveCredential } from "./guard/credential.ts";
export { type GuardInfo, guardInfoOf, markAsGuard } from "./guard/guard-info.ts";
export { assertAdapterOptions, errorInPlaceOf } from "./guard/on-refusal.ts";
export { type Outcome, Pipeline } from "./guard/pipeline.ts";
export {
  denied,
  invalidCredential,
  noCredential,
  type Refusal,
  RefusalError,
  unavailable,
} from "./guard/refusal.ts";
export type { RequestReader } from "./guard/request-reader.ts";
export { demandOf, type Plan, type Requirement, type RouteQuestion } from "./guard/requirement.ts";
export { looksLikeTenant } from "./guard/workspace.ts";
export { Visit } from "./oversight/case.ts";
export { importPeer } from "./peers.ts";
export { compileLoaded, type LoadedSource, loadFile, loadSources } from "./policy/load-policy.ts";
export { type Place, placeFinder } from "./policy/place.ts";
export { decodeText, encodingOf, readText } from "./policy/read-text.ts";
export { type GateRuntime, runtimeOf } from "./runtime.ts";
export { defineStore } from "./store-link.ts";
