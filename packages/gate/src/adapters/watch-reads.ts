import type { IncomingMessage } from "node:http";

/** Makes a watched property a plain one again. */
export type Unwatch = () => void;

/**
 * Calls `check` before each read of a property. It is for a function that may add a value to the
 * request and then act on it, with no place for the last check in between.
 */
export function watchReads(holder: object, key: string, check: () => void): Unwatch {
  let value: unknown = Reflect.get(holder, key);
  let isChecking = false;
  Object.defineProperty(holder, key, {
    configurable: true,
    enumerable: true,
    get() {
      // The check reads the property too.
      if (!isChecking) {
        isChecking = true;
        try {
          check();
        } finally {
          isChecking = false;
        }
      }
      return value;
    },
    set(given: unknown) {
      value = given;
    },
  });
  return () => {
    // A parser may have deleted it.
    if (Object.getOwnPropertyDescriptor(holder, key)?.get !== undefined) {
      Object.defineProperty(holder, key, { value, writable: true });
    }
  };
}

/**
 * Watches `body` on some objects, from when a parser starts to read the stream. Before that the
 * property must not exist, since some libraries take it for a sign that the body has been read.
 */
export function watchBody(
  stream: IncomingMessage,
  holders: readonly object[],
  check: () => void,
): Unwatch {
  let stops: Unwatch[] = [];
  function start(event: string | symbol): void {
    if (event === "data" || event === "readable") {
      stream.off("newListener", start);
      stops = holders.map((holder) => watchReads(holder, "body", check));
    }
  }
  stream.on("newListener", start);
  return () => {
    stream.off("newListener", start);
    for (const stop of stops) {
      stop();
    }
  };
}
