/**
 * An error that a method means its caller to see. Any other error, such as one from a client of
 * another server, is only logged.
 *
 * @example
 * throw new RpcError("`text` must be text", -32602);
 */
export class RpcError extends Error {
  override readonly name = "RpcError";
  readonly code: number;
  readonly data: unknown;

  constructor(message: string, code: number, data?: unknown) {
    if (!Number.isInteger(code)) {
      throw new TypeError("The code of an RpcError must be an integer.");
    }
    super(message);
    this.code = code;
    this.data = data;
  }
}
