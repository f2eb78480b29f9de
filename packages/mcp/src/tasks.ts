import { isRecord, ownProperty } from "@claimgate/core";
import type { AllowedMessage, ServerContext } from "./context.ts";
import type { Message } from "./message.ts";
import type { OwnedTask, TaskOwners } from "./task-owners.ts";

const RELATED_TASK = "io.modelcontextprotocol/related-task";
const MAX_TASKS_PER_MESSAGE = 1000;
const MAX_PENDING_TASK_REQUESTS = 100;

/** Whether the tasks that a message names are the caller's, all in one workspace. */
export type TaskLookup =
  { readonly kind: "none" | "foreign" } | ({ readonly kind: "owned" } & OwnedTask);

/** Looks up the tasks that a client's message names. An unknown one counts as another's. */
export async function lookUpTasks(
  owners: TaskOwners,
  subject: string,
  message: Message,
): Promise<TaskLookup> {
  const ids = listTaskIds(message);
  if (ids.length > MAX_TASKS_PER_MESSAGE || !ids.every((id) => typeof id === "string")) {
    return { kind: "foreign" };
  }
  const tasks = await Promise.all(ids.map((id) => owners.find(subject, id)));
  if (tasks.length === 0) {
    return { kind: "none" };
  }
  const workspace = tasks[0]?.workspace;
  const isOwned = tasks.every((task) => task !== undefined && task.workspace === workspace);
  return isOwned ? { kind: "owned", workspace } : { kind: "foreign" };
}

function listTaskIds({ method, params }: Message): unknown[] {
  // A client's responses and notifications are about the tasks that it runs for the server.
  if (method === undefined || method.startsWith("notifications/")) {
    return [];
  }
  const ids: unknown[] = [];
  if (method.startsWith("tasks/") && method !== "tasks/list") {
    ids.push(ownProperty(params, "taskId"));
  }
  const related = ownProperty(ownProperty(params, "_meta"), RELATED_TASK);
  if (related !== undefined) {
    ids.push(ownProperty(related, "taskId"));
  }
  return ids.concat(ownProperty(ownProperty(params, "notifications"), "taskIds") ?? []);
}

/** Notes the workspace of a request for a task, whose answer may be replayed on another stream. */
export function noteTaskRequest({ message, session, workspace }: AllowedMessage): void {
  if (session === undefined || !asksForTask(message)) {
    return;
  }
  const pending = session.taskRequests.set(message.id, { workspace });
  if (pending.size > MAX_PENDING_TASK_REQUESTS) {
    const [oldest] = pending.keys();
    pending.delete(oldest);
  }
}

function asksForTask({ params }: Message): boolean {
  return ownProperty(params, "task") !== undefined;
}

/** Gives a task that a server's response announces to the caller who asked for it. */
export async function recordNewTask(
  { taskOwners }: ServerContext,
  { message, session, identity, workspace }: AllowedMessage,
  { id, result }: Record<string, unknown>,
): Promise<void> {
  const here = { workspace };
  const requested = session?.taskRequests.get(id) ?? (asksForTask(message) ? here : undefined);
  session?.taskRequests.delete(id);
  // In the 2025 protocol the client asks for a task. In that of 2026 the server decides.
  const isUnrequested =
    ownProperty(result, "resultType") === "task" && !message.method?.startsWith("tasks/");
  const taskId = ownProperty(isUnrequested ? result : ownProperty(result, "task"), "taskId");
  const task = isUnrequested ? here : requested;
  if (typeof taskId === "string" && task !== undefined) {
    await taskOwners.add(identity.subject, taskId, task);
  }
}

/** Leaves in a result of `tasks/list` only the caller's tasks in this workspace. */
export async function filterTaskList(
  context: ServerContext,
  allowed: AllowedMessage,
  result: Record<string, unknown>,
): Promise<void> {
  const { tasks, nextCursor } = result;
  if (!Array.isArray(tasks) || "content" in result) {
    return;
  }
  const isOwned = await Promise.all(tasks.map((task) => ownsTask(context, allowed, task)));
  result.tasks = tasks.filter((_, index) => isOwned[index]);
  if (typeof nextCursor === "string") {
    result.nextCursor = context.cursors.encrypt(nextCursor);
  }
}

/** Whether a task, as a list or a notification describes it, is the caller's in this workspace. */
export async function ownsTask(
  { taskOwners }: ServerContext,
  { identity, workspace }: AllowedMessage,
  described: unknown,
): Promise<boolean> {
  if (!isRecord(described) || typeof described.taskId !== "string") {
    return false;
  }
  const task = await taskOwners.find(identity.subject, described.taskId);
  return task !== undefined && task.workspace === workspace;
}
