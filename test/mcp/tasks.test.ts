import { InMemoryTaskStore } from "@modelcontextprotocol/sdk/experimental/tasks/stores/in-memory.js";
import * as extension from "@modelcontextprotocol/server/ext/tasks";
import { describe, expect, it, onTestFinished } from "vitest";
import { openSession, policy, sendStateless, sign, start, tokens } from "./fixture.ts";
import { handler2 } from "./sdks.ts";

const withTasks = { ...policy, methods: { ...policy.methods, "tasks/*": "authenticated" } };
const NOT_FOUND = { code: -32602, message: "Task not found" };
const inWest = await sign("engineer", ["engineer"], { workspace: "west" });

/** One store for all callers that ignores sessions, as that of the earlier 1.x releases does. */
function createSharedStore() {
  const store = new InMemoryTaskStore();
  store.lookup = (taskId) => store.tasks.get(taskId);
  onTestFinished(() => store.cleanup());
  return store;
}

async function startWithTasks(options, taskStore = createSharedStore()) {
  const capabilities = { tasks: { list: {}, cancel: {}, requests: { tools: { call: {} } } } };
  const extend = (server) =>
    server.experimental.tasks.registerToolTask(
      "sql_report",
      { inputSchema: {} },
      {
        async createTask(_, context) {
          const task = await context.taskStore.createTask({ ttl: 60_000 });
          const content = [{ type: "text", text: app.mcp.access(context).workspace }];
          await context.taskStore.storeTaskResult(task.taskId, "completed", { content });
          return { task };
        },
      },
    );
  const app = await start({
    options,
    extend,
    serverOptions: { taskStore, capabilities },
    gate: { policy: withTasks },
  });
  async function as(token) {
    const session = options.sessions === false ? {} : await openSession(app, token);
    const ask = async (method, params = {}) =>
      (await app.rpc(token, method, params, session)).message;
    const create = async (args = {}) =>
      (await ask("tools/call", { name: "sql_report", arguments: args, task: {} })).result.task
        .taskId;
    return { ask, create };
  }
  return { ...app, as };
}

const otherEngineer = await sign("other", ["engineer"]);

describe.each([true, false])("a task of a 1.x server, with sessions: %s,", (sessions) => {
  it("is its maker's alone, and only in the workspace where it was made", async () => {
    const app = await startWithTasks({ sessions });
    const owner = await app.as(tokens.engineer);
    const taskId = await owner.create();
    for (const token of [otherEngineer, inWest]) {
      const { ask } = await app.as(token);
      for (const method of ["tasks/get", "tasks/result", "tasks/cancel"]) {
        expect((await ask(method, { taskId })).error, method).toEqual(NOT_FOUND);
      }
      const _meta = { "io.modelcontextprotocol/related-task": { taskId } };
      expect((await ask("ping", { _meta })).error).toEqual(NOT_FOUND);
      expect((await ask("tasks/list")).result.tasks).toEqual([]);
    }
    expect(app.records.map(({ reason }) => reason.kind)).toContain("foreign_task");
    for (const unknown of ["none", [taskId], undefined]) {
      expect((await owner.ask("tasks/get", { taskId: unknown })).error).toEqual(NOT_FOUND);
    }
    const later = await app.as(tokens.engineer);
    expect((await later.ask("tasks/list")).result.tasks).toMatchObject([{ taskId }]);
    expect((await later.ask("tasks/result", { taskId })).result.content[0].text).toBe("north");
  });

  it("that was made away from home is read while its maker is a member there", async () => {
    const app = await startWithTasks({ sessions });
    const member = await app.as(tokens.analyst);
    const taskId = await member.create({ workspace: "south" });
    expect((await member.ask("tasks/result", { taskId })).result.content[0].text).toBe("south");
    expect((await member.ask("tasks/list")).result.tasks).toEqual([]);
    const removed = await app.as(await sign("analyst", ["analyst"]));
    expect((await removed.ask("tasks/result", { taskId })).error).toEqual(NOT_FOUND);
  });
});

it("pages through tasks with cursors that name no task", async () => {
  const app = await startWithTasks({});
  const [other, owner] = [await app.as(otherEngineer), await app.as(tokens.engineer)];
  const others = await Promise.all(Array.from({ length: 10 }, () => other.create()));
  const taskId = await owner.create();
  const { tasks, nextCursor } = (await owner.ask("tasks/list")).result;
  expect(tasks).toEqual([]);
  expect(others.filter((id) => nextCursor.includes(id))).toEqual([]);
  expect((await owner.ask("tasks/list", { cursor: nextCursor })).result.tasks).toMatchObject([
    { taskId },
  ]);
  expect((await owner.ask("tasks/list", { cursor: others[0] })).error.message).toBe(
    "Invalid cursor",
  );
});

it("shares the owners between instances through `taskOwners`, and fails closed with it", async () => {
  const [taskOwners, store] = [new Map(), createSharedStore()];
  const options = { sessions: false, taskOwners };
  const [one, two] = [await startWithTasks(options, store), await startWithTasks(options, store)];
  const taskId = await (await one.as(tokens.engineer)).create();
  const get = async (token) => (await two.as(token)).ask("tasks/get", { taskId });
  expect((await get(tokens.engineer)).result.status).toBe("completed");
  expect((await get(otherEngineer)).error).toEqual(NOT_FOUND);
  taskOwners.get = () => Promise.reject(new Error("down"));
  expect((await get(tokens.engineer)).error.code).toBe(503);
});

it("binds the tasks of the 2026 extension too", async () => {
  const tasks = new extension.TasksExtension(new extension.InMemoryTaskStore(), {
    principal: () => undefined,
  });
  const app = await start({
    server: handler2,
    serverOptions: { extensions: [tasks] },
    extend: (server) => server.registerTool("sql_report", {}, (context) => tasks.create(context)),
    gate: { policy: withTasks },
  });
  const ask = async (...given) => (await sendStateless(app, ...given)).message;
  const { taskId } = (await ask(tokens.engineer, "tools/call", { name: "sql_report" })).result;
  for (const token of [otherEngineer, inWest]) {
    for (const method of ["tasks/get", "tasks/update", "tasks/cancel"]) {
      expect((await ask(token, method, { taskId, inputResponses: {} })).error).toEqual(NOT_FOUND);
    }
    const notifications = { taskIds: [taskId] };
    expect((await ask(token, "subscriptions/listen", { notifications })).error).toEqual(NOT_FOUND);
  }
  expect((await ask(tokens.engineer, "tasks/get", { taskId })).result.status).toBe("working");
});
