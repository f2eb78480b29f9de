import { isDeepStrictEqual } from "node:util";
import type { Identity, Snapshot, TenantGrants } from "@claimgate/core";
import type { GateRuntime, StoreConnection, StoreHost } from "@claimgate/gate";
import { applyDefinitions, describeOrphans, type Overlay } from "@claimgate/gate";
import { AuthenticationError, type MaybePromise, withDeadline } from "@claimgate/identity";
import type { AuditWriter } from "../audit/writer.ts";
import type { Database } from "../database/database.ts";
import { type Change, type DefinitionRow, isStorable } from "../database/tables.ts";
import { warnOfOpenNames } from "../model/assignable.ts";
import { buildOverlay, loadDefinitions } from "../model/definitions.ts";
import { KEY_PREFIX, KEY_SUBJECT_PREFIX } from "../model/identities.ts";
import { findOrphans } from "../model/orphans.ts";
import { loadWorkspace, Workspace } from "../model/workspace.ts";
import type { StoreSettings } from "../options.ts";
import { pause } from "../time-slice.ts";
import { ChangeFeed, READ_TIMEOUT_MS } from "./change-feed.ts";
import { KeyCache } from "./key-cache.ts";
import { KeyUsage } from "./key-usage.ts";
import { MemberCache, type Read } from "./member-cache.ts";
import { readCaller } from "./read-caller.ts";

/** What the gates of one store share. */
export interface Shared {
  readonly database: Database;
  readonly writer: AuditWriter;
  readonly settings: StoreSettings;
  readonly caches: Set<StoreCache>;
}

/** The cache of a gate that has a store. */
export function getStoreCache(runtime: GateRuntime): StoreCache | undefined {
  return runtime.store instanceof StoreCache ? runtime.store : undefined;
}

/** One gate's view of the store: what it has cached, kept current by the feed of changes. */
export class StoreCache implements StoreConnection {
  readonly shared: Shared;
  readonly feed: ChangeFeed;
  readonly members: MemberCache;
  readonly usage: KeyUsage;
  readonly #host: StoreHost;
  readonly #keys: KeyCache;
  readonly #read: Read;
  #definitions: readonly DefinitionRow[] = [];
  #readsStarted = 0;
  #readInForce = 0;
  #overlay: Overlay;
  /** The policy over which `#overlay` was laid. */
  #overlayBase: Snapshot;
  #loadedPolicy: Snapshot | undefined;

  constructor(shared: Shared, host: StoreHost) {
    const { database, settings } = shared;
    const read: Read = (work) =>
      withDeadline(database.read(work), READ_TIMEOUT_MS).catch(() =>
        Promise.reject(new AuthenticationError("store_unavailable")),
      );
    this.shared = shared;
    this.#host = host;
    this.#read = read;
    this.#overlayBase = host.getSnapshot();
    this.#overlay = applyDefinitions(this.#overlayBase, []);
    this.feed = new ChangeFeed(database, settings, host.logger, (changes) => this.#apply(changes));
    this.members = new MemberCache(read, settings.cacheSize, host.getSnapshot().model.functions);
    this.usage = new KeyUsage(database);
    this.#keys = new KeyCache(read, this.usage, settings.cacheSize);
  }

  /** Loads the platform-wide definitions, and follows the changes from there. */
  async start(): Promise<void> {
    await this.feed.start();
    this.shared.caches.add(this);
    this.shared.writer.logger = this.#host.logger;
  }

  authenticateKey(credential: string): MaybePromise<Identity> | undefined {
    const isKey = typeof credential === "string" && credential.startsWith(KEY_PREFIX);
    return isKey ? this.#whenTrusted(credential, this.#authenticateKeyNow) : undefined;
  }

  addMemberships(identity: Identity): MaybePromise<Identity> {
    return this.#whenTrusted(identity, this.#withMemberships);
  }

  extendPolicy(policy: Snapshot): Snapshot {
    if (policy !== this.#loadedPolicy) {
      this.#noteDroppedCapabilities(policy);
      this.#loadedPolicy = policy;
      warnOfOpenNames(policy, this.#host.logger);
      this.#reportSoon();
    }
    if (policy !== this.#overlayBase) {
      this.#overlay = applyDefinitions(policy, this.#definitions);
      this.#overlayBase = policy;
    }
    return this.#overlay.snapshot;
  }

  /** An identity, or a copy of one, as the database has it now. */
  async refreshIdentity(identity: Identity): Promise<Identity> {
    const caller = await this.#read((session) =>
      readCaller(session, this.members, this.#host.getSnapshot(), identity),
    );
    if (caller === undefined) {
      const hasExpired = Date.now() >= (identity.expiresAt ?? Infinity) * 1000;
      throw new AuthenticationError(hasExpired ? "token_expired" : "token_revoked");
    }
    return caller.identity;
  }

  async loadTenantRoles(workspace: string): Promise<TenantGrants> {
    const defined = isStorable(workspace)
      ? await this.#read((session) => loadWorkspace(session, workspace))
      : new Workspace();
    const roles = [];
    for (const row of defined.rows) {
      roles.push(defined.compile(row, this.#host.getSnapshot().model));
      await pause();
    }
    const { droppedCapabilities } = this.members.reader;
    const names = [...defined.capabilities].filter((name) => !droppedCapabilities.has(name));
    return { roles, capabilities: new Set(names) };
  }

  async invalidate({
    subject,
    workspace,
  }: {
    subject?: string;
    workspace?: string;
  }): Promise<void> {
    if (
      subject !== undefined &&
      workspace === undefined &&
      !subject.startsWith(KEY_SUBJECT_PREFIX)
    ) {
      this.members.log.note("subject", subject);
    } else {
      // The cache cannot tell who has just joined a workspace, nor a key by its subject.
      await this.#apply(undefined);
    }
  }

  async close(): Promise<void> {
    if (!this.shared.caches.delete(this)) {
      return;
    }
    await this.feed.stop();
    await this.usage.flush();
  }

  /** Whether the policy in force was made from just these definitions. */
  isAt(rows: readonly DefinitionRow[]): boolean {
    return isDeepStrictEqual(rows, this.#definitions);
  }

  /** One line for each stored thing that the policy in force no longer fits. */
  async findOrphans(): Promise<string[]> {
    const storedProblems = await this.shared.database.read((session) =>
      findOrphans(session, this.#host.getSnapshot().model),
    );
    return [...describeOrphans(this.#overlay), ...storedProblems];
  }

  readonly #withMemberships = (original: Identity) =>
    this.members.resolve(original, this.#host.getSnapshot());
  readonly #authenticateKeyNow = (key: string) =>
    this.#keys.authenticate(key, this.#host.getSnapshot());

  #whenTrusted<Input>(
    input: Input,
    go: (input: Input) => Identity | Promise<Identity>,
  ): Identity | Promise<Identity> {
    if (this.feed.isTrusted) {
      return go(input);
    }
    return this.feed
      .regain()
      .then((isBack) =>
        isBack ? go(input) : Promise.reject(new AuthenticationError("store_unavailable")),
      );
  }

  #noteDroppedCapabilities({ model }: Snapshot): void {
    const { droppedCapabilities } = this.members.reader;
    for (const name of this.#loadedPolicy?.model.capabilities.keys() ?? []) {
      if (!model.capabilities.has(name)) {
        droppedCapabilities.add(name);
        this.members.log.noteEverything();
      }
    }
  }

  async #apply(changes: readonly Change[] | undefined): Promise<void> {
    if (changes === undefined) {
      this.members.log.noteEverything();
      this.#keys.clear();
    }
    for (const { kind, name } of changes ?? []) {
      if (kind === "key") {
        this.#keys.drop(name);
      } else if (kind === "subject" || kind === "workspace") {
        this.members.log.note(kind, name);
      }
    }
    if (changes !== undefined && !changes.some(({ kind }) => kind === "platform")) {
      return;
    }
    const read = ++this.#readsStarted;
    const rows = await withDeadline(this.shared.database.read(loadDefinitions), READ_TIMEOUT_MS);
    const base = this.#overlayBase;
    const overlay = await buildOverlay(base, rows);
    // `invalidate` reads beside the feed, and a slow read must not undo a later one.
    if (read > this.#readInForce) {
      this.#readInForce = read;
      this.#definitions = rows;
      // If the policy was reloaded meanwhile, `extendPolicy` lays the rows over the new one.
      this.#overlay = overlay;
      this.#overlayBase = base;
      this.#host.refreshPolicy();
    }
  }

  /** It reads every role, which neither start-up nor a reload waits for. */
  #reportSoon(): void {
    setImmediate(() => this.#report()).unref();
  }

  async #report(): Promise<void> {
    // An outage is reported by the feed.
    const problems = this.shared.caches.has(this) ? await this.findOrphans().catch(() => []) : [];
    if (problems.length === 0) {
      return;
    }
    const fields = { count: problems.length, problems: problems.slice(0, 20) };
    this.#host.logger.warn(fields, "some stored data does not fit the policy, and grants nothing");
  }
}
