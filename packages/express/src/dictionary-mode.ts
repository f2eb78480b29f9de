import type { IncomingMessage, ServerResponse } from "node:http";

/**
 * Express swaps the prototype of each request and response, which leaves each a hidden class of its
 * own. Every access to a property then misses V8's inline caches, and every new property makes
 * another class. As dictionaries they share one class again. No program can tell, except by the
 * order of two keys.
 */
export function useDictionaryMode(req: IncomingMessage, res: ServerResponse): void {
  addAgain(req, "res");
  addAgain(res, "req");
}

/** V8 makes a dictionary of an object that loses any property but its latest. */
function addAgain(holder: object, key: string): void {
  const own = Reflect.getOwnPropertyDescriptor(holder, key);
  if (own?.configurable && Reflect.isExtensible(holder)) {
    Reflect.deleteProperty(holder, key);
    Reflect.defineProperty(holder, key, own);
  }
}
