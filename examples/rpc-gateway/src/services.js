import { RpcError, requires } from "claimgate/rpc";

const INVALID_PARAMS = -32602;

/**
 * The policy names `chat.send` and `chat.history`. It does not name `chat.clear`, so no client can
 * call that.
 */
class Chat {
  #messages = [];

  send(params, access) {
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

/** The gateway's methods, named by their path. */
export function createServices() {
  const chat = new Chat();
  return {
    health: () => "ok",
    chat,
    gateway: { restart: () => chat.clear() },
    // A method that the policy does not classify brings its own requirement.
    whoami: requires("authenticated", (_params, { identity }) => identity.subject),
    tools: {
      // The handler asks a further question, which the tool layers of the policy answer.
      check: requires({ role: "viewer" }, (params, access) =>
        access.can({ tool: params?.tool, agent: params?.agent ?? "coder" }),
      ),
    },
  };
}
