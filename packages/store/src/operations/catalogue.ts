import { auditOperations } from "./audit.ts";
import { bootstrap } from "./bootstrap.ts";
import { capabilityOperations } from "./capabilities.ts";
import { entityOperations } from "./entities.ts";
import { grantable } from "./grantable.ts";
import { problems, resolve } from "./inspect.ts";
import { invitationOperations } from "./invitations.ts";
import { keyOperations } from "./keys.ts";
import { memberOperations } from "./members.ts";
import { personaOperations } from "./personas.ts";
import { roleListings } from "./role-listings.ts";
import { roleOperations } from "./roles.ts";
import { ruleOperations } from "./rules.ts";
import { transferOperations } from "./workspace-transfer.ts";
import { workspaceOperations } from "./workspaces.ts";

/** Every operation, by the name that the audit trail and the HTTP API know it by. */
export const OPERATIONS = {
  ...keyOperations,
  ...memberOperations,
  ...invitationOperations,
  ...workspaceOperations,
  ...transferOperations,
  "roles.bootstrap": bootstrap,
  ...roleOperations,
  ...roleListings,
  "grantable.list": grantable,
  ...capabilityOperations,
  ...personaOperations,
  ...entityOperations,
  ...ruleOperations,
  ...auditOperations,
  resolve,
  problems,
};

/** The name of an operation. */
export type OperationName = keyof typeof OPERATIONS;

/** What an operation resolves to. */
export type OperationResult<Name extends OperationName> = Awaited<
  ReturnType<(typeof OPERATIONS)[Name]["run"]>
>;
