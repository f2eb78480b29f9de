import { ConfigError } from "@claimgate/core";
import type { CredentialOptions } from "./schema.ts";

const DEFAULT_API_KEY_HEADER = "x-api-key";

/** Where a gate reads credentials. Names of headers are in lower case. */
export interface CredentialSources {
  /** Unset where the gate has no keys, so that an API gateway's own key is left alone. */
  readonly apiKeyHeader: string | undefined;
  readonly tokenHeader: string | undefined;
  readonly cookie: string | undefined;
  /** The origins whose pages may use the cookie, beside the request's own. */
  readonly trustedOrigins: ReadonlySet<string>;
  /** The addresses that clients call, without a final slash. */
  readonly publicUrls: readonly string[];
  /** `"required"` only where no bearer token is accepted at all. */
  readonly dpop: "off" | "accepted" | "required";
  /** Every header that may hold a credential, and so must not be passed on. */
  readonly credentialHeaders: ReadonlySet<string>;
}

/** Fills in the defaults. Throws a `ConfigError` if one header is given two meanings. */
export function resolveSources(options: CredentialOptions, hasStore: boolean): CredentialSources {
  const { tokenFrom = {}, tokens = [], apiKeyHeader: keyHeader = DEFAULT_API_KEY_HEADER } = options;
  const hasKeys = hasStore || tokens.length > 0;
  const apiKeyHeader = hasKeys && keyHeader !== false ? keyHeader.toLowerCase() : undefined;
  const tokenHeader = tokenFrom.header?.toLowerCase();
  if (tokenHeader !== undefined && tokenHeader === apiKeyHeader) {
    const hint = "Give `apiKeyHeader` another name, or set it to false.";
    throw new ConfigError("invalid_options", [
      { path: ["tokenFrom", "header"], message: "is the header for API keys", hint },
    ]);
  }
  const publicUrls = (options.publicUrl ?? []).map((url) => new URL(url));
  const ownOrigins = publicUrls.map(({ origin }) => origin);
  const namedHeaders = [apiKeyHeader, tokenHeader].filter((name) => name !== undefined);
  return {
    apiKeyHeader,
    tokenHeader,
    cookie: tokenFrom.cookie,
    trustedOrigins: new Set([...ownOrigins, ...(tokenFrom.origins ?? [])]),
    publicUrls: publicUrls.map(({ href }) => href.replace(/\/$/, "")),
    dpop: resolveDpop(options, hasKeys),
    credentialHeaders: new Set([
      "authorization",
      "cookie",
      "dpop",
      DEFAULT_API_KEY_HEADER,
      ...namedHeaders,
    ]),
  };
}

function resolveDpop(
  { oidc = [] }: CredentialOptions,
  hasKeys: boolean,
): CredentialSources["dpop"] {
  const issuers = [oidc].flat();
  if (!issuers.some(({ dpop }) => dpop)) {
    return "off";
  }
  return !hasKeys && issuers.every(({ dpop }) => dpop === "required") ? "required" : "accepted";
}
