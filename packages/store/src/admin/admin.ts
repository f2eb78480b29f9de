import {
  ConfigError,
  type Identity,
  isIdentity,
  nameSchema,
  parseOrThrow,
  strictObject,
} from "@claimgate/core";
import { type Gate, getRuntime } from "@claimgate/gate";
import { getStoreCache } from "../cache/store-cache.ts";
import { StoreError } from "../errors.ts";
import { DEFAULT_PERMISSIONS, type Permission, type Permissions } from "../rights/actor.ts";
import { bindOperations } from "./bind-operations.ts";
import type { AdminOperations } from "./types.ts";

/** The options of `createAdmin`. */
export interface AdminOptions {
  /**
   * The capability that each kind of operation requires of a caller in `admin.as`, in place of the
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
  const cache = getStoreCache(runtime);
  if (cache === undefined) {
    const hint = "Give `createGate` the result of `openStore` as `store`.";
    throw new ConfigError("invalid_options", [{ path: ["gate"], message: "has no store", hint }]);
  }

  const bind = (caller: Identity | "operator") =>
    bindOperations({ runtime, cache, permissions, caller });

  return {
    ...bind("operator"),
    as(identity) {
      if (isIdentity(identity)) {
        return bind(identity);
      }
      throw new StoreError("not_allowed", "`admin.as` needs an identity with a subject.");
    },
  };
}
