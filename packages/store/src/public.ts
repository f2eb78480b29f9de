export { type Admin, type AdminOptions, createAdmin } from "./admin/admin.ts";
export { StoreError } from "./errors.ts";
export type {
  AdminOperations,
  ApiKey,
  ListedCapability,
  ListedEntity,
  ListedPersona,
  ListedRule,
  Member,
  Page,
  WorkspaceRole,
} from "./operations/types.ts";
export type { StoreOptions } from "./options.ts";
export { openStore, type Store } from "./store.ts";
