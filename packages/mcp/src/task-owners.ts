import { LRUCache } from "lru-cache";

const MAX_TASKS = 500_000;
const MAX_TASKS_PER_SUBJECT = 10_000;

/** Keeps text under a key, as a `Map`, a Redis client or Keyv does. */
export interface TaskOwnerStore {
  get(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  set(key: string, value: string): unknown;
}

/** Where a task was made. */
export interface OwnedTask {
  readonly workspace: string | undefined;
}

/**
 * The tasks of each subject. A task is looked up by subject and id together, since two servers may
 * give the same id.
 */
export interface TaskOwners {
  find(subject: string, taskId: string): Promise<OwnedTask | undefined>;
  add(subject: string, taskId: string, task: OwnedTask): Promise<void>;
}

/** Keeps the owners in the app's store, or else in memory. */
export function createTaskOwners(store: TaskOwnerStore | undefined): TaskOwners {
  if (store === undefined) {
    return createMemoryOwners();
  }
  const toKey = (subject: string, taskId: string) =>
    `claimgate:task:${JSON.stringify([subject, taskId])}`;
  return {
    async find(subject, taskId) {
      const stored = await store.get(toKey(subject, taskId));
      return typeof stored === "string" ? JSON.parse(stored) : undefined;
    },
    async add(subject, taskId, task) {
      await store.set(toKey(subject, taskId), JSON.stringify(task));
    },
  };
}

/** A caller who makes too many tasks loses their own oldest, not somebody else's. */
function createMemoryOwners(): TaskOwners {
  const bySubject = new LRUCache<string, Map<string, OwnedTask>>({
    maxSize: MAX_TASKS,
    sizeCalculation: (tasks) => tasks.size,
  });
  return {
    find: async (subject, taskId) => bySubject.get(subject)?.get(taskId),
    async add(subject, taskId, task) {
      const tasks = (bySubject.get(subject) ?? new Map<string, OwnedTask>()).set(taskId, task);
      const [oldest] = tasks.keys();
      if (oldest !== undefined && tasks.size > MAX_TASKS_PER_SUBJECT) {
        tasks.delete(oldest);
      }
      // The cache measures only a value that is new to it.
      bySubject.delete(subject);
      bySubject.set(subject, tasks);
    },
  };
}
