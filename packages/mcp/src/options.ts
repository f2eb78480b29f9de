import { isRecord, nameSchema, parseOrThrow, strictObject } from "@claimgate/core";
import { MAX_MESSAGE_BYTES, originsSchema } from "@claimgate/gate";
import * as z from "zod";
import type { EventStore } from "./event-store.ts";
import type { TaskOwnerStore } from "./task-owners.ts";

/** The options of `createMcp`. */
export interface McpOptions {
  /** The id of the policy's `mcp_server` entity that every request is checked against. */
  readonly entity?: string;
  /**
   * The argument in which a tool call or a prompt names its connection. Default: `"connection"`.
   */
  readonly connectionArgument?: string;
  /**
   * The argument in which they name their workspace, or `false` if none does. Default: the gate's
   * workspace field.
   */
  readonly workspaceArgument?: string | false;
  /** The entries of the policy's `tools.agents` and `tools.channels` that apply to this server. */
  readonly agent?: string;
  readonly channel?: string;
  /** The entry of that channel's `groups` that applies too. */
  readonly group?: string;
  /**
   * The web pages that may call, such as `https://app.example.com`. Default: none. Other clients
   * send no `Origin`.
   */
  readonly origins?: readonly string[];
  /**
   * For a function that makes servers: `false` makes one for each request, as several instances
   * need. Default: `true`.
   */
  readonly sessions?: boolean;
  /**
   * `"error"` answers a policy's denial with 200 and a JSON-RPC error, and a forbidden list with an
   * empty one, since clients take a 403 for a failed login. Default: `"status"`.
   */
  readonly denials?: "status" | "error";
  /** The largest message that a client may send. Default: 1 MB. At most 64 MB. */
  readonly maxMessageBytes?: number;
  /** An SDK's event store, with which a client resumes a stream of its own session. */
  readonly eventStore?: EventStore;
  /** Where several instances share who owns each task, such as a Redis client. Default: memory. */
  readonly taskOwners?: TaskOwnerStore;
}

const objectWith = <Value>(...methods: string[]) =>
  z.custom<Value>(
    (value) => isRecord(value) && methods.every((name) => typeof value[name] === "function"),
    `must have the methods ${methods.join(" and ")}`,
  );

const optionsSchema = strictObject({
  entity: nameSchema.optional(),
  connectionArgument: nameSchema.default("connection"),
  workspaceArgument: z
    .union([nameSchema, z.literal(false)], "must be the name of an argument, or false")
    .optional(),
  agent: nameSchema.optional(),
  channel: nameSchema.optional(),
  group: nameSchema.optional(),
  origins: originsSchema,
  sessions: z.boolean().default(true),
  denials: z.enum(["status", "error"]).default("status"),
  maxMessageBytes: z
    .int()
    .min(1)
    .max(64 * MAX_MESSAGE_BYTES)
    .default(MAX_MESSAGE_BYTES),
  eventStore: objectWith<EventStore>("storeEvent", "replayEventsAfter").optional(),
  taskOwners: objectWith<TaskOwnerStore>("get", "set").optional(),
})
  .refine(({ eventStore, sessions }) => eventStore === undefined || sessions, {
    path: ["eventStore"],
    message: "needs sessions, so remove `sessions: false`",
  })
  .refine(({ group, channel }) => group === undefined || channel !== undefined, {
    path: ["group"],
    message: "needs the option `channel` beside it",
  });

/** The options, with their defaults. */
export type McpSettings = z.output<typeof optionsSchema>;

/** Fills in the defaults, or throws a `ConfigError`. */
export function parseMcpOptions(options: McpOptions): McpSettings {
  return parseOrThrow(optionsSchema, options);
}
