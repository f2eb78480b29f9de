import { openGate } from "./gate.js";
import { createHandlers } from "./handlers.js";

const { add, remove } = createHandlers(await openGate(process.env));

Bun.serve({
  hostname: "127.0.0.1",
  port: process.env.PORT,
  routes: {
    "/w/:workspace/documents": { POST: add },
    "/w/:workspace/documents/:id": { DELETE: remove },
  },
});
