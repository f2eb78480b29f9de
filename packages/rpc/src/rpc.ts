import { ConfigError, type Identity, isIdentity, parseWorkspace } from "@claimgate/core";
import {
  CallPipeline,
  defineEndpoint,
  type Endpoint,
  type EndpointCall,
  type EndpointResponse,
  type Gate,
  jsonResponse,
  jsonText,
  markInexactIds,
  readJsonBody,
} from "@claimgate/gate";
import {
  Dispatcher,
  type Exchange,
  invalidRequest,
  parseError,
  parseMessage,
  type RpcResponse,
} from "./dispatcher.ts";
import { collectMethods } from "./methods.ts";

/**
 * JSON-RPC 2.0 methods behind a gate. Mount it with `guard.serve`, or call `handle` from a
 * transport of your own.
 */
export interface Rpc extends Endpoint {
  /**
   * Answers a message, parsed or as text, for a caller whom you have authenticated. It never
   * rejects.
   */
  handle(message: unknown, identity?: Identity | null): Promise<RpcResponse>;
}

const BODY_PROBLEMS = { 413: "a message may weigh at most 1 MB", 415: "send application/json" };
const dispatchers = new WeakMap<Rpc, Dispatcher>();

/**
 * Serves the functions of `services` as methods, named by their path: `{ chat: new Chat() }` gives
 * `chat.send`. Throws a `ConfigError` for a plain function that nothing classifies, and for a
 * requirement that is not valid.
 *
 * @example
 * const rpc = createRpc(gate, { chat: new Chat(), ping: requires("public", () => "pong") });
 * app.post("/rpc", express.json(), guard.serve(rpc));
 */
export function createRpc(gate: Gate, services: object): Rpc {
  const pipeline = new CallPipeline(gate);
  const methods = collectMethods(pipeline, services);
  const dispatcher = new Dispatcher(pipeline, methods);
  pipeline.runtime.routes.addMethods(() => [...methods].filter(([, method]) => method.isExposed()));

  async function handle(given: unknown, identity?: Identity | null): Promise<RpcResponse> {
    const message = typeof given === "string" ? parseMessage(given) : given;
    if (typeof given === "string" && message === undefined) {
      return parseError();
    }
    return dispatcher.dispatch(message, {
      context: { identity: isIdentity(identity) ? normalizeWorkspace(identity) : undefined },
    });
  }

  const rpc = defineEndpoint(
    pipeline.runtime,
    { requirement: "optional", handle },
    (call) => answer(dispatcher, call),
    { scansBody: true },
  );
  dispatchers.set(rpc, dispatcher);
  return rpc;
}

/** The dispatcher behind what `createRpc` gave. */
export function getDispatcher(rpc: Rpc): Dispatcher {
  const dispatcher = dispatchers.get(rpc);
  if (dispatcher !== undefined) {
    return dispatcher;
  }
  throw new ConfigError("invalid_options", [
    { path: ["rpc"], message: "must be the result of `createRpc`" },
  ]);
}

function normalizeWorkspace(identity: Identity): Identity {
  const workspace = parseWorkspace(identity.workspace) || undefined;
  return workspace === identity.workspace ? identity : { ...identity, workspace };
}

async function answer(dispatcher: Dispatcher, call: EndpointCall): Promise<EndpointResponse> {
  if (call.raw.method !== "POST") {
    return jsonResponse(405, invalidRequest(null, "use POST"), { Allow: "POST" });
  }
  const body = await readJsonBody(call);
  if (body.kind === "invalid") {
    return jsonResponse(
      body.status,
      body.status === 400 ? parseError() : invalidRequest(null, BODY_PROBLEMS[body.status]),
    );
  }
  const exchange: Exchange = { context: call };
  const response = await dispatcher.dispatch(markInexactIds(body.value, body.text), exchange);
  const { refusal } = exchange;
  if (response === null) {
    return {
      kind: "response",
      status: refusal?.status ?? 204,
      headers: refusal?.headers ?? {},
      text: "",
    };
  }
  const isMalformed =
    !exchange.hasRun && !Array.isArray(response) && response.error?.code === -32600;
  return jsonText(
    refusal?.status ?? (isMalformed ? 400 : 200),
    dispatcher.serialize(response),
    refusal?.headers,
  );
}
