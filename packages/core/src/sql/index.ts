export { listPermissions } from "../lists/permissions.ts";
export {
  assertWorkspaceIsKnown,
  COLUMN_TYPES,
  type ColumnOptions,
  type ColumnType,
  describeTable,
  type Table,
  untranslatable,
} from "../lists/translate/columns.ts";
export type { PermissionCondition, Permissions } from "../lists/types.ts";
export { writeRowSecurity } from "./row-security.ts";
export { sqlOptionSchemas, toParameter, writeBoolean } from "./to-sql.ts";
export { type SqlColumn, writeWhere } from "./where.ts";
export { withWorkspace } from "./with-workspace.ts";
