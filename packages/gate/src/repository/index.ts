export { ChangeLog, type Loaded } from "./change-log.ts";
export { type Membership, withMemberships } from "./memberships.ts";
export {
  applyDefinitions,
  applyDefinitionsInSteps,
  describeOrphans,
  type Overlay,
  type StoredDefinition,
} from "./overlay.ts";
export {
  compileTenantRole,
  findRequiredNames,
  knowsRole,
  resolveGrants,
  type StoredGrant,
  type TenantRoleDefinition,
} from "./tenant-roles.ts";
