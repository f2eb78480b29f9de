import { nameSchema, strictObject } from "@claimgate/core";
import { originsSchema } from "@claimgate/gate";
import * as z from "zod";

/** The options of `createMcp`. */
export interface McpOptions {
  /** The id of the policy's `mcp_server` entity that every request is checked against. */
  readonly entity?: string;
  /**
   * The argument in which a tool call or a prompt names its connection. Default: `"connection"`.
   */
  readonly connectionArgument?: string;
  /** The entries of the policy's `tools.agents` and `tools.channels` that apply to this server. */
  readonly agent?: string;
  readonly channel?: string;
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
}

/** Checks `McpOptions`. */
export const optionsSchema = strictObject({
  entity: nameSchema.optional(),
  connectionArgument: nameSchema.default("connection"),
  agent: nameSchema.optional(),
  channel: nameSchema.optional(),
  origins: originsSchema,
  sessions: z.boolean().default(true),
});

/** The options, with their defaults. */
export type McpSettings = z.output<typeof optionsSchema>;
