import { on, once } from "node:events";
import { WebSocket } from "ws";

/** The claims of the tour's callers. */
export const CALLERS = {
  viewer: { sub: "k1", roles: ["viewer"], scope: "operator.read" },
  writer: { sub: "k2", roles: ["operator"], scope: "operator.write" },
  admin: { sub: "k4", roles: ["admin"], scope: "operator.admin" },
  owner: { sub: "tg-100", roles: ["operator"] },
};

/** Each step is a caller, a method, its parameters, and "ok" or the code of the error. */
const OVER_HTTP = [
  ["anonymous", "health", {}, "ok"],
  ["anonymous", "chat.history", {}, 401],
  ["viewer", "chat.send", { text: "Hello" }, 403],
  ["writer", "chat.send", { text: "Hello" }, "ok"],
  ["admin", "chat.clear", {}, -32601],
  ["admin", "gateway.restart", {}, 403],
  ["owner", "gateway.restart", {}, "ok"],
];

const overSocket = (tokens) => [
  ["writer", "rpc.authenticate", { credential: tokens.writer }, "ok"],
  ["writer", "chat.send", { text: "Hello again" }, "ok"],
  ["writer", "chat.history", {}, "ok"],
  ["writer", "gateway.restart", {}, 403],
];

async function walk(title, steps, exchange) {
  console.log(`\n${title}`);
  let allRight = true;
  for (const [caller, method, params, expected] of steps) {
    const { result, error } = await exchange(
      JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
      caller,
    );
    const outcome = error?.code ?? "ok";
    const note = outcome === expected ? "" : `  WRONG, expected ${expected}`;
    console.log(
      `${String(outcome).padEnd(7)} ${caller} calls ${method}: ${error?.message ?? JSON.stringify(result)}${note}`,
    );
    allRight &&= outcome === expected;
  }
  return allRight;
}

/** Makes some calls and prints their answers. Gives whether each was the one expected. */
export async function tour(url, tokens) {
  const httpIsRight = await walk("Over HTTP", OVER_HTTP, async (body, caller) => {
    const headers = { "content-type": "application/json" };
    if (caller in tokens) {
      headers.authorization = `Bearer ${tokens[caller]}`;
    }
    return (await fetch(url, { method: "POST", headers, body })).json();
  });

  // A browser cannot set a header on a WebSocket, so the credential goes in the first message.
  const socket = new WebSocket(url.replace("http", "ws"));
  const frames = on(socket, "message");
  await once(socket, "open");
  const socketIsRight = await walk("Over WebSocket", overSocket(tokens), async (frame) => {
    socket.send(frame);
    return JSON.parse((await frames.next()).value[0]);
  });
  socket.close();
  return httpIsRight && socketIsRight;
}
