import { type CompileOptions, ConfigError, isRecord, validate } from "@claimgate/core";
import { createAuthenticator } from "@claimgate/identity";
import { telemetryObserver } from "./audit/telemetry.ts";
import { AuditTrail } from "./audit/trail.ts";
import { Surface } from "./coverage/surface.ts";
import { protectedResourceOf } from "./endpoints/protected-resource.ts";
import { Limiters } from "./governance/limiters.ts";
import { Hooks } from "./hooks/hooks.ts";
import { safeLogger } from "./logger.ts";
import { DEFAULT_WORKSPACE_FIELD, type GateOptions, optionsSchema } from "./options.ts";
import { Overseer } from "./oversight/overseer.ts";
import { PolicyKeeper } from "./policy/keeper.ts";
import { type LoadedPolicy, loadPolicy } from "./policy/load-policy.ts";
import { watchPolicy } from "./policy/watch.ts";
import { warnOfMisspeltRoles } from "./role-warnings.ts";
import type { GateRuntime } from "./runtime.ts";
import { attacherOf } from "./store-link.ts";

/** Turns the options of `createGate` into a runtime, or throws all that is wrong with them and the policy at once. */
export async function configure(given: GateOptions): Promise<GateRuntime> {
  const { options, compileOptions, policy } = await readOptions(given);
  const logger = safeLogger(options.logger);
  const { workspace, protectedResource } = options;
  const issuers = [options.oidc ?? []].flat();
  const issuerUrls = issuers.flatMap(({ issuer, issuerNames }) =>
    issuer.includes("{tenantid}") ? issuerNames : issuer,
  );
  const runtime: GateRuntime = {
    snapshot: policy.snapshot,
    policy: new PolicyKeeper(policy, compileOptions, logger, (snapshot) => {
      runtime.snapshot = runtime.overlay(snapshot);
      runtime.authenticator.policyChanged();
    }),
    authenticator: createAuthenticator(options, {
      logger,
      rolesOfScopes: (scopes) => runtime.snapshot.rolesOfScopes(scopes),
    }),
    overlay: (snapshot) => snapshot,
    issuers,
    overseer: new Overseer({
      limiters: new Limiters(options.rateLimit ?? {}, logger),
      hooks: new Hooks(options.hooks ?? [], logger),
      trail: new AuditTrail(
        options.audit ?? [],
        options.telemetry ? await telemetryObserver() : undefined,
        logger,
      ),
      isShadow: options.mode === "shadow",
      logger,
    }),
    identify: options.identify,
    protectedResource: protectedResource && protectedResourceOf(protectedResource, issuerUrls),
    workspace: {
      field: compileOptions.workspaceField,
      header: workspace?.header?.toLowerCase(),
      from: workspace?.from ?? [],
      configured: workspace !== undefined,
    },
    surface: new Surface(),
    logger,
    lifetime: new AbortController(),
    closers: [],
    stateKey: Symbol("claimgate"),
    states: new WeakMap(),
  };
  await attacherOf(options.store)?.(runtime);
  warnOfMisspeltRoles(options, runtime);
  if (options.mode === "shadow") {
    logger.warn({}, "shadow mode is on: guards let through what the policy denies");
  }
  if (options.watch) {
    void watchPolicy(runtime.policy, runtime.lifetime.signal);
  }
  return runtime;
}

async function readOptions(given: GateOptions) {
  if (!isRecord(given)) {
    const hint = 'Call `createGate({ policy: "policy.yaml", oidc: { issuer, audience } })`.';
    throw new ConfigError("invalid_options", [{ path: [], message: "must be an object", hint }]);
  }
  const { value: options, problems } = validate(optionsSchema, given);
  const compileOptions = {
    conditions: isRecord(given.conditions) ? given.conditions : undefined,
    workspaceField: options?.workspace?.field ?? DEFAULT_WORKSPACE_FIELD,
  } satisfies CompileOptions;
  let policy: LoadedPolicy;
  try {
    policy = await loadPolicy(given.policy, compileOptions);
  } catch (error) {
    if (!(error instanceof ConfigError) || (problems.length === 0 && given.policy !== undefined)) {
      throw error;
    }
    throw new ConfigError("invalid_options", [...problems, ...error.problems]);
  }
  if (options === undefined) {
    throw new ConfigError("invalid_options", problems);
  }
  return { options, compileOptions, policy };
}
