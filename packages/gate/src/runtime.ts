import { ConfigError, type Snapshot } from "@claimgate/core";
import type { Authenticator, IssuerSettings, Logger } from "@claimgate/identity";
import type { PostChecks } from "./checks/post-checks.ts";
import type { Doubts } from "./doubts.ts";
import type { GateOptions, WorkspaceSource } from "./options.ts";
import type { PolicyReloader } from "./policy/reloader.ts";
import type { DeclaredNames } from "./request/declared-names.ts";
import type { PrivateField } from "./request/private-field.ts";
import type { ProtectedResource } from "./request/protected-resource.ts";
import type { RouteRegistry } from "./request/route-registry.ts";
import type { StoreConnection } from "./store.ts";

/** The gate's `workspace` option with its defaults filled in. */
export interface WorkspaceSettings {
  readonly field: string;
  /** In lower case. */
  readonly header: string | undefined;
  readonly from: readonly WorkspaceSource[];
  /** Whether the option was given at all, which makes a target necessary. */
  readonly configured: boolean;
  readonly required: boolean;
  readonly resolve: ((request: unknown) => unknown) | undefined;
}

/** What stands behind a gate. Guards work on this; users never see it. */
export interface GateRuntime {
  /**
   * The policy in force. Read it anew for each decision and never keep it, so that it can be
   * swapped whole.
   */
  readonly snapshot: Snapshot;
  readonly policy: PolicyReloader;
  /** Called after each change of `snapshot`. None may throw. */
  readonly policyListeners: Set<() => void>;
  readonly declaredNames: DeclaredNames;
  readonly strict: boolean;
  readonly doubts: Doubts;
  readonly authenticator: Authenticator;
  readonly store: StoreConnection | undefined;
  readonly issuers: readonly IssuerSettings[];
  readonly postChecks: PostChecks;
  readonly identify:
    | ((request: object) => ReturnType<NonNullable<GateOptions["identify"]>>)
    | undefined;
  readonly protectedResource: ProtectedResource | undefined;
  readonly workspace: WorkspaceSettings;
  readonly routes: RouteRegistry;
  readonly logger: Logger;
  /** Aborted when the gate closes. */
  readonly lifetime: AbortController;

  /**
   * The key under which a request holds what this gate knows of it. No data from a client can spell
   * a symbol.
   */
  readonly stateKey: symbol;
  /** The same, for requests whose copies are other requests. */
  readonly states: PrivateField<object>;
  /** Whether the gate decides calls, which must find the route that carries them. */
  hasCalls: boolean;
}

const runtimes = new WeakMap<object, GateRuntime>();

/** Ties a gate to its runtime, for `getRuntime`. */
export function attachRuntime(gate: object, runtime: GateRuntime): void {
  runtimes.set(gate, runtime);
}

/** The runtime of a gate. Throws for anything that `createGate` did not give. */
export function getRuntime(gate: object): GateRuntime {
  const runtime = runtimes.get(gate);
  if (runtime !== undefined) {
    return runtime;
  }
  throw new ConfigError("invalid_options", [
    {
      path: ["gate"],
      message: "is not a gate",
      hint: "Pass the result of `await createGate(...)`.",
    },
  ]);
}
