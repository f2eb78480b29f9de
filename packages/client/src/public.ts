export type { Permissions } from "@claimgate/core";
export {
  type ClientPermissions,
  createPermissions,
  type PermissionsOptions,
} from "./permissions.ts";
