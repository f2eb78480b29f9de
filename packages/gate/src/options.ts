import type { IncomingHttpHeaders } from "node:http";
import {
  type ConditionFunction,
  type Identity,
  isRecord,
  listOf,
  namedMap,
  type Policy,
  strictObject,
} from "@claimgate/core";
import {
  credentialOptions,
  functionSchema,
  type GateCredentialOptions,
  isRedisClient,
  type Logger,
} from "@claimgate/identity";
import * as z from "zod";
import type { AuditSink } from "./audit/trail.ts";
import type { Hook } from "./checks/hooks.ts";
import type { RateLimitOptions } from "./checks/limiters.ts";
import { type Repository, repositorySchema, STORE_AND_REPOSITORY } from "./repository/options.ts";
import {
  type ProtectedResourceOptions,
  protectedResourceSchema,
} from "./request/protected-resource.ts";
import { isWorkspaceField } from "./request/workspace-field.ts";
import { findConnector, type GateStore } from "./store.ts";

/** A policy, or the path or `file:` URL of a YAML or JSON file that holds one. */
export type PolicyInput = string | URL | Policy;

/** A place, other than the route's parameters, that may select the workspace. */
export type WorkspaceSource = "body" | "query" | "header";

/**
 * Where requests name their workspace. Setting this makes the gate refuse a request that has none.
 */
export interface WorkspaceOptions<Request = AnyRequest> {
  /** The route parameter, query key and body field. Default: `"workspace"`. */
  readonly field?: string;
  /** A header that names a workspace. Default: none. */
  readonly header?: string;
  /** The places that may select the target. A route parameter always does. Default: none. */
  readonly from?: WorkspaceSource | readonly WorkspaceSource[];
  /**
   * Gives the target from a subdomain or a slug. It gets the framework's own request, after
   * authentication. Nothing means that the request selects no workspace this way.
   */
  resolve?(request: Request): ResolvedWorkspace | PromiseLike<ResolvedWorkspace>;
  /** Gives a row's workspace, if it is not under `field`: `(row) => row.org_id`. */
  ofResource?(row: never): ResolvedWorkspace;
  /** Types `access.workspace` as `string`. Where there is no target, reading it throws a 403. */
  readonly required?: boolean;
}

type ResolvedWorkspace = string | number | bigint | null | undefined;

/** The least that a framework's request has. Annotate a function's parameter to get all of it. */
export interface AnyRequest {
  readonly headers: IncomingHttpHeaders;
}

type Identified = Identity | null | undefined;

/** The options of `createGate`. */
export interface GateOptions<Sources = PolicyInput | readonly PolicyInput[], Request = AnyRequest>
  extends GateCredentialOptions {
  /** One policy, or a list that is merged in order. */
  readonly policy: Sources;
  /** Stops start-up for what cannot be proved safe. Without it, each such case is a warning. */
  readonly strict?: boolean;
  /**
   * Brings the app's own identity, such as a cookie's, when no credential came. It gets the
   * framework's own request.
   */
  identify?(request: Request): Identified | PromiseLike<Identified>;
  /** Makes challenges point to the RFC 9728 document that `resourceMetadata` serves. */
  readonly protectedResource?: ProtectedResourceOptions;
  /** The result of `openStore`, for API keys, memberships and the roles that workspaces define. */
  readonly store?: GateStore;
  /** Reads memberships and roles from the app's own tables, in place of a `store`. */
  readonly repository?: Repository;
  readonly workspace?: WorkspaceOptions<Request>;
  /** The functions that the policy's conditions call as `name()`. */
  readonly conditions?: Readonly<Record<string, ConditionFunction>>;
  /** Checks that run in order after the policy and governance allow. They can only deny. */
  readonly hooks?: readonly Hook[];
  /** Gets a record of each guarded decision and each failed authentication. */
  readonly audit?: AuditSink | readonly AuditSink[];
  /**
   * In `"shadow"` guards record what the policy denies, and let it through. Default: `"enforce"`.
   */
  readonly mode?: "enforce" | "shadow";
  readonly rateLimit?: RateLimitOptions;
  /** Gives each decision an OpenTelemetry span and count. Needs `@opentelemetry/api`. */
  readonly telemetry?: boolean;
  /** Reloads the policy when one of its files changes. */
  readonly watch?: boolean;
  /**
   * Gets the reason for each refusal, at `info`. By default only warnings and errors are written,
   * to the console.
   */
  readonly logger?: Logger;
}

export const DEFAULT_WORKSPACE_FIELD = "workspace";
export const WORKSPACE_SOURCES: readonly WorkspaceSource[] = ["body", "query", "header"];
const LOG_LEVELS = ["debug", "info", "warn", "error"] as const;

const workspace = strictObject({
  field: z
    .custom<string>(isWorkspaceField, 'must be the name of a field, such as "tenant"')
    .optional(),
  header: z
    .string()
    .regex(/^[\w!#$%&'*+.^`|~-]+$/, 'must be the name of a header, such as "X-Workspace"')
    .refine(
      (name) => !/^(authorization|x-api-key|cookie)$/i.test(name),
      "must not be a header that holds credentials",
    )
    .optional(),
  from: listOf(z.enum(WORKSPACE_SOURCES)).optional(),
  resolve: functionSchema<(request: unknown) => unknown>().optional(),
  ofResource: functionSchema<(row: object) => unknown>().optional(),
  required: z.boolean().optional(),
}).refine(({ header, from }) => header !== undefined || !from?.includes("header"), {
  path: ["header"],
  message: 'must be set, since `from` has "header"',
});

const rateLimit = strictObject({
  redis: z.custom<object>(isRedisClient, "must be a client of ioredis or redis").optional(),
  keyPrefix: z.string().min(1).optional(),
});

function hasUsableTimeout({ timeoutMs = 1 }: Hook): boolean {
  return timeoutMs >= 1 && timeoutMs <= 60_000;
}

function isLogger(value: unknown): boolean {
  return isRecord(value) && LOG_LEVELS.every((level) => typeof value[level] === "function");
}

/**
 * The loader checks `policy`, so that its problems are found even where another option is wrong.
 */
export const optionsSchema = strictObject({
  policy: z.unknown().optional(),
  strict: z.boolean().optional(),
  ...credentialOptions,
  identify: functionSchema<GateOptions["identify"]>().optional(),
  protectedResource: protectedResourceSchema.optional(),
  store: z
    .custom<GateStore>(
      (store) => findConnector(store) !== undefined,
      "must be the result of `await openStore(...)`",
    )
    .optional(),
  repository: repositorySchema.optional(),
  workspace: workspace.optional(),
  hooks: listOf(
    functionSchema<Hook>().refine(hasUsableTimeout, "must have 1 to 60000 as its `timeoutMs`"),
  ).optional(),
  audit: listOf(functionSchema<AuditSink>()).optional(),
  mode: z.enum(["enforce", "shadow"]).optional(),
  rateLimit: rateLimit.optional(),
  telemetry: z.boolean().optional(),
  watch: z.boolean().optional(),
  conditions: namedMap(functionSchema<ConditionFunction>()).optional(),
  logger: z
    .custom<Logger>(isLogger, `must have the methods ${LOG_LEVELS.join(", ")}, as pino does`)
    .optional(),
}).refine(({ store, repository }) => !store || !repository, STORE_AND_REPOSITORY);
