import type { Runtime } from "node:inspector";

/** What the router compiled one mount path to. */
export interface CompiledPath {
  readonly regexp: RegExp;
  readonly keys: readonly { readonly name: string | number }[];
}

const HANDOVER = "claimgate.matcher";

/**
 * Before version 2.3, the router of Express 5 keeps a mount path only in the closure of its
 * matcher. An inspector session within this thread can read that closure, and opens no port.
 * Gives `undefined` where Node has no inspector.
 */
export function readCompiledPath(matcher: object): CompiledPath | undefined {
  const handover = { matcher, variables: {} as Record<string, unknown> };
  Reflect.set(globalThis, Symbol.for(HANDOVER), handover);
  try {
    copyClosure(`globalThis[Symbol.for("${HANDOVER}")]`);
  } catch {
    return undefined;
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(HANDOVER));
  }
  const regexp = Object.values(handover.variables).find((value) => value instanceof RegExp);
  const { keys } = handover.variables;
  return regexp !== undefined && Array.isArray(keys) ? { regexp, keys } : undefined;
}

/** Copies what `handover.matcher` closes over to `handover.variables`. */
function copyClosure(handover: string): void {
  const session = new (process.getBuiltinModule("node:inspector").Session)();
  session.connect();
  // Within one thread, a session answers before `post` returns.
  function post<Result>(method: string, parameters: object): Result {
    let answer: object | undefined;
    session.post(method, parameters, (_error, result) => {
      answer = result;
    });
    return answer as Result;
  }
  const listProperties = (object: Runtime.RemoteObject | undefined) =>
    post<Runtime.GetPropertiesReturnType>("Runtime.getProperties", {
      objectId: object?.objectId,
      ownProperties: true,
    });

  try {
    const expression = `${handover}.matcher`;
    const matcher = post<Runtime.EvaluateReturnType>("Runtime.evaluate", { expression }).result;
    const { internalProperties = [] } = listProperties(matcher);
    const scopes = internalProperties.find(({ name }) => name === "[[Scopes]]")?.value;
    const closures = listProperties(scopes).result.filter(({ value }) =>
      /^(Block|Closure \()/.test(value?.description ?? ""),
    );
    for (const { name, value } of closures.flatMap(({ value }) => listProperties(value).result)) {
      if (value?.objectId !== undefined) {
        post("Runtime.callFunctionOn", {
          objectId: value.objectId,
          functionDeclaration: `function (name) { ${handover}.variables[name] ??= this; }`,
          arguments: [{ value: name }],
        });
      }
    }
  } finally {
    session.disconnect();
  }
}
