import { ConfigError } from "@claimgate/core";
import { ASYMMETRIC_ALGORITHMS } from "@claimgate/identity";
import type { Gate } from "../../gate.ts";
import { getRuntime } from "../../runtime.ts";
import { defineEndpoint, type Endpoint, jsonResponse } from "./endpoint.ts";

/** The document is public, and clients in browsers must be able to read it. */
const HEADERS = { "Access-Control-Allow-Origin": "*", "Cache-Control": "public, max-age=300" };
const PREFLIGHT = {
  ...HEADERS,
  "Access-Control-Allow-Headers": "*",
  "Access-Control-Allow-Methods": "GET",
};

/**
 * The endpoint that serves the RFC 9728 document of the gate's `protectedResource`. Mount it at its
 * `path`, at the root of the app.
 *
 * @example
 * const metadata = resourceMetadata(gate);
 * app.get(metadata.path, guard.serve(metadata));
 */
export function resourceMetadata(gate: Gate): Endpoint & { readonly path: string } {
  const runtime = getRuntime(gate);
  const settings = runtime.protectedResource;
  if (settings === undefined) {
    const hint = 'Give the gate `protectedResource: { resource: "https://..." }`.';
    throw new ConfigError("invalid_options", [
      { path: ["protectedResource"], message: "is not set", hint },
    ]);
  }
  const omitIfEmpty = (values: readonly string[] = []) => (values.length > 0 ? values : undefined);

  return defineEndpoint(
    runtime,
    { requirement: "public", path: settings.metadataUrl.pathname },
    async ({ raw }) => {
      if (raw.method === "OPTIONS") {
        return { kind: "response", status: 204, headers: PREFLIGHT, text: "" };
      }
      if (raw.method !== "GET" && raw.method !== "HEAD") {
        return jsonResponse(405, { error: "method not allowed" }, { Allow: "GET, HEAD" });
      }
      const declared = [...runtime.snapshot.model.scopes.keys()].filter(
        (scope) => scope !== "offline_access",
      );
      const { authenticator } = runtime;
      const { dpop } = authenticator.sources;
      const servers = settings.listsOwnIssuers
        ? await authenticator.listAuthorizationServers()
        : settings.authorizationServers;
      const document = {
        resource: settings.resource,
        authorization_servers: omitIfEmpty(servers),
        scopes_supported: omitIfEmpty(settings.scopesSupported ?? declared),
        bearer_methods_supported: ["header"],
        resource_name: settings.resourceName,
        dpop_signing_alg_values_supported: dpop === "off" ? undefined : ASYMMETRIC_ALGORITHMS,
        dpop_bound_access_tokens_required: dpop === "required" || undefined,
      };
      return jsonResponse(200, document, HEADERS);
    },
  );
}
