import type { Identity, RequiredNames, Snapshot } from "@claimgate/core";
import type { AnyRole } from "../model/role-grants.ts";

/** What an operation hands out. */
export interface Assignment {
  readonly roles?: readonly AnyRole[];
  readonly scopes?: readonly string[];
  /** The member who gets it, as far as the store knows them. */
  readonly member?: Identity | undefined;
  /** The API key that gets it. */
  readonly key?: Identity | undefined;
}

/** Whoever hands it out. */
export interface Grantor {
  readonly snapshot: Snapshot;
  readonly identity: Identity;
  /** The names that the app's guards, and the policy's methods and governance, ask for. */
  readonly required: readonly RequiredNames[];
  readonly isStrict: boolean;
  /**
   * Whoever may define a workspace's capabilities counts as holding them, or nobody could grant a
   * new one.
   */
  readonly definesCapabilities: boolean;
  /** Whoever may edit personas and entities counts as holding them. */
  readonly definesPlatform: boolean;
}

/** Whether something asks for a role, a scope or a persona by its name. */
export function isRequired(
  { required }: Grantor,
  kind: "roles" | "scopes" | "personas",
  name: string,
): boolean {
  return required.some((names) => names[kind].has(name));
}
