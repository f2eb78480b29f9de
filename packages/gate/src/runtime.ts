import { ConfigError, type Snapshot } from "@claimgate/core";
import type { Authenticator, IssuerSettings, Logger } from "@claimgate/identity";
import type { Surface } from "./coverage/surface.ts";
import type { ProtectedResource } from "./endpoints/protected-resource.ts";
import type { GateOptions, WorkspaceSource } from "./options.ts";
import type { Overseer } from "./oversight/overseer.ts";
import type { PolicyKeeper } from "./policy/keeper.ts";

/** The gate's `workspace` option with its defaults filled in. */
export interface WorkspaceSettings {
  readonly field: string;
  /** In lower case. */
  readonly header: string | undefined;
  readonly from: readonly WorkspaceSource[];
  /** Whether the option was given at all, which makes a target necessary. */
  readonly configured: boolean;
}

/** What stands behind a gate. Guards work on this; users never see it. */
export interface GateRuntime {
  /** The policy in force. Read it anew for each decision and never keep it, so that it can be swapped whole. */
  snapshot: Snapshot;
  readonly policy: PolicyKeeper;
  /** A store replaces these two, to add its own to each identity and to each policy that is loaded. */
  authenticator: Authenticator;
  overlay(snapshot: Snapshot): Snapshot;
  readonly issuers: readonly IssuerSettings[];
  readonly overseer: Overseer;
  readonly identify: GateOptions["identify"];
  readonly protectedResource: ProtectedResource | undefined;
  readonly workspace: WorkspaceSettings;
  readonly surface: Surface;
  readonly logger: Logger;
  /** Aborted when the gate closes. */
  readonly lifetime: AbortController;
  /** What `close` waits for. */
  readonly closers: (() => Promise<void>)[];
  /** The key under which a request holds what this gate knows of it. No data from a client can spell a symbol. */
  readonly stateKey: symbol;
  /** The same, for requests that are slow to add a property to. */
  readonly states: WeakMap<object, object>;
}

const runtimes = new WeakMap<object, GateRuntime>();

/** Ties a gate to its runtime, for `runtimeOf`. */
export function attachRuntime(gate: object, runtime: GateRuntime): void {
  runtimes.set(gate, runtime);
}

/** The runtime of a gate. Throws for anything that `createGate` did not give. */
export function runtimeOf(gate: object): GateRuntime {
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
