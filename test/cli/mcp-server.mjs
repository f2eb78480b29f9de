// A small stdio server that says which process it is, and can be made to hang or to die.
import { createInterface } from "node:readline";

const send = (message) => console.log(JSON.stringify({ jsonrpc: "2.0", ...message }));
const cancelled = [];

console.log("A banner that is not JSON");
for await (const line of createInterface({ input: process.stdin })) {
  const { id, method, params } = JSON.parse(line);
  if (method === "initialize" && params.clientInfo.name === "fatal") {
    process.exit(4);
  } else if (method === "initialize") {
    const serverInfo = { name: String(process.pid), version: "1" };
    send({
      id,
      result: { protocolVersion: "2025-11-25", capabilities: { tools: {} }, serverInfo },
    });
  } else if (method === "notifications/cancelled") {
    cancelled.push(params.reason);
  } else if (params?.name === "die") {
    process.exit(3);
  } else if (params?.name === "hang") {
    process.on("SIGTERM", () => {});
    setInterval(() => {}, 1000);
    send({ method: "notifications/progress", params: { progressToken: id, progress: 1 } });
  } else if (id !== undefined) {
    send({ id, result: { content: [], cancelled } });
  }
}
