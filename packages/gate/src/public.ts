export {
  type CapabilityInfo,
  ClaimgateError,
  type Condition,
  type ConditionFunction,
  ConfigError,
  type Decision,
  definePolicy,
  explain,
  type Filter,
  type Identity,
  type NamesOf,
  type Persona,
  type Policy,
  type PolicyNames,
  type Problem,
  type Question,
  type Reason,
  type RoleInfo,
  type SqlOptions,
  toSql,
} from "@claimgate/core";
export {
  AuthenticationError,
  type Logger,
  type OidcOptions,
  oidcFromEnv,
} from "@claimgate/identity";
export { jsonLines } from "./audit/json-lines.ts";
export type { AuditRecord } from "./audit/record.ts";
export type { AuditSink } from "./audit/trail.ts";
export { CoverageError, type CoverageOptions, type CoveredRoute } from "./coverage/tally.ts";
export type { Endpoint } from "./endpoints/endpoint.ts";
export { resourceMetadata } from "./endpoints/resource-metadata.ts";
export { createGate, type Gate } from "./gate.ts";
export type { Access } from "./guard/access.ts";
export { type Refusal, RefusalError } from "./guard/refusal.ts";
export type { Requirement } from "./guard/requirement.ts";
export type { Hook, HookInput } from "./hooks/hooks.ts";
export { type WebhookOptions, webhook } from "./hooks/webhook.ts";
export type { GateOptions } from "./options.ts";
