import { type Identity, validate } from "@claimgate/core";
import { type AuditRecord, createRecord, type GateRuntime, RequestContext } from "@claimgate/gate";
import { toAuditRow } from "../audit/writer.ts";
import type { StoreCache } from "../cache/store-cache.ts";
import type { Change, Session } from "../database/tables.ts";
import { refuseProblems, StoreError } from "../errors.ts";
import { OPERATIONS, type OperationName, type OperationResult } from "../operations/catalogue.ts";
import { refreshCaller } from "../operations/inspect.ts";
import type { Operation } from "../operations/operation.ts";
import { Actor, type Permissions } from "../rights/actor.ts";

/** Who performs an operation, and on which gate. */
export interface OperationContext {
  readonly runtime: GateRuntime;
  readonly replica: StoreCache;
  readonly permissions: Permissions;
  /** The operator is the app's own code, which may do anything. */
  readonly caller: Identity | "operator";
  readonly traceparent?: unknown;
}

/**
 * Checks an operation's input and runs it. A write commits with its audit record, and holds when
 * this resolves.
 */
export function runOperation<Name extends OperationName>(
  context: OperationContext,
  name: Name,
  given: unknown,
): Promise<OperationResult<Name>>;
export async function runOperation(
  context: OperationContext,
  name: OperationName,
  given: unknown,
): Promise<unknown> {
  const { runtime, replica: cache, permissions, caller, traceparent } = context;
  const { database, writer, caches } = cache.shared;
  const operation: Operation = OPERATIONS[name];
  const { value: input, problems } = validate(operation.input, given);
  refuseProblems(problems);
  const startedAt = performance.now();
  const details = JSON.parse(JSON.stringify(operation.mode === "read" ? {} : given));
  let actor: Actor | undefined;
  let record: AuditRecord | undefined;

  const createAdminRecord = (reason: AuditRecord["reason"]) =>
    createRecord(runtime.snapshot, {
      allowed: reason.kind === "admin_change",
      reason,
      identity: actor?.identity ?? (caller === "operator" ? undefined : caller),
      workspace: actor?.workspace,
      source: { context: new RequestContext(traceparent) },
      passed: [],
    });

  async function run(session: Session, changes: Change[] = []): Promise<unknown> {
    const { snapshot, policy } = runtime;
    const identity =
      caller === "operator" ? undefined : await refreshCaller(session, cache, snapshot, caller);
    actor = new Actor(runtime, permissions, identity);
    const file = policy.current.snapshot;
    const result = await operation.run(
      { ...session, actor, snapshot, file, cache, changes, details },
      input,
    );
    if (operation.mode === "read") {
      return result;
    }
    record = createAdminRecord({ kind: "admin_change", operation: name, details });
    await session.db.insertInto(session.tables.audit).values(toAuditRow(record)).execute();
    return result;
  }

  await operation.before?.(cache);
  try {
    const result = await (operation.mode === "write" ? database.write(run) : database.read(run));
    if (operation.mode === "write") {
      await Promise.all([...caches].map(({ feed }) => feed.follow()));
    }
    if (record !== undefined) {
      runtime.postChecks.trail.write(record, startedAt, writer.sink);
    }
    return result;
  } catch (error) {
    if (error instanceof StoreError && error.code === "not_allowed") {
      runtime.postChecks.trail.write(
        createAdminRecord({ kind: "admin_refused", operation: name, problem: error.message }),
        startedAt,
      );
    }
    throw error;
  }
}
