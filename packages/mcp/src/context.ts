import type { Identity } from "@claimgate/core";
import type { Access, AccessCheck, CallPipeline, EndpointCall, GateRuntime } from "@claimgate/gate";
import type { Cursors } from "./cursors.ts";
import type { ListedNames } from "./lists.ts";
import type { Message } from "./message.ts";
import type { McpSettings } from "./options.ts";
import type { Session, Sessions } from "./sessions.ts";
import type { TaskOwners } from "./task-owners.ts";
import type { UpstreamFactory } from "./upstream.ts";

/** What all the requests to one server share. */
export interface ServerContext {
  readonly pipeline: CallPipeline;
  readonly runtime: GateRuntime;
  readonly settings: McpSettings;
  readonly upstreams: UpstreamFactory;
  readonly sessions: Sessions;
  readonly taskOwners: TaskOwners;
  readonly cursors: Cursors;
  readonly listedNames: ListedNames;
}

/** A message that the gate allowed, and the check that it passed. */
export interface AllowedMessage {
  readonly call: EndpointCall;
  readonly message: Message;
  readonly access: Access;
  /** Where it was decided. Unlike `access.workspace`, this never throws. */
  readonly workspace: string | undefined;
  readonly check: AccessCheck;
  readonly session: Session | undefined;
  /** The caller as last authenticated. Their roles can change while a stream is open. */
  identity: Identity;
}
