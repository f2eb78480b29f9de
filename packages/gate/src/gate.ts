import {
  type CompiledPolicy,
  can,
  check,
  type Decision,
  type Identity,
  type NamesOf,
  type Persona,
  type PolicyNames,
  type Question,
} from "@claimgate/core";
import { configure } from "./configure.ts";
import type { AnyRequest, GateOptions, PolicyInput } from "./options.ts";
import type { Access } from "./pipeline/access.ts";
import { createAccess } from "./pipeline/access-for.ts";
import { authenticateOrThrow } from "./pipeline/authenticate.ts";
import { authorizeQuestion } from "./pipeline/post-checks.ts";
import { type InvalidateOptions, invalidateCache } from "./repository/invalidate.ts";
import { attachRuntime } from "./runtime.ts";

/** Authenticates credentials and decides questions under one policy. */
export interface Gate<Names extends PolicyNames = PolicyNames> extends CompiledPolicy<Names> {
  /** `check`, then governance and hooks, then audit. It resolves to a denial and never rejects. */
  authorize(identity: Identity | null | undefined, question: Question<Names>): Promise<Decision>;
  /**
   * Verifies a bare credential, without `Bearer`. Rejects with an `AuthenticationError` whose
   * `code` says why.
   */
  authenticate(credential: string): Promise<Identity>;
  /**
   * Swaps in another policy, by default the same sources read again. If it is broken, the old one
   * stays and this rejects.
   */
  reload(policy?: PolicyInput | readonly PolicyInput[]): Promise<void>;
  /**
   * The `access` that a guard would give, for a job, a service or a unit test. It adds stored
   * memberships. It rejects for an expired identity, and with a `RefusalError` for a workspace in
   * which the caller has no standing. The workspace is by default the caller's home.
   */
  accessFor(identity: Identity, workspace?: string | number): Promise<Access<Names>>;
  /** The persona of this name. */
  persona(name: string): Persona | undefined;
  /**
   * Forgets what was read from the `repository` or the `store`: of a subject, of a workspace, or
   * all. It holds for reads that are under way too.
   */
  invalidate(changed?: InvalidateOptions): Promise<void>;
  /** Fetches the issuers' keys, so that the first request need not wait for them. */
  ready(): Promise<void>;
  /** Stops the gate's work in the background, and waits for its audit sinks. */
  close(): Promise<void>;
}

/**
 * Loads the policy and makes a gate. Rejects with one `ConfigError` that lists every problem in
 * options and policy.
 *
 * @example
 * const gate = await createGate({ policy: "policy.yaml", oidc: { issuer, audience: "docs-api" } });
 */
export async function createGate<
  const Sources extends PolicyInput | readonly PolicyInput[],
  Request = AnyRequest,
  const IsRequired extends boolean = false,
>(
  options: GateOptions<Sources, Request> & {
    readonly workspace?: { readonly required?: IsRequired };
  },
): Promise<
  Gate<[IsRequired] extends [true] ? NamesOf<Sources> & { workspace: string } : NamesOf<Sources>>
>;
export async function createGate(options: GateOptions): Promise<Gate> {
  const runtime = await configure(options);
  const gate: Gate = {
    // Straight to the evaluator: the members of a snapshot are new closures after each reload, and
    // would not be inlined.
    can: (identity, question) => can(runtime.snapshot.model, identity, question),
    check: (identity, question) => check(runtime.snapshot.model, identity, question),
    authorize: (identity, question) => authorizeQuestion(runtime, identity, question),
    authenticate: (credential) => authenticateOrThrow(runtime, credential),
    filter: (identity, question) => runtime.snapshot.filter(identity, question),
    filterTools: (identity, names, question) =>
      runtime.snapshot.filterTools(identity, names, question),
    personaOf: (identity, workspace) => runtime.snapshot.personaOf(identity, workspace),
    accessFor: (identity, workspace) => createAccess(runtime, identity, workspace),
    persona: (name) => runtime.snapshot.model.personas.declared.get(name)?.view,
    personas: () => runtime.snapshot.personas(),
    roles: () => runtime.snapshot.roles(),
    capabilities: () => runtime.snapshot.capabilities(),
    reload: (policy) => runtime.policy.reload(policy),
    invalidate: (changed) => invalidateCache(runtime.store, changed),
    ready: async () => runtime.authenticator.ready(),
    async close() {
      runtime.lifetime.abort();
      runtime.authenticator.close();
      await Promise.all([runtime.postChecks.trail.flush(), runtime.store?.close()]);
    },
  };
  attachRuntime(gate, runtime);
  return gate;
}
