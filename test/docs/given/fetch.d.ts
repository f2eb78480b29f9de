import type { fetchGuard } from "claimgate/fetch";

declare global {
  const guard: ReturnType<typeof fetchGuard>;
  function findDocument(id: string): Promise<{ title: string } | undefined>;
}
