import type { Message } from "./message.ts";

/** What the SDKs hand on to a tool's handler as `authInfo`. */
interface AuthInfo {
  token: string;
  clientId: string;
  scopes: string[];
  expiresAt?: number;
  resource?: URL;
  extra?: Record<string, unknown>;
}

/** Answers one request of Streamable HTTP. */
export type Fetch = (
  request: Request,
  options: { authInfo: AuthInfo; parsedBody?: unknown },
) => Promise<Response>;

/** What serves one session, or one request without a session. */
export interface Upstream {
  readonly fetch: Fetch;
  /** Aborted if it ends by itself, which ends its session. */
  readonly ended?: AbortSignal;
  release(): void;
}

/** Opens an upstream for each request that has no session. */
export interface UpstreamFactory {
  /** If not, a session id that the gate does not know is ignored. */
  readonly hasSessions: boolean;
  open(subject: string, message: Message): Promise<Upstream>;
}

/** A failure of an upstream that the client may be told of. Only the log gets its `cause`. */
export class UpstreamError extends Error {
  override readonly name = "UpstreamError";
  readonly status: number;

  constructor(status: number, message: string, options?: ErrorOptions) {
    super(message, options);
    this.status = status;
  }
}
