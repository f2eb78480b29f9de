import { env } from "cloudflare:workers";
import { honoGuard } from "claimgate/hono";
import { Hono } from "hono";
import { findRow, openGate } from "./gate.js";

const guard = honoGuard(await openGate(env));
const app = new Hono().basePath("/w/:workspace/documents");

app.post("/", guard({ capability: "documents:write", workspaceFrom: "body" }), async (c) =>
  c.json(
    c.req.header("content-type").includes("form") ? await c.req.parseBody() : await c.req.json(),
  ),
);
app.delete(
  "/:id",
  guard({ capability: "documents:delete", load: (c) => findRow(c.req.param("id")) }),
  (c) => c.json(guard.access(c).resource),
);
guard.assertCovered(app);

export default app;
