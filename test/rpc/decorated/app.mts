import { type Access, type ClaimgateError, createGate } from "claimgate";
import { createRpc, requires } from "claimgate/rpc";

interface Message {
  text: string;
}

class Chat {
  readonly #room = "general";

  @requires({ role: "operator" })
  send({ text }: Message, _access: Access): string {
    return `${this.#room}: ${text}`;
  }

  @requires("authenticated")
  async forward(message: Message, access: Access) {
    return this.send(message, access);
  }

  history() {
    return "history";
  }

  @requires(({ text }: Message) => ({ role: text === "" ? "viewer" : "operator" }))
  edit(_message: Message, _access: Access) {
    return "edited";
  }

  @requires({ role: "operator" })
  purge() {
    return "purged";
  }

  @requires({ role: "operator" })
  @requires({ scopes: ["write"] })
  pin() {
    return "pinned";
  }

  helper() {}
}

class QuietChat extends Chat {
  override send(): string {
    return "unguarded";
  }
}

function decorateField() {
  class Wrong {
    // @ts-expect-error: only a method can be decorated
    @requires("public") send = () => {};
  }
  return new Wrong();
}

function getCode(act: () => unknown): unknown {
  try {
    return act();
  } catch (error) {
    return (error as ClaimgateError).code;
  }
}

const gate = await createGate({
  policy: {
    version: 1,
    roles: { viewer: {}, operator: { inherits: ["viewer"] } },
    methods: {
      "chat.*": "authenticated",
      "chat.history": { role: "viewer" },
      "chat.purge": { scopes: ["write"] },
    },
  },
});
const rpc = createRpc(gate, {
  chat: new Chat(),
  quiet: new QuietChat(),
  ping: requires("public", () => "pong"),
});
const callers = [
  undefined,
  { subject: "a", roles: ["viewer"] },
  { subject: "b", roles: ["operator"] },
  { subject: "c", roles: ["operator"], scopes: ["write"] },
];

const outcomes: Record<string, unknown> = {
  // @ts-expect-error: the decorator leaves the signature as it is
  direct: getCode(() => new Chat().send({ text: "hi" })),
  field: getCode(decorateField),
};
const ofChat = ["send", "forward", "history", "edit", "purge", "pin", "helper"].map(
  (name) => `chat.${name}`,
);
for (const method of [...ofChat, "quiet.send", "quiet.edit", "ping"]) {
  const message = { jsonrpc: "2.0", id: 1, method, params: { text: "hi" } };
  const responses = await Promise.all(callers.map((caller) => rpc.handle(message, caller)));
  outcomes[method] = responses.flat().map((response) => response?.error?.code ?? response?.result);
}
console.log(JSON.stringify(outcomes));
