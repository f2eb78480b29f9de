import type { Identity, Snapshot } from "@claimgate/core";
import type { GateRuntime } from "@claimgate/gate";
import type { Actor, OperationName, Permission, Permissions } from "@claimgate/store";
import type * as z from "zod";

/** What a view works with. */
export interface ViewContext {
  readonly runtime: GateRuntime;
  readonly snapshot: Snapshot;
  readonly caller: Identity;
  readonly actor: Actor;
  readonly permissions: Permissions;
  /** Runs an operation of the store with the caller's rights, if there is a store. */
  readonly runOperation: ((name: OperationName, input: unknown) => Promise<unknown>) | undefined;
}

/** An operation that only reads the policy in force. */
export interface View<Input extends z.ZodType = z.ZodType, Result = unknown> {
  readonly summary: string;
  readonly input: Input;
  /** Whether it stands in for the store's operation of the same name, where there is no store. */
  readonly isFallback?: boolean;
  /** The permission that the actor lacks, if any. */
  missingPermission(actor: Actor, input: z.output<Input>): Permission | undefined;
  run(context: ViewContext, input: z.output<Input>): Result;
}

/** Ties a view's input to the type of its schema. */
export function defineView<Input extends z.ZodType, Result>(
  definition: View<Input, Result>,
): View<Input, Result> {
  return definition;
}

/** For what concerns every workspace. */
export function requirePlatform(actor: Actor): Permission | undefined {
  return actor.may("viewPlatform") ? undefined : "viewPlatform";
}

/** Whether the actor has a permission in one of their own workspaces, or in all. */
export function maySomewhere(actor: Actor, permission: Permission): boolean {
  return (
    actor.may(permission) ||
    actor.ownWorkspaces().some((workspace) => actor.may(permission, workspace))
  );
}
