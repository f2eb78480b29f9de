import type { Gate, Policy } from "claimgate";
import { createConsole } from "claimgate/console";
import { createAdmin } from "claimgate/store";

/** A second policy source, with the scopes that API keys can be given. */
export const KEY_SCOPES: Policy = {
  version: 1,
  scopes: {
    "documents.read": { role: "reader" },
    "documents.write": { role: "writer", implies: ["documents.read"] },
  },
};

/** The policy has its own names for what the console asks. */
const permissions = {
  viewMembers: "users:read",
  editMembers: "users:write",
  viewKeys: "keys:admin",
  createKeys: "keys:admin",
  revokeKeys: "keys:admin",
  viewRoles: "iam:admin",
  editRoles: "iam:admin",
  viewAudit: "metrics:read",
  viewPlatform: "iam:admin",
  editPlatform: "iam:admin",
};

/** The console, with a role and two members to look at. */
export async function createExampleConsole(gate: Gate) {
  const admin = createAdmin(gate, { permissions });
  await admin.roles.create({
    workspace: "north",
    name: "archivist",
    grants: ["documents:*", "collections:*"],
  });
  await admin.members.assign({ subject: "contractor", workspace: "north", role: "archivist" });
  await admin.members.assign({ subject: "contractor", workspace: "south", role: "reader" });
  return createConsole(gate, { permissions });
}

/** Prints the console's address, and how to sign in. */
export function printConsoleSignIn(url: string, adminToken: string | undefined) {
  console.log(`\nThe console is at ${url}/console`);
  console.log(
    adminToken
      ? `Paste this admin's token there:\n\n${adminToken}`
      : 'Paste a token from your provider there, with the role "admin" and the workspace "hq".',
  );
}
