import { listOf, strictObject } from "@claimgate/core";
import { ASYMMETRIC_ALGORITHMS, type Authenticator, findAddressProblem } from "@claimgate/identity";
import * as z from "zod";
import type { Refusal } from "./refusal.ts";

const SCHEME = /^\w+ ?/;
const COMPLETED = / (resource_metadata|algs)="/;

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
export type ProtectedResource = ProtectedResourceOptions & {
  readonly metadataUrl: URL;
  /** Whether `authorizationServers` is the default, which discovery may spell otherwise. */
  readonly listsOwnIssuers: boolean;
};

/** The well-known part goes between the host and the path. */
export function createProtectedResource(
  options: ProtectedResourceOptions,
  issuers: readonly string[],
): ProtectedResource {
  const metadataUrl = new URL(options.resource);
  metadataUrl.pathname = `/.well-known/oauth-protected-resource${metadataUrl.pathname.replace(/^\/$/, "")}`;
  const { authorizationServers = issuers } = options;
  return {
    ...options,
    authorizationServers,
    metadataUrl,
    listsOwnIssuers: authorizationServers === issuers,
  };
}

/**
 * Completes a refusal's challenge, if it has one: with the DPoP scheme where the gate accepts that
 * (RFC 9449, 7.2), and with the document's address.
 */
export function completeChallenge(
  refusal: Refusal,
  gate: {
    readonly authenticator: Authenticator;
    readonly protectedResource: ProtectedResource | undefined;
  },
): Refusal {
  const challenge = refusal.headers["WWW-Authenticate"];
  const { dpop } = gate.authenticator.sources;
  const metadataUrl = gate.protectedResource?.metadataUrl.href;
  if (challenge === undefined || COMPLETED.test(challenge)) {
    return refusal;
  }
  const parameters = [
    challenge.replace(SCHEME, ""),
    metadataUrl && `resource_metadata="${metadataUrl}"`,
  ];
  const challenges = [];
  if (dpop !== "required" && !challenge.startsWith("DPoP")) {
    challenges.push(formatChallenge("Bearer", parameters));
  }
  if (dpop !== "off") {
    challenges.push(
      formatChallenge("DPoP", [...parameters, `algs="${ASYMMETRIC_ALGORITHMS.join(" ")}"`]),
    );
  }
  return { ...refusal, headers: { ...refusal.headers, "WWW-Authenticate": challenges.join(", ") } };
}

function formatChallenge(scheme: string, parameters: readonly (string | undefined)[]): string {
  return `${scheme} ${parameters.filter(Boolean).join(", ")}`.trimEnd();
}
