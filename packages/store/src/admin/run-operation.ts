import { setImmediate as nextTurn } from "node:timers/promises";
import { type Identity, isName, ownProperty, validate } from "@claimgate/core";
import { type AuditRecord, createRecord, type GateRuntime, RequestContext } from "@claimgate/gate";
import { toAuditRow } from "../audit/row.ts";
import { readCaller } from "../cache/read-caller.ts";
import type { StoreCache } from "../cache/store-cache.ts";
import type { Change, Session } from "../database/tables.ts";
import { refuseProblems, StoreError } from "../errors.ts";
import { OPERATIONS, type OperationName, type OperationResult } from "../operations/catalogue.ts";
import { hasMoreValues, MAX_INPUT_VALUES, tooManyValues } from "../operations/input-size.ts";
import type { Context, Operation } from "../operations/operation.ts";
import { Actor, type Permissions } from "../rights/actor.ts";

/** Anybody can be refused, so what they sent is recorded only up to this length. */
const MAX_REFUSED_DETAILS = 8192;

/** Who performs an operation, and on which gate. */
export interface OperationContext {
  readonly runtime: GateRuntime;
  readonly cache: StoreCache;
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
  const call = new OperationCall(context, name, given);
  try {
    return await call.run();
  } catch (error) {
    call.recordFailure(error);
    throw error;
  } finally {
    // SQLite never yields by itself, so a loop of operations would let no timer or request in.
    await nextTurn();
  }
}

/** One call of one operation. */
class OperationCall {
  readonly #context: OperationContext;
  readonly #cache: StoreCache;
  readonly #name: OperationName;
  readonly #operation: Operation;
  readonly #given: unknown;
  readonly #caller: Identity | undefined;
  readonly #workspace: string | undefined;
  readonly #startedAt = performance.now();
  #input: unknown;
  #details: Record<string, unknown> = {};
  #actor: Actor | undefined;
  #record: AuditRecord | undefined;

  constructor(context: OperationContext, name: OperationName, given: unknown) {
    const workspace = ownProperty(given, "workspace");
    this.#context = context;
    this.#cache = context.cache;
    this.#name = name;
    this.#operation = OPERATIONS[name];
    this.#given = given;
    this.#caller = context.caller === "operator" ? undefined : context.caller;
    this.#workspace = isName(workspace) ? workspace : undefined;
  }

  async run(): Promise<unknown> {
    const operation = this.#operation;
    const { database, writer, caches } = this.#cache.shared;
    if (hasMoreValues(this.#given, MAX_INPUT_VALUES, operation.checkedDepth)) {
      await this.#admitLargeInput();
    }
    const { value, problems } = validate(operation.input, this.#given);
    refuseProblems(problems);
    this.#input = value;
    if (operation.mode !== "read") {
      this.#details = JSON.parse(JSON.stringify(operation.describe?.(value) ?? this.#given));
    }
    await operation.before?.(this.#cache);

    let result: unknown;
    if (operation.mode === "write") {
      if (this.#needsPrecheck()) {
        await database.precheck(this.#caller?.subject ?? "", (session) => this.#precheck(session));
      }
      result = await database.write(this.#chooseLane(), (session, changes) =>
        this.#write(session, changes),
      );
      await Promise.all([...caches].map(({ feed }) => feed.follow()));
    } else {
      result = await database.read(async (session) =>
        operation.run(await this.#enter(session), value),
      );
    }
    if (operation.mode === "batched") {
      await database.transact((session) => this.#insertRecord(session));
    }
    if (this.#record !== undefined) {
      this.#context.runtime.postChecks.trail.write(this.#record, this.#startedAt, writer.sink);
    }
    return result;
  }

  /**
   * Records each refusal, and each well-formed change of a caller's that certainly did not happen.
   */
  recordFailure(error: unknown): void {
    if (
      !(error instanceof StoreError) ||
      error.code === "store_unavailable" ||
      error.code === "newer_database"
    ) {
      return;
    }
    const isChange =
      this.#caller !== undefined && this.#input !== undefined && this.#operation.mode !== "read";
    if (!isChange && error.code !== "not_allowed") {
      return;
    }
    const isShown = isChange && JSON.stringify(this.#details).length <= MAX_REFUSED_DETAILS;
    const problem = error.message.slice(0, MAX_REFUSED_DETAILS);
    const record = this.#createRecord({
      kind: "admin_refused",
      operation: this.#name,
      problem,
      ...(isShown && { details: this.#details }),
    });
    this.#context.runtime.postChecks.trail.write(record, this.#startedAt);
  }

  /** Only a persona or an entity may be large, and it is read only for those who may store one. */
  async #admitLargeInput(): Promise<void> {
    if (this.#operation.permission !== "editPlatform") {
      throw tooManyValues(MAX_INPUT_VALUES);
    }
    await this.#cache.shared.database.precheck(this.#caller?.subject ?? "", async (session) =>
      (await this.#enter(session)).actor.assertPermission("editPlatform"),
    );
  }

  /** The identity as it was given may be out of date, so it can only spare the precheck. */
  #needsPrecheck(): boolean {
    const { permission, precheck } = this.#operation;
    if (this.#caller === undefined || permission === undefined) {
      return this.#caller !== undefined;
    }
    const actor = new Actor(this.#context.runtime, this.#context.permissions, this.#caller);
    const isById = precheck !== undefined && this.#workspace === undefined;
    const workspaces = [this.#workspace, ...(isById ? actor.ownWorkspaces() : [])];
    return !workspaces.some((workspace) => actor.may(permission, workspace));
  }

  async #precheck(session: Session): Promise<void> {
    const { permission, precheck } = this.#operation;
    const context = await this.#enter(session);
    if (precheck !== undefined) {
      await precheck(context, this.#input);
    } else if (permission !== undefined) {
      context.actor.assertPermission(permission, this.#workspace);
    }
  }

  /** The app's own changes keep their order, and so do those of each tenant. */
  #chooseLane(): string {
    const owner = this.#caller === undefined ? null : (this.#workspace ?? [this.#caller.subject]);
    return JSON.stringify([owner, this.#operation.isUrgent]);
  }

  async #write(session: Session, changes: Change[]): Promise<unknown> {
    const context = await this.#enter(session, changes);
    const result = await this.#operation.run(context, this.#input);
    await this.#insertRecord(session);
    await this.#operation.finish?.(context, this.#input);
    return result;
  }

  async #enter(session: Session, changes: Change[] = []): Promise<Context> {
    const { runtime, permissions } = this.#context;
    const { snapshot, policy } = runtime;
    const cache = this.#cache;
    const caller =
      this.#caller && (await readCaller(session, cache.members, snapshot, this.#caller));
    if (this.#caller !== undefined && caller === undefined) {
      throw new StoreError("not_allowed", "The caller's credential has expired or been revoked.");
    }
    const actor = new Actor(runtime, permissions, caller?.identity, caller);
    this.#actor = actor;
    return {
      ...session,
      actor,
      snapshot,
      file: policy.current.snapshot,
      cache,
      changes,
      details: this.#details,
    };
  }

  async #insertRecord({ db, tables }: Session): Promise<void> {
    this.#record = this.#createRecord({
      kind: "admin_change",
      operation: this.#name,
      details: this.#details,
    });
    await db
      .insertInto(tables.audit)
      .values(toAuditRow(this.#record, this.#cache.shared.database.engine))
      .execute();
  }

  #createRecord(reason: AuditRecord["reason"]): AuditRecord {
    return createRecord(this.#context.runtime.snapshot, {
      allowed: reason.kind === "admin_change",
      reason,
      identity: this.#actor?.identity ?? this.#caller,
      workspace: this.#actor?.workspace ?? this.#workspace,
      source: { context: new RequestContext(this.#context.traceparent) },
      passed: [],
    });
  }
}
