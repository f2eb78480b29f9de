import { UUID } from "../lists/translate/values.ts";
import { postgres } from "./postgres.ts";
import { quoteIdentifier } from "./to-sql.ts";

/** The PostgreSQL setting that holds the workspace of a transaction. */
export const WORKSPACE_SETTING = "claimgate.workspace";

/** The restrictive policy that each confined table has. */
export const POLICY_NAME = "claimgate_workspace";

const ALLOW_POLICY_NAME = "claimgate_allow";
const SETTING = `current_setting('${WORKSPACE_SETTING}', true)`;

/** What to write policies for. A table is `name` or `schema.name`. */
export interface RowSecurityOptions {
  readonly tables: readonly string[];
  readonly column: string;
  /** `text` works for a column of any type. The others let the index of such a column be used. */
  readonly type: "text" | "uuid" | "integer";
}

/** The SQL that confines tables to the workspace of `withWorkspace`. It can be run again. */
export function writeRowSecurity({ tables, column, type }: RowSecurityOptions): string {
  const test = writeTest(quoteIdentifier(column), type);
  return [...new Set(tables)].map((table) => writePolicies(table, test)).join("\n");
}

/** A setting that has ended reads as "". A cast alone would fail, or read "07" as the tenant 7. */
function writeTest(column: string, type: RowSecurityOptions["type"]): string {
  switch (type) {
    case "uuid":
      return `${column} = substring(${SETTING} FROM '${UUID.source.replaceAll("\\d", "0-9")}')::uuid`;
    case "integer":
      return `${column} = (SELECT n::bigint FROM CAST(substring(${SETTING} FROM '^(?:0|-?[1-9][0-9]*)$') AS numeric) AS n WHERE abs(n) <= 9223372036854775807)`;
    default:
      return postgres.isIndexedText(column, `= nullif(${SETTING}, '')`);
  }
}

/**
 * A row must pass every restrictive policy and one permissive policy. So the first confines it
 * whatever else the table has, and the second is added only where it widens nothing.
 */
function writePolicies(name: string, test: string): string {
  const table = name.split(".").map(quoteIdentifier).join(".");
  const literal = `${table.includes("\\") ? "E" : ""}'${table.replace(/['\\]/g, "$&$&")}'`;
  const block = `BEGIN
  DROP POLICY IF EXISTS ${POLICY_NAME} ON ${table};
  DROP POLICY IF EXISTS ${ALLOW_POLICY_NAME} ON ${table};
  CREATE POLICY ${POLICY_NAME} ON ${table} AS RESTRICTIVE
    USING (${test})
    WITH CHECK (${test});
  -- A table that has permissive policies of its own keeps to them.
  IF NOT EXISTS (SELECT FROM pg_policy WHERE polrelid = ${literal}::regclass AND polpermissive) THEN
    CREATE POLICY ${ALLOW_POLICY_NAME} ON ${table} USING (true);
  END IF;
END`;
  let quote = "$$";
  while (block.includes(quote)) {
    quote = `$_${quote.slice(1)}`;
  }
  return `ALTER TABLE ${table} ENABLE ROW LEVEL SECURITY;
ALTER TABLE ${table} FORCE ROW LEVEL SECURITY;
DO ${quote} ${block} ${quote};
`;
}
