import { randomBytes } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { readBoundedBody } from "@claimgate/identity";

const MAX_BODY_BYTES = 64 * 1024;

type Claims = Readonly<Record<string, unknown>>;

/** The local issuer's opaque tokens, and its answers about them (RFC 7662). */
export class OpaqueTokens {
  readonly client = { clientId: "api", clientSecret: randomBytes(32).toString("hex") };
  readonly #claims = new Map<string, Claims>();

  issue(claims: Claims): string {
    const token = randomBytes(32).toString("base64url");
    this.#claims.set(token, claims);
    return token;
  }

  revoke(token: string): void {
    this.#claims.delete(token);
  }

  /** The status and body that a request to the introspection endpoint gets. */
  async answer(request: IncomingMessage): Promise<[status: number, body: object]> {
    const { clientId, clientSecret } = this.client;
    if (request.headers.authorization !== `Basic ${btoa(`${clientId}:${clientSecret}`)}`) {
      return [401, { error: "invalid_client" }];
    }
    const body = await readBoundedBody(request, MAX_BODY_BYTES);
    const token = new URLSearchParams(body?.toString()).get("token");
    if (token === null) {
      return [400, { error: "invalid_request" }];
    }
    const claims = this.#claims.get(token);
    if (claims === undefined || Number(claims.exp) <= Date.now() / 1000) {
      return [200, { active: false }];
    }
    return [200, { active: true, token_type: claims.cnf ? "DPoP" : "Bearer", ...claims }];
  }
}
