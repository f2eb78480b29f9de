import { isName, isRecord } from "@claimgate/core";
import {
  type CallContext,
  type CallPipeline,
  isExactId,
  markInexactIds,
  noCredential,
  type Refusal,
  RefusalError,
} from "@claimgate/gate";
import {
  createJSONRPCErrorResponse,
  createJSONRPCSuccessResponse,
  JSONRPCErrorCode,
  type JSONRPCID,
  type JSONRPCRequest,
  type JSONRPCResponse,
} from "json-rpc-2.0";
import type { Method } from "./methods.ts";
import { RpcError } from "./rpc-error.ts";

const MAX_BATCH = 100;
const INEXACT_ID = "the id cannot be echoed exactly; send it as a string";
const NOT_JSON = "the result is not a value that JSON can hold";

/** What a message is answered with. Notifications have no answer. */
export type RpcResponse = JSONRPCResponse | JSONRPCResponse[] | null;

/** One message's caller, and the refusal that its transport may have to show. */
export interface Exchange {
  readonly context: CallContext;
  refusal?: Refusal;
  /** Whether a method ran, so that an error is its own and says nothing of the message. */
  hasRun?: boolean;
}

/** The error for a message that is no call. */
export function invalidRequest(id: JSONRPCID = null, data?: string): JSONRPCResponse {
  return createJSONRPCErrorResponse(id, JSONRPCErrorCode.InvalidRequest, "Invalid Request", data);
}

/** Parses a message, or gives `undefined` for text that is not JSON. */
export function parseMessage(text: string): unknown {
  try {
    return markInexactIds(JSON.parse(text), text);
  } catch {
    return undefined;
  }
}

/** The error for text that is not JSON. */
export function parseError(): JSONRPCResponse {
  return createJSONRPCErrorResponse(null, JSONRPCErrorCode.ParseError, "Parse error");
}

/** A refusal as a JSON-RPC error. It says no more than the HTTP body would. */
export function refusalResponse(id: JSONRPCID, { status, body }: Refusal): JSONRPCResponse {
  return createJSONRPCErrorResponse(id, status, body.error);
}

/** Decides each call of a message alone, and runs those that are admitted. */
export class Dispatcher {
  readonly pipeline: CallPipeline;
  readonly #methods: ReadonlyMap<string, Method>;

  constructor(pipeline: CallPipeline, methods: ReadonlyMap<string, Method>) {
    this.pipeline = pipeline;
    this.#methods = methods;
  }

  /** Answers a parsed message. It never rejects. */
  dispatch(message: unknown, exchange: Exchange): PromiseLike<RpcResponse> | RpcResponse {
    if (!Array.isArray(message)) {
      return this.#receive(message, exchange);
    }
    if (message.length === 0) {
      return invalidRequest();
    }
    if (message.length > MAX_BATCH) {
      return invalidRequest(null, `a batch may hold at most ${MAX_BATCH} calls`);
    }
    const { context } = exchange;
    const first =
      context.identity === undefined
        ? { ...context, refusals: new Map<string, Refusal>() }
        : context;
    // Only the first call shares the request's charge, so that a batch cannot slip under a rate
    // limit.
    const getContext = (index: number) =>
      index === 0 ? first : { ...first, requestContext: undefined };
    return Promise.all(
      message.map((call, index) => this.#receive(call, { context: getContext(index) })),
    ).then((all) => {
      const responses = all.filter((response) => response !== null);
      return responses.length > 0 ? responses : null;
    });
  }

  /**
   * A response as text. A result that JSON cannot hold becomes an internal error, and the rest of
   * its batch stands.
   */
  serialize(response: JSONRPCResponse | JSONRPCResponse[]): string {
    if (Array.isArray(response)) {
      return `[${response.map((each) => this.serialize(each)).join(",")}]`;
    }
    try {
      if (response.error !== undefined) {
        return JSON.stringify(response);
      }
      // Apart, since a `toJSON` that gives nothing would silently drop the member.
      const result: string | undefined = JSON.stringify(response.result);
      if (result === undefined) {
        throw new TypeError(NOT_JSON);
      }
      return `{"jsonrpc":"2.0","id":${JSON.stringify(response.id)},"result":${result}}`;
    } catch (error) {
      return JSON.stringify(this.#failure(response.id, undefined, error));
    }
  }

  #receive(
    request: unknown,
    exchange: Exchange,
  ): PromiseLike<JSONRPCResponse | null> | JSONRPCResponse | null {
    if (!isCall(request)) {
      const id = isRecord(request) ? request.id : undefined;
      if (isExactId(id)) {
        return invalidRequest(id);
      }
      return invalidRequest(null, typeof id === "number" ? INEXACT_ID : undefined);
    }
    const method = this.#methods.get(request.method);
    if (method?.isExposed()) {
      return this.#run(method, request, exchange);
    }
    const { id } = request;
    const { context } = exchange;
    if (context.identity !== undefined) {
      return id === undefined
        ? null
        : createJSONRPCErrorResponse(id, JSONRPCErrorCode.MethodNotFound, "Method not found");
    }
    // A stranger does not learn which methods exist.
    exchange.refusal = this.pipeline.reject(
      { context, method: undefined, body: undefined },
      noCredential(),
    );
    return id === undefined ? null : refusalResponse(id, exchange.refusal);
  }

  async #run(method: Method, { id, method: name, params }: JSONRPCRequest, exchange: Exchange) {
    let response: JSONRPCResponse;
    try {
      const outcome = await this.pipeline.authorizeCall(method.getRequirement(), {
        context: exchange.context,
        method: name,
        body: params,
      });

      if (outcome.kind === "refused") {
        exchange.refusal = outcome.refusal;
        response = refusalResponse(id ?? null, outcome.refusal);
      } else {
        exchange.hasRun = true;
        const result = await method.invoke(params, outcome.access);
        if (typeof result === "function" || typeof result === "symbol") {
          throw new TypeError(NOT_JSON);
        }
        response = createJSONRPCSuccessResponse(id ?? null, result);
      }
    } catch (error) {
      if (error instanceof RefusalError) {
        exchange.refusal = error;
      }
      response = this.#failure(id ?? null, name, error);
    }
    return id === undefined ? null : response;
  }

  #failure(id: JSONRPCID, method: string | undefined, error: unknown): JSONRPCResponse {
    if (error instanceof RefusalError) {
      return refusalResponse(id, error);
    }
    if (error instanceof RpcError) {
      return createJSONRPCErrorResponse(id, error.code, error.message, error.data);
    }
    this.pipeline.runtime.logger.error({ method, err: error }, "an RPC method failed");
    return createJSONRPCErrorResponse(id, JSONRPCErrorCode.InternalError, "Internal error");
  }
}

/** Whether a message is a request or a notification. */
export function isCall(message: unknown): message is JSONRPCRequest {
  if (!isRecord(message)) {
    return false;
  }
  const { jsonrpc, method, id, params, result, error } = message;
  if (result !== undefined || error !== undefined) {
    return false;
  }
  const hasParams = params === undefined || typeof params === "object";
  return jsonrpc === "2.0" && isName(method) && hasParams && (id === undefined || isExactId(id));
}
