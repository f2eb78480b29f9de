const MAX_FRAMES = 200;
let depth = 0;

/**
 * Calls a function of a route, so that `isInsideHandler` knows it. Only a request with a body can
 * gain a value while its handler waits, so only then is the handler's promise followed.
 */
export function runHandler<Result>(call: () => Result, hasBody: boolean): Result {
  depth++;
  try {
    const result = call();
    return hasBody && result instanceof Promise ? (awaitGuardedHandler(result) as Result) : result;
  } finally {
    depth--;
  }
}

async function awaitGuardedHandler(result: Promise<unknown>): Promise<unknown> {
  return await result;
}

/**
 * Whether a throw from here would reach the framework. From a parser's callback or an event
 * listener it would end the process. An async stack trace names the function that awaits this code,
 * and is taken only for a request that is about to be refused.
 */
export function isInsideHandler(): boolean {
  if (depth > 0) {
    return true;
  }
  const { stackTraceLimit, prepareStackTrace } = Error;
  // Source map libraries rewrite the text of a stack, so its frames are read instead.
  Reflect.set(Error, "stackTraceLimit", MAX_FRAMES);
  Reflect.set(Error, "prepareStackTrace", (_error: Error, frames: unknown) => frames);
  const frames: unknown = new Error().stack;
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  Reflect.set(Error, "prepareStackTrace", prepareStackTrace);
  return (
    Array.isArray(frames) &&
    frames.some((frame: NodeJS.CallSite) => frame.getFunctionName() === awaitGuardedHandler.name)
  );
}
