import {
  type CompileOptions,
  ConfigError,
  findPolicyDoubts,
  isRecord,
  validate,
} from "@claimgate/core";
import { createAuthenticator, findCredentialDoubts } from "@claimgate/identity";
import { createTelemetryObserver } from "./audit/telemetry.ts";
import { AuditTrail } from "./audit/trail.ts";
import { Hooks } from "./checks/hooks.ts";
import { Limiters } from "./checks/limiters.ts";
import { PostChecks } from "./checks/post-checks.ts";
import { Doubts } from "./doubts.ts";
import { createSafeLogger } from "./logger.ts";
import { DEFAULT_WORKSPACE_FIELD, type GateOptions, optionsSchema } from "./options.ts";
import { type LoadedPolicy, loadPolicy } from "./policy/load-policy.ts";
import { PolicyReloader } from "./policy/reloader.ts";
import { createLocator } from "./policy/source-location.ts";
import { watchPolicy } from "./policy/watch.ts";
import { connectSource } from "./repository/connect.ts";
import { DeclaredNames } from "./request/declared-names.ts";
import { createPrivateField } from "./request/private-field.ts";
import { createProtectedResource } from "./request/protected-resource.ts";
import { RouteRegistry } from "./request/route-registry.ts";
import { warnOfMisspeltRoles } from "./role-warnings.ts";
import type { GateRuntime } from "./runtime.ts";

/**
 * Turns the options of `createGate` into a runtime, or throws all that is wrong with them and the
 * policy at once.
 */
export async function configure(given: GateOptions): Promise<GateRuntime> {
  const { options, compileOptions, policy } = await readOptions(given);
  const logger = createSafeLogger(options.logger);
  const doubts = new Doubts(logger, options.strict ?? false);
  const locate = createLocator(policy.sources, policy.snapshot.document);
  doubts.report(
    findPolicyDoubts(policy.snapshot).map((doubt) => ({ ...doubt, ...locate(doubt.path) })),
    "invalid_policy",
  );
  const { workspace, protectedResource, strict = false } = options;
  const issuers = [options.oidc ?? []].flat();
  const issuerUrls = issuers.flatMap(({ authorizationServers }) => authorizationServers);
  const reloader = new PolicyReloader(policy, compileOptions, logger, (loaded) => {
    doubts.report(findPolicyDoubts(loaded), "invalid_policy");
    runtime.declaredNames.update(loaded);
    applyPolicy(loaded);
    authenticator.policyChanged();
  });
  const authenticator = createAuthenticator(options, {
    logger,
    rolesOfScopes: (scopes) => runtime.snapshot.mapScopesToRoles(scopes),
    strict,
    hasStore: options.store !== undefined,
    rateLimit: options.rateLimit,
  });
  doubts.report(findCredentialDoubts(options));
  if (authenticator.sources.credentialHeaders.has(workspace?.header?.toLowerCase() ?? "")) {
    const message = "must not be a header that holds credentials";
    throw new ConfigError("invalid_options", [{ path: ["workspace", "header"], message }]);
  }
  const runtime: { -readonly [Key in keyof GateRuntime]: GateRuntime[Key] } = {
    snapshot: policy.snapshot,
    policy: reloader,
    policyListeners: new Set(),
    declaredNames: new DeclaredNames(policy.snapshot, logger),
    strict,
    doubts,
    authenticator,
    store: undefined,
    issuers,
    postChecks: new PostChecks({
      limiters: new Limiters(options.rateLimit ?? {}, logger),
      hooks: new Hooks(options.hooks ?? [], logger),
      trail: new AuditTrail(
        options.audit ?? [],
        options.telemetry ? await createTelemetryObserver() : undefined,
        logger,
      ),
      isShadow: options.mode === "shadow",
      logger,
    }),
    identify: options.identify as GateRuntime["identify"],
    protectedResource: protectedResource && createProtectedResource(protectedResource, issuerUrls),
    workspace: {
      field: compileOptions.workspaceField,
      header: workspace?.header?.toLowerCase(),
      from: workspace?.from ?? [],
      configured: workspace !== undefined,
      required: workspace?.required ?? false,
      resolve: workspace?.resolve,
    },
    routes: new RouteRegistry(),
    logger,
    lifetime: new AbortController(),

    stateKey: Symbol("claimgate"),
    states: createPrivateField(),
    hasCalls: false,
  };
  function applyPolicy(loaded = reloader.current.snapshot): void {
    runtime.snapshot = runtime.store?.extendPolicy(loaded) ?? loaded;
    for (const listener of runtime.policyListeners) {
      listener();
    }
  }

  runtime.store = await connectSource(options, {
    logger,
    getSnapshot: () => runtime.snapshot,
    refreshPolicy: () => applyPolicy(),
  });
  if (runtime.store !== undefined) {
    applyPolicy();
  }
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
    ofResource: options?.workspace?.ofResource,
    strict: options?.strict,
    warn: createSafeLogger(options?.logger).warn,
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
