import type { AuditRecord } from "@claimgate/gate";
import { describeDay, describeProblem, describeQuestion } from "./text.ts";

/** What each operation does: `verb/past rest`, with the input's fields in braces. */
const OPERATIONS: Readonly<Record<string, string>> = {
  "members.assign": "give/Gave {subject} the role {role}",
  "members.unassign": "take/Took the role {role} from {subject}",
  "members.remove": "remove/Removed the member {subject}",
  "members.leave": "leave/Left the workspace",
  "invitations.create": "invite/Invited someone as {role}",
  "invitations.accept": "accept/Accepted an invitation",
  "invitations.revoke": "revoke/Revoked an invitation",
  "keys.create": "create/Created the API key {name}",
  "keys.expire": "set/Set the end of the API key {key}",
  "keys.revoke": "revoke/Revoked the API key {key}",
  "roles.bootstrap": "set/Set up the workspace for its owner {owner}",
  "roles.create": "create/Created the role {name}",
  "roles.update": "change/Changed the role {name}",
  "roles.addGrants": "add/Added {grants} to the role {name}",
  "roles.removeGrants": "take/Took {grants} from the role {name}",
  "roles.delete": "delete/Deleted the role {name}",
  "capabilities.create": "create/Created the capability {name}",
  "capabilities.update": "change/Changed the capability {name}",
  "capabilities.delete": "delete/Deleted the capability {name}",
  "personas.set": "save/Saved the persona {name}",
  "personas.delete": "delete/Deleted the persona {name}",
  "entities.set": "save/Saved the {kind} {id}",
  "entities.delete": "delete/Deleted the {kind} {id}",
  "rules.create": "add/Added the rule {rule}",
  "rules.delete": "delete/Deleted the rule {rule}",
  "workspaces.delete": "delete/Deleted the workspace",
  "workspaces.export": "export/Exported the workspace",
  "workspaces.import": "import/Imported the workspace",
  "audit.prune": "delete/Deleted the audit records older than {olderThanDays} days",
};

/** Further fields, which are told where they were given. */
const EXTRAS = {
  replace: "in place of",
  newName: "now named",
  addGrants: "adding",
  removeGrants: "taking away",
  expiresAt: "until",
};

const REFUSALS: Readonly<Record<string, string>> = {
  no_credential: "Came with no credential.",
  invalid_credential: "Came with a credential that was not accepted.",
  invalid_workspace: "Named a workspace that is malformed or contradictory.",
  unavailable: "Could not be decided, since a service was down.",
};

/** What happened, as a sentence about the record's subject. */
export function describeRecord({ question, method, reason }: AuditRecord): string {
  if ("operation" in reason) {
    const { details = {} } = reason as { details?: Record<string, unknown> };
    const fields = { ...details, key: details.name ?? details.id };
    const action = describeOperation(reason.operation, fields, reason.kind === "admin_change");
    return "problem" in reason
      ? `Tried to ${action}. Why not: ${describeProblem(reason.problem)}`
      : `${action}.`;
  }
  if (method !== undefined) {
    return `Called ${method}.`;
  }
  const { workspace: _, traceId: __, resource, ...parts } = question ?? {};
  if (Object.keys(parts).length === 0) {
    return REFUSALS[reason.kind] ?? "Was refused before the policy was asked.";
  }
  const { id } = (resource ?? {}) as { id?: unknown };
  return `Asked for ${describeQuestion(parts)}${id === undefined ? "" : ` on ${id}`}.`;
}

/** The HTTP method and the route's pattern, if the record has them. */
export function describeRoute({ route }: AuditRecord): string | undefined {
  return route && `${route.method} ${route.path}`;
}

function describeOperation(
  name: string,
  details: Record<string, unknown>,
  isDone: boolean,
): string {
  const format = (field: string) => [details[field] ?? []].flat().join(", ");
  const [, verb, past, rest] =
    /^(\w+)\/(\w+)(.*)/.exec(OPERATIONS[name] ?? `run/Ran ${name}`) ?? [];
  const main = `${isDone ? past : verb}${rest}`.replace(
    / \{(\w+)\}/g,
    (_, field) => format(field) && ` ${format(field)}`,
  );
  const isDay = (field: string) =>
    field === "expiresAt" && !Number.isNaN(Date.parse(format(field)));
  const extras = Object.entries(EXTRAS)
    .filter(([field]) => format(field) !== "" && details[field] !== details.name)
    .map(
      ([field, words]) => `${words} ${isDay(field) ? describeDay(format(field)) : format(field)}`,
    );
  return [main, ...extras].join(", ");
}
