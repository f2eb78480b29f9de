import { type Identity, validate } from "@claimgate/core";
import { type AuditRecord, createRecord, type GateRuntime, RequestContext } from "@claimgate/gate";
import { rowOf } from "../audit/writer.ts";
import type { Change, Session } from "../database/tables.ts";
import { refuseProblems, StoreError } from "../errors.ts";
import type { StoreCache } from "../replica/replica.ts";
import { Actor, type Permissions } from "./actor.ts";
import { OPERATIONS, type OperationName } from "./catalogue.ts";
import { currentIdentity } from "./inspect.ts";
import type { Operation } from "./operation.ts";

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
export async function runOperation(
  performer: OperationContext,
  name: OperationName,
  given: unknown,
): Promise<unknown> {
  const { runtime, replica, permissions, caller } = performer;
  const { database, writer, siblings } = replica.shared;
  const operation: Operation = OPERATIONS[name];
  const { value: input, problems } = validate(operation.input, given);
  refuseProblems(problems);
  const startedAt = performance.now();
  const details = JSON.parse(JSON.stringify(operation.mode === "read" ? {} : given));
  let actor: Actor | undefined;
  let record: AuditRecord | undefined;

  const recordFor = (reason: AuditRecord["reason"]) =>
    createRecord(runtime.snapshot, {
      allowed: reason.kind === "admin_change",
      reason,
      identity: actor?.identity ?? (caller === "operator" ? undefined : caller),
      workspace: actor?.workspace,
      source: { context: new RequestContext(performer.traceparent) },
      passed: [],
    });

  async function run(session: Session, changes: Change[] = []): Promise<unknown> {
    const { snapshot, policy } = runtime;
    const identity =
      caller === "operator" ? undefined : await currentIdentity(session, replica, snapshot, caller);
    actor = new Actor(runtime, permissions, identity);
    const context = {
      ...session,
      actor,
      snapshot,
      file: policy.current.snapshot,
      replica,
      changes,
      details,
    };
    const result = await operation.run(context, input);
    if (operation.mode === "read") {
      return result;
    }
    record = recordFor({ kind: "admin_change", operation: name, details });
    await session.db.insertInto(session.tables.audit).values(rowOf(record)).execute();
    return result;
  }

  await operation.before?.(replica);
  try {
    const result = await (operation.mode === "write" ? database.write(run) : database.read(run));
    if (operation.mode === "write") {
      await Promise.all([...siblings].map(({ feed }) => feed.follow()));
    }
    if (record !== undefined) {
      runtime.postChecks.trail.write(record, startedAt, writer.sink);
    }
    return result;
  } catch (error) {
    if (error instanceof StoreError && error.code === "not_allowed") {
      runtime.postChecks.trail.write(
        recordFor({ kind: "admin_refused", operation: name, problem: error.message }),
        startedAt,
      );
    }
    throw error;
  }
}
