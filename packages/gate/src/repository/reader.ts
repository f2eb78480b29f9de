import {
  describeProblem,
  type Identity,
  isPlain,
  listOf,
  namedMap,
  nameSchema,
  type Problem,
  parseSource,
  strictObject,
  validate,
} from "@claimgate/core";
import { AuthenticationError, type Logger, withDeadline } from "@claimgate/identity";
import * as z from "zod";
import { redactSecrets } from "../secrets/redact.ts";
import type { Repository } from "./options.ts";
import type { StoredDefinition } from "./overlay.ts";

const MAX_WORKSPACES = 10_000;
const MAX_ROLES = 1000;
const MAX_GRANTS = 500;
const MAX_GRANT_LENGTH = 4096;
const LOG_INTERVAL_MS = 10_000;

const grants = listOf(z.string().min(1).max(MAX_GRANT_LENGTH)).refine(
  (list) => list.length <= MAX_GRANTS,
  `must have at most ${MAX_GRANTS} entries`,
);
const roleFields = strictObject({
  name: nameSchema.optional(),
  grants: grants.nullish(),
  template: nameSchema.nullish(),
  exclude: grants.nullish(),
  priority: z.number().nullish(),
  description: z.string().nullish(),
});
const roleSchema = z.preprocess(
  (role) => (Array.isArray(role) ? { grants: role } : role),
  roleFields,
);
const roleListSchema = z
  .array(roleFields.required({ name: true }))
  .refine((list) => new Set(list.map(({ name }) => name)).size === list.length, "repeats a name")
  .transform((list) => new Map(list.map((role) => [role.name, role])));
const roleMapSchema = namedMap(roleSchema);
const membershipsSchema = namedMap(listOf(nameSchema));

/** A workspace's role, as the repository gave it. */
export type ParsedRole = z.output<typeof roleFields>;

/**
 * Calls a repository, and checks and copies its answers. An error, a time-out and a malformed
 * answer all reject with the `AuthenticationError` that gives 503: an answer read in part may lack
 * a deny.
 */
export class RepositoryReader {
  readonly #repository: Repository;
  readonly #timeoutMs: number;
  readonly #logger: Logger;
  readonly #loggedAt = new Map<string, number>();

  constructor(repository: Repository, timeoutMs: number, logger: Logger) {
    this.#repository = repository;
    this.#timeoutMs = timeoutMs;
    this.#logger = logger;
  }

  readMemberships(identity: Identity): Promise<Map<string, string[]>> {
    return this.#call("memberships", async () => {
      const answer = (await this.#repository.memberships(identity)) ?? {};
      assertSize(answer, MAX_WORKSPACES, "workspaces");
      return parseAnswer(membershipsSchema, answer);
    });
  }

  readRoles(workspace: string): Promise<Map<string, ParsedRole>> {
    return this.#call("roles", async () => {
      const answer = (await this.#repository.roles?.(workspace)) ?? {};
      assertSize(answer, MAX_ROLES, "roles");
      return Array.isArray(answer)
        ? parseAnswer(roleListSchema, answer)
        : parseAnswer(roleMapSchema, answer);
    });
  }

  async readDefinitions(): Promise<StoredDefinition[]> {
    const [{ rules = [] }, { personas = [] }, { entities = [] }] = await Promise.all([
      this.#readSection("rules"),
      this.#readSection("personas"),
      this.#readSection("entities"),
    ]);
    const toRow = (type: StoredDefinition["type"], kind: string, name: string, value: unknown) => ({
      type,
      kind,
      name,
      definition: JSON.stringify(value),
    });
    return [
      ...rules.map((rule) => toRow("rule", "", rule, rule)),
      ...[...personas].map(([name, persona]) => toRow("persona", "", name, persona)),
      ...[...entities].flatMap(([kind, byId]) =>
        [...byId].map(([id, entity]) => toRow("entity", kind, id, entity)),
      ),
    ];
  }

  #readSection(section: "rules" | "personas" | "entities") {
    return this.#call(section, async () => {
      const answer = (await this.#repository[section]?.()) ?? undefined;
      const { document = {}, problems } = parseSource({ [section]: answer });
      assertNoProblems(problems);
      return document;
    });
  }

  async #call<Result>(method: string, read: () => Promise<Result>): Promise<Result> {
    try {
      return await withDeadline(read(), this.#timeoutMs);
    } catch (error) {
      const problem = redactSecrets(error instanceof Error ? error.message : "it threw no Error");
      if (performance.now() - (this.#loggedAt.get(method) ?? -Infinity) >= LOG_INTERVAL_MS) {
        this.#loggedAt.set(method, performance.now());
        this.#logger.error({ method, problem }, "the repository cannot be read");
      }
      throw Object.assign(new AuthenticationError("store_unavailable"), {
        cause: new Error(`repository.${method}: ${problem}`),
      });
    }
  }
}

function assertSize(answer: object, max: number, what: string): void {
  const isCountable = Array.isArray(answer) || isPlain(answer);
  const size = answer instanceof Map ? answer.size : isCountable && Object.keys(answer).length;
  if (Number(size) > max) {
    throw new Error(`the answer has more than ${max} ${what}`);
  }
}

function parseAnswer<Schema extends z.ZodType>(schema: Schema, answer: unknown): z.output<Schema> {
  const { value, problems } = validate(schema, answer);
  assertNoProblems(problems);
  return value as z.output<Schema>;
}

function assertNoProblems(problems: readonly Problem[]): void {
  if (problems.length > 0) {
    throw new Error(
      `the answer is malformed: ${problems.slice(0, 3).map(describeProblem).join("; ")}`,
    );
  }
}
