import { fork } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { send } from "../support/http-client.ts";
import { POLICY } from "./fixture.ts";

/** Starts instance.js on a database, until the test ends. */
export async function startInstance(engine, url: string, storeOptions = {}) {
  const settings = JSON.stringify({ url, policy: POLICY, oidc: engine.issuer.oidc, storeOptions });
  const child = fork(new URL("instance.js", import.meta.url), [settings], { execArgv: [] });
  const exited = once(child, "exit");
  const died = exited.then(() =>
    Promise.reject(Object.assign(new Error("The instance ended."), { code: "died" })),
  );
  const kill = () => (child.kill("SIGKILL") ? exited : undefined);
  onTestFinished(async () => void (await kill()));
  const [{ port }] = await Promise.race([once(child, "message"), died]);

  const waiting = [];
  child.on("message", ({ id, result, code }) =>
    code ? waiting[id].reject({ code }) : waiting[id].resolve(result),
  );
  return {
    port,
    kill,
    resume: () => child.kill("SIGCONT"),
    /** An admin operation, such as `keys.revoke`. */
    perform(operation: string, input?: unknown) {
      const answer = new Promise((resolve, reject) => {
        child.send({ id: waiting.push({ resolve, reject }) - 1, operation, input }, () => {});
      });
      return Promise.race([answer, died]);
    },
    statusFor: async (token: string) =>
      (await send(port, "GET", "/w/north/docs", { token })).status,
  };
}
