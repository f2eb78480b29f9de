import { createGate } from "claimgate";
import { startIssuer } from "claimgate/testing";
import { afterAll, expect, onTestFinished } from "vitest";
import { recordingLogger } from "../support/recording-logger.ts";
import { serve } from "../support/serve.ts";

export const policy = {
  version: 1,
  capabilities: ["documents:read", "documents:write", "documents:delete"],
  roles: {
    reader: { grants: ["documents:read"] },
    writer: {
      inherits: ["reader"],
      grants: ["documents:write", "delete on documents:* where author = $subject"],
    },
    admin: { grants: ["*"], workspaces: "*", crossTenant: true },
  },
  scopes: {
    "api.read": { role: "reader" },
    "api.write": { role: "writer", implies: ["api.read"] },
  },
  personas: { author: { displayName: "Author", roles: ["writer"] } },
};

export const issuer = await startIssuer();
afterAll(() => issuer.close());

const north = (sub, claims) => issuer.sign({ sub, workspace: "north", ...claims });

/** Tokens, for `request`. Everyone but `homeless` is at home in north. */
export const tokens = {
  reader: await north("reader", { roles: ["reader"] }),
  writer: await north("writer", { roles: ["writer"] }),
  admin: await north("admin", { roles: ["admin"] }),
  roleless: await north("roleless", { roles: [] }),
  /** Writes at home, and only reads in south. */
  member: await north("member", { roles: ["writer"], memberships: { south: ["reader"] } }),
  homeless: await issuer.sign({ sub: "homeless", roles: ["admin"] }),
  expired: await issuer.sign(
    { sub: "expired", roles: ["admin"], workspace: "north" },
    { expiresInSeconds: -3600 },
  ),
};

/** A gate on the policy and the issuer above, closed when the current test ends. */
export async function openGate(options = {}) {
  const oidc = { ...issuer.oidc, claims: { workspace: "workspace", memberships: "memberships" } };
  const gate = await createGate({ policy, oidc, logger: recordingLogger(), ...options });
  onTestFinished(() => gate.close());
  return gate;
}

/**
 * Serves routes behind a new gate. `gate` holds the options of that gate, and the rest go to
 * `serve`.
 */
export async function start(framework, routes, { gate: gateOptions, ...options } = {}) {
  const logger = recordingLogger();
  const gate = await openGate({ logger, ...gateOptions });
  return { ...(await serve(framework, { gate, routes, ...options })), gate, logs: logger.entries };
}

/** Serves `POST /w/:workspace` alone. Options other than `handler` are the gate's. */
export function startOneRoute(framework, access, { handler, ...gate } = {}) {
  return start(framework, [{ method: "POST", path: "/w/:workspace", access, handler }], { gate });
}

/** The `params`, `query` and `headers` of a framework's own request. */
export function readRequest(framework, request) {
  return framework.read?.(request) ?? request;
}

const ERRORS = {
  400: "bad request",
  401: "auth failure",
  403: "access denied",
  503: "unavailable",
};

/** The gate answered with this status and its exact body, and no handler ran. */
export function expectRefused({ status, json, handled }, expected) {
  expect({ status, json, handled }).toEqual({
    status: expected,
    json: { error: ERRORS[expected] },
    handled: false,
  });
}

/** The default handler ran, in this workspace. */
export function expectAdmitted({ status, json, handled }, workspace) {
  expect({ status, workspace: json?.workspace, handled }).toEqual({
    status: 200,
    workspace,
    handled: true,
  });
}
