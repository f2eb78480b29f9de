import { isDeepStrictEqual } from "node:util";
import type { Identity, Snapshot } from "@claimgate/core";
import type { GateRuntime } from "@claimgate/gate";
import { AuthenticationError, type Authenticator, withDeadline } from "@claimgate/identity";
import type { AuditWriter } from "../audit/writer.ts";
import type { Database } from "../database/database.ts";
import type { Change, DefinitionRow } from "../database/tables.ts";
import { KEY_PREFIX } from "../model/identities.ts";
import { findMisfits } from "../model/misfits.ts";
import { describeMisfits, loadDefinitions, type Overlay, overlayOf } from "../model/overlay.ts";
import type { StoreSettings } from "../store.ts";
import { Feed, READ_TIMEOUT_MS } from "./feed.ts";
import { KeyUsage } from "./key-usage.ts";
import { KeyCache } from "./keys.ts";
import { MemberCache, type Read } from "./members.ts";

/** What the gates of one store share. */
export interface Shared {
  readonly database: Database;
  readonly writer: AuditWriter;
  readonly settings: StoreSettings;
  readonly siblings: Set<Replica>;
}

const replicas = new WeakMap<GateRuntime, Replica>();

/** The replica of a gate that has a store. */
export function replicaOf(runtime: GateRuntime): Replica | undefined {
  return replicas.get(runtime);
}

/** One gate's view of the store: what it has cached, kept current by the feed of changes. */
export class Replica {
  readonly shared: Shared;
  readonly feed: Feed;
  readonly members: MemberCache;
  readonly usage: KeyUsage;
  readonly #runtime: GateRuntime;
  readonly #keys: KeyCache;
  #definitions: readonly DefinitionRow[] = [];
  #overlay: Overlay;

  constructor(shared: Shared, runtime: GateRuntime) {
    const { database, settings } = shared;
    const read: Read = (work) =>
      withDeadline(database.read(work), READ_TIMEOUT_MS).catch(() =>
        Promise.reject(new AuthenticationError("store_unavailable")),
      );
    this.shared = shared;
    this.#runtime = runtime;
    this.#overlay = overlayOf(runtime.snapshot, []);
    this.feed = new Feed(database, settings, runtime.logger, (changes) => this.#apply(changes));
    this.members = new MemberCache(read, settings.cacheSize, runtime.snapshot.model.functions);
    this.usage = new KeyUsage(database);
    this.#keys = new KeyCache(read, this.usage, settings.cacheSize);
  }

  /** Loads the platform-wide definitions, and puts the store behind the gate's authenticator. */
  async start(): Promise<void> {
    const runtime = this.#runtime;
    await this.feed.start();
    replicas.set(runtime, this);
    this.shared.siblings.add(this);
    this.shared.writer.logger = runtime.logger;
    runtime.authenticator = this.#wrap(runtime.authenticator);
    runtime.overlay = (file) => {
      this.#reportSoon();
      return this.#layOver(file);
    };
    runtime.closers.push(() => this.stop());
    this.#reportSoon();
  }

  async stop(): Promise<void> {
    if (!this.shared.siblings.delete(this)) {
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
  async misfits(): Promise<string[]> {
    const ofRows = await this.shared.database.read((session) =>
      findMisfits(session, this.#runtime.snapshot.model),
    );
    return [...describeMisfits(this.#overlay), ...ofRows];
  }

  #wrap(inner: Authenticator): Authenticator {
    const resolve = (bare: Identity | Promise<Identity>): Identity | Promise<Identity> =>
      bare instanceof Promise ? bare.then(resolve) : this.#whenTrusted(bare, this.#withMemberships);
    return {
      ...inner,
      authenticate: (credential) =>
        typeof credential === "string" && credential.startsWith(KEY_PREFIX)
          ? this.#whenTrusted(credential, this.#ofKey)
          : resolve(inner.authenticate(credential)),
      adopt: (identity) => resolve(inner.adopt(identity)),
    };
  }

  readonly #withMemberships = (bare: Identity) =>
    this.members.resolve(bare, this.#runtime.snapshot);
  readonly #ofKey = (key: string) => this.#keys.authenticate(key, this.#runtime.snapshot);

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
    this.#definitions = await withDeadline(
      this.shared.database.read(loadDefinitions),
      READ_TIMEOUT_MS,
    );
    this.#runtime.snapshot = this.#layOver(this.#runtime.policy.current.snapshot);
  }

  #layOver(file: Snapshot): Snapshot {
    this.#overlay = overlayOf(file, this.#definitions);
    return this.#overlay.snapshot;
  }

  /** It reads every role, which neither start-up nor a reload waits for. */
  #reportSoon(): void {
    setImmediate(() => this.#report()).unref();
  }

  async #report(): Promise<void> {
    // An outage is reported by the feed.
    const problems = this.shared.siblings.has(this) ? await this.misfits().catch(() => []) : [];
    if (problems.length === 0) {
      return;
    }
    const fields = { count: problems.length, problems: problems.slice(0, 20) };
    this.#runtime.logger.warn(
      fields,
      "some stored data does not fit the policy, and grants nothing",
    );
  }
}
