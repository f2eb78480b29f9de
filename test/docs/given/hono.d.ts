import type { honoGuard } from "claimgate/hono";
import type { Handler, Hono } from "hono";

declare global {
  const app: Hono;
  const guard: ReturnType<typeof honoGuard>;
  const handler: Handler;
  function findDocument(id: string): Promise<{ title: string } | undefined>;
}
