import {
  type EntityDefinition,
  type Identity,
  isRecord,
  type PersonaDefinition,
  validate,
} from "@claimgate/core";
import { functionSchema } from "@claimgate/identity";
import * as z from "zod";

type Answer<Value> = Value | null | undefined | PromiseLike<Value | null | undefined>;
type ByName<Value> = Readonly<Record<string, Value>>;

/** A role that one workspace defines in the app's own tables. */
export interface RepositoryRole {
  /** As in the policy: capabilities, name patterns, or grants with a condition. */
  readonly grants?: readonly string[];
  /** A role of the policy with `template: true`. This one has its grants, and counts as it. */
  readonly template?: string | null;
  /** Name patterns for the template's capabilities that this role does not get. */
  readonly exclude?: readonly string[];
  readonly priority?: number | null;
  readonly description?: string | null;
}

/**
 * Reads memberships and roles from the app's own tables. The gate caches the answers, so call
 * `gate.invalidate` after a change. While a method fails, requests that need it get 503.
 *
 * @example
 * const repository = { memberships: async ({ subject }) => db.rolesByWorkspace(subject) };
 */
export interface Repository {
  /** The caller's roles in each workspace, such as `{ north: ["admin"] }`. */
  memberships(identity: Identity): Answer<ByName<readonly string[]>>;
  /** The roles that a workspace defines. There, each hides the policy's role of the same name. */
  roles?(
    workspace: string,
  ): Answer<
    | ByName<RepositoryRole | readonly string[]>
    | readonly (RepositoryRole & { readonly name: string })[]
  >;
  /** More of the policy's `rules`. */
  rules?(): Answer<readonly string[]>;
  /** More of the policy's `personas`, by name. */
  personas?(): Answer<ByName<PersonaDefinition>>;
  /** More of the policy's `entities`, by kind and id. */
  entities?(): Answer<ByName<ByName<EntityDefinition>>>;
  /** How long an answer is used. Default: 30,000. */
  readonly ttlMs?: number;
  /** How long a method may take. Default: 5,000. */
  readonly timeoutMs?: number;
  /** How many callers, and how many workspaces, are cached. Default: 10,000. */
  readonly cacheSize?: number;
}

/** Not strict, since a class has members of its own. */
export const settingsSchema = z.object({
  memberships: functionSchema(),
  roles: functionSchema().optional(),
  rules: functionSchema().optional(),
  personas: functionSchema().optional(),
  entities: functionSchema().optional(),
  ttlMs: z.int().min(0).max(86_400_000).default(30_000),
  timeoutMs: z.int().min(1).max(60_000).default(5000),
  cacheSize: z.int().min(1).max(1_000_000).default(10_000),
});

/** A repository's numbers, with their defaults. */
export type RepositorySettings = Required<Pick<Repository, "ttlMs" | "timeoutMs" | "cacheSize">>;

/**
 * Checks the `repository` option and leaves the object as it is, so that its methods keep `this`.
 */
export const repositorySchema = z
  .custom<Repository>(isRecord, "must be an object with the method `memberships`")
  .superRefine((repository, context) => {
    for (const { path, message, hint } of validate(settingsSchema, repository).problems) {
      context.addIssue({ code: "custom", path: [...path], message, params: { hint } });
    }
  });

/** The problem of a gate that is given both. Two sources would each undo the other's removals. */
export const STORE_AND_REPOSITORY = {
  path: ["repository"],
  message: "cannot be used together with `store`",
  params: {
    hint: "Keep one of the two. `store.audit` works as a sink without the `store` option.",
  },
};
