import { createGate, type OidcOptions } from "claimgate";
import type { Store } from "claimgate/store";

/** Tokens say who is calling. The store says in which workspaces they have which roles. */
export function openGate(oidc: OidcOptions, store: Store) {
  return createGate({
    strict: true,
    policy: new URL("../policy.yaml", import.meta.url),
    oidc,
    store,
    audit: store.audit,
    workspace: { required: true },
  });
}

export type AppGate = Awaited<ReturnType<typeof openGate>>;

// This types `request.access` in every route.
declare module "claimgate/fastify" {
  interface FastifyGateTypes {
    gate: AppGate;
  }
}
