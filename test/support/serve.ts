import { onTestFinished } from "vitest";
import type { AppOptions, Call, Framework } from "./drivers/driver.ts";
import { type Sent, send } from "./http-client.ts";

const REQUEST_ID = "x-test-request";

/** The default handler. It says whom it served, in which workspace, and with what body. */
function echo({ optionalAccess, body }: Call) {
  const access = optionalAccess();
  return { subject: access?.identity.subject, workspace: access?.workspace, body };
}

/**
 * Serves routes on one framework until the current test ends.
 *
 * @example
 * const app = await serve(framework, { gate, routes: [{ path: "/documents", access: "documents:read" }] });
 * const { status, json, handled } = await app.request("GET", "/documents", { token });
 */
export async function serve(framework: Framework, options: Omit<AppOptions, "onError">) {
  const errors: unknown[] = [];
  const handled = new Set<string>();
  const routes = options.routes.map(({ method = "GET", handler = echo, ...route }) => ({
    ...route,
    method,
    handler: async (call: Call) => {
      handled.add(call.headers[REQUEST_ID]);
      return handler(call);
    },
  }));
  const running = await framework.start({
    ...options,
    routes,
    onError: (error) => void errors.push(error),
  });
  onTestFinished(running.close);

  let requests = 0;
  /** The response, and in `handled` whether a handler of `routes` was entered. */
  async function request(method: string, target: string, sent: Sent = {}) {
    const id = String(++requests);
    const response = await send(running.port, method, target, {
      ...sent,
      headers: { ...sent.headers, [REQUEST_ID]: id },
    });
    return { ...response, handled: handled.has(id) };
  }

  return {
    ...running,
    /** The errors that reached the framework's own handling. */
    errors,
    request,
    get: (target: string, sent?: Sent) => request("GET", target, sent),
    post: (target: string, sent?: Sent) => request("POST", target, sent),
  };
}
