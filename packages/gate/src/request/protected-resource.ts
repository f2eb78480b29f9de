import { listOf, strictObject } from "@claimgate/core";
import { findAddressProblem } from "@claimgate/identity";
import * as z from "zod";
import type { Refusal } from "./refusal.ts";

/** What RFC 9728 tells clients about this API, so that they can find where to log in. */
export interface ProtectedResourceOptions {
  /** The URL that clients call, such as `https://api.example.com/mcp`. */
  readonly resource: string;
  /** Default: the gate's issuers. */
  readonly authorizationServers?: readonly string[];
  /** Default: the scopes that the policy declares. */
  readonly scopesSupported?: readonly string[];
  readonly resourceName?: string;
}

const resource = z.string().superRefine((url, context) => {
  const message = findAddressProblem(url, false)?.replace(" or `allowHttp` is set", "");
  if (message !== undefined || /[#?]/.test(url)) {
    context.addIssue({ code: "custom", message: message ?? "must have no query or fragment" });
  }
});

/** The `protectedResource` option. */
export const protectedResourceSchema = strictObject({
  resource,
  authorizationServers: listOf(z.url()).optional(),
  scopesSupported: listOf(z.string().min(1)).optional(),
  resourceName: z.string().min(1).optional(),
});

/** The option, with the issuers filled in and the address of its document. */
export type ProtectedResource = ProtectedResourceOptions & { readonly metadataUrl: URL };

/** The well-known part goes between the host and the path. */
export function createProtectedResource(
  options: ProtectedResourceOptions,
  issuers: readonly string[],
): ProtectedResource {
  const metadataUrl = new URL(options.resource);
  metadataUrl.pathname = `/.well-known/oauth-protected-resource${metadataUrl.pathname.replace(/^\/$/, "")}`;
  return { ...options, authorizationServers: options.authorizationServers ?? issuers, metadataUrl };
}

/** Adds the document's address to a refusal's challenge, if it has one. */
export function withResourceMetadata(
  refusal: Refusal,
  resource: ProtectedResource | undefined,
): Refusal {
  const challenge = refusal.headers["WWW-Authenticate"];
  if (
    resource === undefined ||
    challenge === undefined ||
    challenge.includes("resource_metadata=")
  ) {
    return refusal;
  }
  const extended = `${challenge}${challenge === "Bearer" ? "" : ","} resource_metadata="${resource.metadataUrl.href}"`;
  return { ...refusal, headers: { ...refusal.headers, "WWW-Authenticate": extended } };
}
