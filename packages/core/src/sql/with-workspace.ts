import { ClaimgateError } from "../errors.ts";
import { isName } from "../values.ts";
import { POLICY_NAME, WORKSPACE_SETTING } from "./row-security.ts";

/** What `withWorkspace` needs of a connection from `pg`'s pool. */
interface PooledClient {
  query(sql: string, values?: unknown[]): Promise<{ command: string; rows: unknown[] }>;
  release(destroy?: boolean): void;
  on?(event: "error", listener: () => void): unknown;
  off?(event: "error", listener: () => void): unknown;
}

/** The second form is there so that TypeScript infers the client from `pg`'s first. */
interface Pool<Client> {
  connect(): Promise<Client>;
  connect(callback: never): void;
}

interface Confinement {
  readonly role: string;
  readonly bypasses: boolean;
  readonly isSetUp: boolean;
  readonly openTables: string | null;
}

const CONFINE = `SELECT set_config('${WORKSPACE_SETTING}', $1, true), current_user AS role,
  (SELECT rolsuper OR rolbypassrls FROM pg_catalog.pg_roles WHERE rolname = current_user) AS bypasses,
  count(*) > 0 AS "isSetUp",
  string_agg(polrelid::regclass::text, ', ') FILTER (WHERE NOT row_security_active(polrelid)) AS "openTables"
FROM pg_catalog.pg_policy WHERE polname = '${POLICY_NAME}'`;

const NO_ACTIVE_TRANSACTION = "25P01";

// In case `fn` has set it for the whole session.
const RESET = `RESET ${WORKSPACE_SETTING}`;

/**
 * Runs `fn` in a PostgreSQL transaction that sees and changes only the rows of `access.workspace`,
 * in the tables that have the policies of `claimgate rls`. Commits if `fn` resolves, and otherwise
 * rolls back. Rejects without calling `fn` if the policies would not hold for the pool's role.
 *
 * @example
 * const { rows } = await withWorkspace(pool, access, (client) => client.query("SELECT * FROM issues"));
 */
export async function withWorkspace<Client extends PooledClient, Result>(
  pool: Pool<Client>,
  access: { readonly workspace: string | undefined },
  fn: (client: Client) => Result | PromiseLike<Result>,
): Promise<Result> {
  const workspace = access?.workspace;
  if (!isName(workspace) || /[\0\p{Surrogate}]/u.test(workspace)) {
    throw new ClaimgateError(
      "no_workspace",
      "withWorkspace needs an access with a workspace, whose name a database can store.",
    );
  }
  const client = await pool.connect();
  if (typeof client?.release !== "function") {
    throw new TypeError("withWorkspace needs a pg.Pool, not a single client.");
  }
  // A lost connection fails the query. Without a listener it would also end the process.
  const ignore = () => {};
  client.on?.("error", ignore);
  let isClean = false;
  try {
    await client.query("BEGIN");
    const { rows } = await client.query(CONFINE, [workspace]);
    assertConfined(rows[0] as Confinement);
    const result = await lend(client, fn);
    await commit(client);
    isClean = true;
    return result;
  } catch (error) {
    isClean = await client.query(`ROLLBACK; ${RESET}`).then(
      () => true,
      () => false,
    );
    throw error;
  } finally {
    if (isClean) {
      client.off?.("error", ignore);
    }
    client.release(!isClean);
  }
}

/**
 * SAVEPOINT fails if `fn` has swallowed an error or has ended the transaction. In both cases COMMIT
 * would report no error.
 */
async function commit(client: PooledClient): Promise<void> {
  try {
    await client.query(`SAVEPOINT claimgate; SET CONSTRAINTS ALL IMMEDIATE; ${RESET}; COMMIT`);
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === NO_ACTIVE_TRANSACTION) {
      throw new ClaimgateError(
        "transaction_ended",
        "The function ended the transaction of withWorkspace, so its later queries saw no rows. Use a savepoint in place of a second transaction.",
      );
    }
    throw error;
  }
}

function assertConfined({ role, bypasses, isSetUp, openTables }: Confinement): void {
  const refuse = (problem: string) => {
    throw new ClaimgateError(
      "row_security_bypassed",
      `withWorkspace cannot confine queries: ${problem}.`,
    );
  };
  if (bypasses !== false) {
    refuse(
      `the role "${role}" bypasses row-level security. Connect as one without SUPERUSER and BYPASSRLS`,
    );
  }
  if (!isSetUp) {
    refuse("no table has its row-level security policy. Run the SQL that `claimgate rls` prints");
  }
  if (openTables !== null) {
    refuse(
      `the role "${role}" bypasses row-level security on ${openTables}. Run the SQL that \`claimgate rls\` prints again`,
    );
  }
}

/** A query that comes after `fn` has ended would run in the transaction of the next workspace. */
async function lend<Client extends PooledClient, Result>(
  client: Client,
  fn: (client: Client) => Result | PromiseLike<Result>,
): Promise<Result> {
  let hasEnded = false;
  const query = (...args: Parameters<PooledClient["query"]>) =>
    hasEnded
      ? Promise.reject(
          new ClaimgateError(
            "transaction_ended",
            "The transaction of withWorkspace has ended. Await every query inside it.",
          ),
        )
      : client.query(...args);
  const lent = new Proxy(client, {
    get(target, key) {
      if (key === "release") {
        // A query builder releases what it takes for a connection of its own.
        return () => {};
      }
      return key === "query" ? query : Reflect.get(target, key);
    },
  });
  try {
    return await fn(lent);
  } finally {
    hasEnded = true;
  }
}
