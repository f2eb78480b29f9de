import { type Identity, ownProperty } from "@claimgate/core";
import {
  type Access,
  type Call,
  CallPipeline,
  defineEndpoint,
  denied,
  type Endpoint,
  type EndpointAnswer,
  type EndpointCall,
  isFromAllowedOrigin,
  type Refusal,
  RequestContext,
  unavailable,
} from "@claimgate/gate";
import type { ServerContext } from "./context.ts";
import { Cursors } from "./cursors.ts";
import { forward, forwardRefusal } from "./forward.ts";
import { ListedNames } from "./lists.ts";
import { errorResponse, type Message, readMessage, withParams } from "./message.ts";
import type { McpSettings } from "./options.ts";
import { toDenialResponse, toStatusResponse } from "./refusal.ts";
import { compileMessage, createBaseQuestion, getBody } from "./requirement.ts";
import { type Session, Sessions } from "./sessions.ts";
import { createTaskOwners } from "./task-owners.ts";
import { lookUpTasks, type TaskLookup } from "./tasks.ts";
import { getToolInput } from "./tool-input.ts";
import type { UpstreamFactory } from "./upstream.ts";

const INVALID_PARAMS = -32602;

/** Makes the endpoint that decides each message, and hands those that it allows to an upstream. */
export function createMcpEndpoint(
  gate: object,
  upstreams: UpstreamFactory,
  settings: McpSettings,
): Endpoint {
  const pipeline = new CallPipeline(gate);
  const { runtime } = pipeline;
  pipeline.compile(createBaseQuestion(settings));
  const context: ServerContext = {
    pipeline,
    runtime,
    settings,
    upstreams,
    sessions: new Sessions(),
    taskOwners: createTaskOwners(settings.taskOwners),
    cursors: new Cursors(),
    listedNames: new ListedNames(),
  };
  runtime.lifetime.signal.addEventListener("abort", () => context.sessions.endAll(), {
    once: true,
  });
  return defineEndpoint(
    runtime,
    { requirement: "authenticated" },
    (request) => handle(context, request),
    {
      scansBody: true,
    },
  );
}

async function handle(context: ServerContext, request: EndpointCall): Promise<EndpointAnswer> {
  const { pipeline, settings, sessions, upstreams } = context;
  const message = await readMessage(request, settings.maxMessageBytes);
  if (message.kind === "response") {
    return message;
  }
  const call = toCall(settings, request, message);
  const reject = (refusal: Refusal) =>
    toStatusResponse(context, message, call, pipeline.reject(call, refusal));
  if (!isFromAllowedOrigin(request.raw, settings.origins)) {
    return reject(denied({ kind: "origin_not_allowed" }));
  }

  const { subject } = request.identity as Identity;
  const sessionId = upstreams.hasSessions
    ? request.raw.headers["mcp-session-id"]?.toString()
    : undefined;
  const session = sessionId === undefined ? undefined : sessions.get(sessionId);
  if (sessionId !== undefined && session === undefined && !message.isStateless) {
    return errorResponse(404, message.id, -32600, "Session not found");
  }
  if (session !== undefined && session.subject !== subject) {
    return reject(denied({ kind: "foreign_session" }));
  }

  let tasks: TaskLookup;
  try {
    tasks = await lookUpTasks(context.taskOwners, subject, message);
  } catch (error) {
    context.runtime.logger.error({ err: error }, "the owner of a task could not be read");
    return reject(unavailable("task_owners_unavailable"));
  }
  const answer = await authorizeAndForward(context, { request, message, call, session, tasks });
  if (answer.kind === "taken_over" && sessionId !== undefined && request.raw.method === "DELETE") {
    sessions.end(sessionId);
  }
  return answer;
}

function toCall(settings: McpSettings, request: EndpointCall, message: Message): Call {
  const requestContext =
    request.requestContext ?? new RequestContext(request.raw.headers.traceparent);
  requestContext.continueTrace(ownProperty(ownProperty(message.params, "_meta"), "traceparent"));
  requestContext.toolInput = getToolInput(message);
  return {
    context: { ...request, requestContext },
    method: message.method,
    body: getBody(settings, message),
  };
}

interface ReceivedMessage {
  readonly request: EndpointCall;
  readonly message: Message;
  readonly call: Call;
  readonly session: Session | undefined;
  readonly tasks: TaskLookup;
}

async function authorizeAndForward(
  context: ServerContext,
  { request, message, call, session, tasks }: ReceivedMessage,
): Promise<EndpointAnswer> {
  const { pipeline } = context;
  // The same answer as for a task that does not exist.
  const taskNotFound = () =>
    errorResponse(
      message.id === undefined ? 400 : 200,
      message.id,
      INVALID_PARAMS,
      "Task not found",
    );
  const taskWorkspace = tasks.kind === "owned" ? tasks.workspace : undefined;
  const requirement = await compileMessage(context, message, call, taskWorkspace);
  const outcome = await pipeline.authorizeCall(requirement, call);
  if (outcome.kind === "refused") {
    const { refusal } = outcome;
    if (taskWorkspace !== undefined && isAboutWorkspace(refusal)) {
      return taskNotFound();
    }
    if (session !== undefined && message.method === undefined && message.id !== undefined) {
      await forwardRefusal(context, request, message, session, refusal);
    }
    return toDenialResponse(context, message, call, refusal);
  }

  const access = outcome.access as Access;
  const { workspace } = access.decision;
  if (tasks.kind === "foreign" || (tasks.kind === "owned" && taskWorkspace !== workspace)) {
    pipeline.reject(call, denied({ kind: "foreign_task" }));
    return taskNotFound();
  }
  const forwarded = decryptCursor(context, message);
  if (forwarded === undefined) {
    return errorResponse(200, message.id, INVALID_PARAMS, "Invalid cursor");
  }
  const { check } = requirement;
  const { identity } = access;
  await forward(context, {
    call: request,
    message: forwarded,
    access,
    check,
    session,
    identity,
    workspace,
  });
  return { kind: "taken_over" };
}

function isAboutWorkspace({ reason }: Refusal): boolean {
  return reason.kind === "wrong_workspace" || reason.kind === "invalid_workspace";
}

function decryptCursor({ cursors }: ServerContext, message: Message): Message | undefined {
  const given = ownProperty(message.params, "cursor");
  if (message.method !== "tasks/list" || given === undefined) {
    return message;
  }
  const cursor = cursors.decrypt(given);
  return cursor === undefined
    ? undefined
    : withParams(message, { ...(message.params as object), cursor });
}
