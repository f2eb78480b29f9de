import { createGate } from "claimgate";

const ROWS = {
  own: { workspace: "north", author: "writer" },
  others: { workspace: "north", author: "someone" },
  foreign: { workspace: "south", author: "writer" },
};

export const findRow = (id) => ROWS[id];

/** A gate whose audit records go to the test's server, which is slow to take them. */
export function openGate(env) {
  const { OIDC_ISSUER, OIDC_AUDIENCE, AUDIT_URL } = env;
  return createGate({
    strict: true,
    policy: {
      version: 1,
      capabilities: ["documents:write", "documents:delete"],
      roles: {
        reader: {},
        writer: { grants: ["documents:write", "delete on documents:* where author = $subject"] },
      },
    },
    oidc: { issuer: OIDC_ISSUER, audience: OIDC_AUDIENCE, claims: { workspace: "workspace" } },
    tokens: [
      {
        token: "a-fixed-token-of-more-than-32-characters",
        identity: { subject: "job", roles: ["writer"], workspace: "north" },
      },
    ],
    async audit(record) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      await fetch(AUDIT_URL, { method: "POST", body: JSON.stringify(record) });
    },
  });
}
