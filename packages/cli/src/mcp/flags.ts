import type { JsonFlag } from "../input/command.ts";

/** The flags of `claimgate mcp`. */
export interface McpFlags extends JsonFlag {
  readonly policy: string[];
  readonly url?: URL;
  readonly port: number;
  readonly host: string;
  readonly resource?: string;
  readonly audit?: string;
  readonly entity?: string;
  readonly agent?: string;
  readonly channel?: string;
  readonly group?: string;
  readonly origin?: string[];
  readonly connectionArgument?: string;
  readonly workspaceArgument?: string | false;
  readonly maxMessageBytes: number;
  readonly maxSessions: number;
  readonly maxSessionsPerSubject: number;
  readonly idleTimeout: number;
  readonly header?: string[];
  readonly allowRoots?: boolean;
  readonly strict?: boolean;
}
