import { on, once } from "node:events";
import { WebSocket } from "ws";

/** The claims of the tour's callers. */
export const CALLERS = {
  viewer: { sub: "k1", roles: ["viewer"], scope: "operator.read" },
  writer: { sub: "k2", roles: ["operator"], scope: "operator.write" },
  admin: { sub: "k4", roles: ["admin"], scope: "operator.admin" },
  owner: { sub: "tg-100", roles: ["operator"] },
};

/** A call, and "ok" or the code of the error that it should get. */
type Step = [caller: string, method: string, params: object, expected: "ok" | number];
type Tokens = Record<string, string>;

interface Answer {
  result?: unknown;
  error?: { code: number; message: string };
}

const OVER_HTTP: Step[] = [
  ["anonymous", "health", {}, "ok"],
  ["anonymous", "chat.history", {}, 401],
  ["viewer", "chat.send", { text: "Hello" }, 403],
  ["writer", "chat.send", { text: "Hello" }, "ok"],
  ["admin", "chat.clear", {}, -32601],
  ["admin", "gateway.restart", {}, 403],
  ["owner", "gateway.restart", {}, "ok"],
];

const listSocketSteps = (tokens: Tokens): Step[] => [
  ["writer", "rpc.authenticate", { credential: tokens.writer }, "ok"],
  ["writer", "chat.send", { text: "Hello again" }, "ok"],
  ["writer", "chat.history", {}, "ok"],
  ["writer", "gateway.restart", {}, 403],
];

async function runSteps(
  title: string,
  steps: Step[],
  exchange: (message: string, caller: string) => Promise<Answer>,
): Promise<boolean> {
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
export async function tour(url: string, tokens: Tokens): Promise<boolean> {
  const httpIsRight = await runSteps("Over HTTP", OVER_HTTP, async (body, caller) => {
    const headers: Record<string, string> = { "content-type": "application/json" };
    if (caller in tokens) {
      headers.authorization = `Bearer ${tokens[caller]}`;
    }
    return (await fetch(url, { method: "POST", headers, body })).json() as Promise<Answer>;
  });

  // A browser cannot set a header on a WebSocket, so the credential goes in the first message.
  const socket = new WebSocket(url.replace("http", "ws"));
  const frames = on(socket, "message");
  await once(socket, "open");
  const socketIsRight = await runSteps("Over WebSocket", listSocketSteps(tokens), async (frame) => {
    socket.send(frame);
    return JSON.parse((await frames.next()).value[0]);
  });
  socket.close();
  return httpIsRight && socketIsRight;
}
