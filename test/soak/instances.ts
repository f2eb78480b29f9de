import { fork } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { onTestFinished } from "vitest";

/** Starts instance.js, until the test ends. */
export async function startInstance(settings, nodeFlags: string[]) {
  const script = new URL("instance.js", import.meta.url);
  const child = fork(script, [JSON.stringify(settings)], {
    execArgv: ["--expose-gc", ...nodeFlags],
  });
  const agent = new Agent({ keepAlive: true });
  const exited = once(child, "exit");
  onTestFinished(async () => {
    agent.destroy();
    if (child.kill("SIGKILL")) {
      await exited;
    }
  });
  const died = exited.then(() =>
    Promise.reject(new Error(`The instance on ${settings.framework} ended.`)),
  );
  const [{ port }] = await Promise.race([once(child, "message"), died]);

  const waiting = new Map();
  let asked = 0;
  child.on("message", ({ id, result, message }) => {
    const { resolve, reject } = waiting.get(id);
    waiting.delete(id);
    message === undefined ? resolve(result) : reject(new Error(message));
  });
  died.catch((error) => {
    for (const { reject } of waiting.values()) {
      reject(error);
    }
  });

  return {
    framework: settings.framework,
    /** An admin operation such as `keys.revoke`, or one of the instance's `own`. */
    perform: (operation: string, input?: unknown) =>
      new Promise((resolve, reject) => {
        waiting.set(++asked, { resolve, reject });
        child.send({ id: asked, operation, input }, (error) => error && reject(error));
      }),
    /** Sends a request on a connection that is kept open. */
    async send({ path, body, credential }) {
      const headers = {
        ...(credential && { authorization: `Bearer ${credential}` }),
        ...(body && { "content-type": "application/json" }),
      };
      const outgoing = request({
        host: "127.0.0.1",
        port,
        path,
        agent,
        headers,
        method: body ? "POST" : "GET",
      });
      const [response] = await once(outgoing.end(body && JSON.stringify(body)), "response");
      const answer = JSON.parse(Buffer.concat(await response.toArray()).toString());
      return { status: response.statusCode, seen: answer.result ?? answer };
    },
  };
}
