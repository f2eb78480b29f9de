const watchedBodies = new WeakMap<object, { body: unknown }>();

/**
 * Calls `check` before each read of `holder.body`. It is for a function that may parse the body
 * itself and then act on it, with no place for the last check in between.
 */
export function watchBody(holder: { body?: unknown }, check: () => void): void {
  unwatchBody(holder);
  const watched = { body: holder.body };
  let isChecking = false;
  watchedBodies.set(holder, watched);
  Object.defineProperty(holder, "body", {
    configurable: true,
    enumerable: true,
    get() {
      // The check reads the body too.
      if (!isChecking) {
        isChecking = true;
        try {
          check();
        } finally {
          isChecking = false;
        }
      }
      return watched.body;
    },
    set(body: unknown) {
      watched.body = body;
    },
  });
}

/** Makes `holder.body` a plain property again. */
export function unwatchBody(holder: object): void {
  const watched = watchedBodies.get(holder);
  if (watched !== undefined) {
    watchedBodies.delete(holder);
    Object.defineProperty(holder, "body", { value: watched.body, writable: true });
  }
}
