import {
  ConfigError,
  type Identity,
  isIdentity,
  nameSchema,
  parseOrThrow,
  strictObject,
} from "@claimgate/core";
import { type Gate, getRuntime } from "@claimgate/gate";
import { StoreError } from "../errors.ts";
import { getStoreCache } from "../replica/replica.ts";
import { DEFAULT_PERMISSIONS, type Permission, type Permissions } from "./actor.ts";
import { OPERATIONS, type OperationName } from "./catalogue.ts";
import { runOperation } from "./perform.ts";
import type { AdminOperations } from "./types.ts";

/** The options of `createAdmin`. */
export interface AdminOptions {
  /**
   * The capability that each kind of operation demands of a caller in `admin.as`, in place of the
   * default.
   */
  readonly permissions?: Readonly<Partial<Record<Permission, string>>>;
}

/** The operations on a store, with no limit on who may do what. */
export interface Admin extends AdminOperations {
  /** The same operations with a caller's rights, which are read anew for each. */
  as(identity: Identity): AdminOperations;
}

const optionsSchema = strictObject({
  permissions: strictObject(
    Object.fromEntries(
      Object.keys(DEFAULT_PERMISSIONS).map((name) => [name, nameSchema.optional()]),
    ),
  ).optional(),
});

/**
 * The capability for each permission. Throws for one that is given and that the policy does not
 * declare.
 */
export function parseAdminOptions(gate: Gate, options: AdminOptions): Permissions {
  const given = Object.entries(parseOrThrow(optionsSchema, options).permissions ?? {}).filter(
    ([, name]) => name !== undefined,
  );
  const { snapshot } = getRuntime(gate);
  const problems = given.flatMap(([key, capability]) =>
    snapshot
      .findProblems({ capability })
      .map((problem) => ({ ...problem, path: ["permissions", key] })),
  );
  if (problems.length > 0) {
    throw new ConfigError("invalid_options", problems);
  }
  return { ...DEFAULT_PERMISSIONS, ...Object.fromEntries(given) };
}

/**
 * The operations on a gate's store. Give tenants' own admins `admin.as(identity)`, never the result
 * itself.
 *
 * @example
 * const admin = createAdmin(gate);
 * await admin.members.assign({ subject: "u1", workspace: "north", role: "writer" });
 */
export function createAdmin(gate: Gate, options: AdminOptions = {}): Admin {
  const runtime = getRuntime(gate);
  const permissions = parseAdminOptions(gate, options);
  const replica = getStoreCache(runtime);
  if (replica === undefined) {
    const hint = "Give `createGate` the result of `openStore` as `store`.";
    throw new ConfigError("invalid_options", [{ path: ["gate"], message: "has no store", hint }]);
  }

  const operationsFor = (caller: Identity | "operator"): AdminOperations => {
    const run = (name: OperationName, input: unknown = {}) =>
      runOperation({ runtime, replica, permissions, caller }, name, input);
    const groups: Record<string, Record<string, unknown>> = {};
    for (const name of Object.keys(OPERATIONS) as OperationName[]) {
      const [group = "", verb] = name.split(".");
      if (verb !== undefined) {
        groups[group] = { ...groups[group], [verb]: (input: unknown) => run(name, input) };
      }
    }
    const keys = {
      ...groups.keys,
      expire: (id: unknown, at: unknown) => run("keys.expire", { id, at }),
      revoke: (id: unknown) => run("keys.revoke", { id }),
    };
    const resolve = (identity: unknown) => run("resolve", { identity });
    return {
      ...groups,
      keys,
      resolve,
      problems: () => run("problems"),
    } as unknown as AdminOperations;
  };

  return {
    ...operationsFor("operator"),
    as(identity) {
      if (isIdentity(identity)) {
        return operationsFor(identity);
      }
      throw new StoreError("not_allowed", "`admin.as` needs an identity with a subject.");
    },
  };
}
