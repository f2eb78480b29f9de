import { sql } from "kysely";

/** By name, since an app's own RPC methods may start with `console.` too. */
const READS = [
  ...["me", "explain", "problems", "openapi.json", "matrix.cell", "audit.summarize"],
  ...[
    "matrix",
    "routes",
    "keys",
    "members",
    "invitations",
    "workspaces",
    "roles",
    "grantable",
    "capabilities",
    "personas",
    "entities",
    "rules",
    "audit",
  ].map((group) => `${group}.list`),
  ...["roles", "capabilities", "personas"].map((group) => `${group}.get`),
];

/** Each of these also has a record of its own, with its real outcome. */
const WRITES = Object.entries({
  keys: ["create", "expire", "revoke"],
  members: ["assign", "unassign", "remove", "leave"],
  invitations: ["create", "accept", "revoke"],
  workspaces: ["delete", "export", "import"],
  roles: ["bootstrap", "create", "update", "addGrants", "removeGrants", "delete"],
  capabilities: ["create", "update", "delete"],
  personas: ["set", "delete"],
  entities: ["set", "delete"],
  rules: ["create", "delete"],
  audit: ["prune"],
}).flatMap(([group, verbs]) => verbs.map((verb) => `${group}.${verb}`));

/** Holds for every audit row but those that say that the console let such a call in. */
function excludeCalls(names: readonly string[]) {
  const methods = sql.join(names.map((name) => sql.lit(`console.${name}`)));
  return sql<boolean>`(denied = 1 or reason <> 'authenticated' or method is null or method not in (${methods}))`;
}

/** Leaves out the console's allowed reads. */
export const isNoConsoleRead = excludeCalls(READS);

/** Leaves out the entry of each change that was made through the console. */
export const isNoConsoleWrite = excludeCalls(WRITES);
