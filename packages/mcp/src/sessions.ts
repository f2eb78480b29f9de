import { getOrInsert } from "@claimgate/core";
import { LRUCache } from "lru-cache";
import type { Viewer } from "./resource-uri.ts";
import type { OwnedTask } from "./task-owners.ts";
import type { Upstream } from "./upstream.ts";

const MAX_SESSIONS = 10_000;
const MAX_SESSIONS_PER_SUBJECT = 100;
const MAX_IDLE_MS = 60 * 60_000;

/** A session, and what serves it. */
export interface Session {
  readonly subject: string;
  readonly upstream: Upstream;
  /** The unanswered requests for a task, by their id. */
  readonly taskRequests: Map<unknown, OwnedTask>;
  /** How the caller stood when they last learnt of changes to their lists. */
  viewer: Viewer;
}

/** The open sessions. A caller who opens too many loses their own oldest, not somebody else's. */
export class Sessions {
  readonly #idsBySubject = new Map<string, Set<string>>();
  readonly #open = new LRUCache<string, Session>({
    max: MAX_SESSIONS,
    ttl: MAX_IDLE_MS,
    ttlAutopurge: true,
    updateAgeOnGet: true,
    dispose: ({ subject, upstream }, id) => {
      const ids = this.#idsBySubject.get(subject);
      if (ids?.delete(id) && ids.size === 0) {
        this.#idsBySubject.delete(subject);
      }
      upstream.release();
    },
  });

  get(id: string): Session | undefined {
    return this.#open.get(id);
  }

  add(id: string, session: Session): void {
    if (this.#open.has(id)) {
      return;
    }
    this.#open.set(id, session);
    session.upstream.ended?.addEventListener("abort", () => this.end(id), { once: true });
    const ids = getOrInsert(this.#idsBySubject, session.subject, () => new Set()).add(id);
    const [oldest] = ids;
    if (oldest !== undefined && ids.size > MAX_SESSIONS_PER_SUBJECT) {
      this.end(oldest);
    }
  }

  end(id: string): void {
    this.#open.delete(id);
  }

  endAll(): void {
    this.#open.clear();
  }
}
