import { openGate } from "./gate.js";
import { createHandlers } from "./handlers.js";

const route = new URLPattern({ pathname: "/w/:workspace/documents/:id?" });
let handlers;

export default {
  async fetch(request, env, context) {
    handlers ??= openGate(env).then(createHandlers);
    const { add, remove } = await handlers;
    const params = route.exec(request.url)?.pathname.groups;
    return (request.method === "POST" ? add : remove)(request, { params }, context);
  },
};
