import type { Access } from "claimgate";
import { RpcError, requires } from "claimgate/rpc";

const INVALID_PARAMS = -32602;

/**
 * The policy names `chat.send` and `chat.history`. It does not name `chat.clear`, so no client can
 * call that.
 */
class Chat {
  #messages: { from: string; text: string }[] = [];

  send(params: { text?: unknown } | undefined, access: Access) {
    if (typeof params?.text !== "string") {
      throw new RpcError("`text` must be text", INVALID_PARAMS);
    }
    return this.#messages.push({ from: access.identity.subject, text: params.text });
  }

  history() {
    return this.#messages;
  }

  clear() {
    this.#messages = [];
  }
}

/** The policy does not name `tools.check`, so the method brings its own requirement. */
class Tools {
  @requires({ role: "viewer" })
  check(params: { tool?: unknown; agent?: unknown } | undefined, access: Access): boolean {
    const { tool, agent = "coder" } = params ?? {};
    if (typeof tool !== "string" || typeof agent !== "string") {
      throw new RpcError("`tool` and `agent` must be text", INVALID_PARAMS);
    }
    // A further question, which the policy's tool layers answer.
    return access.can({ tool, agent });
  }
}

/** The gateway's methods, named by their path. */
export function createServices() {
  const chat = new Chat();
  return {
    health: () => "ok",
    chat,
    gateway: { restart: () => chat.clear() },
    // `requires` also wraps a plain function.
    whoami: requires("authenticated", (_params, { identity }) => identity.subject),
    tools: new Tools(),
  };
}
