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
  type MongoOptions,
  type NamesOf,
  type Permissions,
  type Persona,
  type Policy,
  type PolicyNames,
  type PrismaOptions,
  type Problem,
  type Question,
  type Reason,
  type RoleInfo,
  type SqlOptions,
  toMongo,
  toPrisma,
  toSql,
  withWorkspace,
} from "@claimgate/core";
export {
  AuthenticationError,
  type IntrospectionOptions,
  type Logger,
  type OidcOptions,
  oidcFromEnv,
  type ReplayCacheOptions,
  type TokenFromOptions,
} from "@claimgate/identity";
export {
  CoverageError,
  type CoverageOptions,
} from "./adapters/coverage/report.ts";
export type { Endpoint } from "./adapters/endpoints/endpoint.ts";
export { resourceMetadata } from "./adapters/endpoints/resource-metadata.ts";
export { jsonLines } from "./audit/json-lines.ts";
export type { AuditRecord } from "./audit/record.ts";
export type { AuditSink } from "./audit/trail.ts";
export type { Hook, HookInput } from "./checks/hooks.ts";
export { type WebhookOptions, webhook } from "./checks/webhook.ts";
export { createGate, type Gate } from "./gate.ts";
export type { GateOptions } from "./options.ts";
export type { Access } from "./pipeline/access.ts";
export type { LoadContext, Requirement } from "./pipeline/requirement.ts";
export type { InvalidateOptions } from "./repository/invalidate.ts";
export type { Repository, RepositoryRole } from "./repository/options.ts";
export { type Refusal, RefusalError } from "./request/refusal.ts";
export type { CoveredRoute } from "./request/route-registry.ts";
