export { type Admin, type AdminOptions, createAdmin } from "./admin/admin.ts";
export type { AdminOperations } from "./admin/types.ts";
export { StoreError } from "./errors.ts";
export type {
  ApiKey,
  Grantable,
  Invitation,
  ListedCapability,
  ListedEntity,
  ListedMember,
  ListedPersona,
  ListedRule,
  ListedWorkspace,
  Member,
  Page,
  WorkspaceData,
  WorkspaceRole,
} from "./operations/types.ts";
export type { StoreOptions } from "./options.ts";
export { openStore, type Store } from "./store.ts";
