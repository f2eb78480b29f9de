import { ClaimgateError, RefusalError } from "claimgate";
import { fetchGuard } from "claimgate/fetch";
import type { Framework } from "./driver.ts";
import { addRoute, createApp, listenToHono, readBody } from "./hono.ts";

/** The members of a `Call` for a handler that is given its access, or `undefined`. */
export function toAccessors(access) {
  return {
    optionalAccess: () => access,
    access() {
      if (access === undefined) {
        throw new ClaimgateError("no_access", "The handler was given no access.");
      }
      return access;
    },
  };
}

/** Drives `fetchGuard`. Hono stands in for the platform, and passes parameters as Next.js does. */
export const fetchDriver: Framework = {
  name: "Fetch",
  family: "fetch",
  respond: (_, status, body) => Response.json(body, { status }),
  read: ({ params, url, headers }) => ({
    params,
    query: Object.fromEntries(new URL(url).searchParams),
    headers: Object.fromEntries(headers),
  }),
  async start(options) {
    const app = createApp(options).onError((error, c) => {
      options.onError(error);
      return error instanceof RefusalError ? Response.json(error.body, error) : c.text("", 500);
    });
    const guard = fetchGuard(options.gate, options.adapter);
    await options.setup?.({ app, guard });

    for (const route of options.routes) {
      const handler = guard(route.access, async (request, access) => {
        const call = {
          request,
          headers: Object.fromEntries(request.headers),
          body: await readBody(request, request.headers.get("content-type") ?? ""),
          ...toAccessors(access),
        };
        return Response.json((await route.handler(call)) ?? null);
      });
      addRoute(app, route, (c) => handler(c.req.raw, { params: Promise.resolve(c.req.param()) }));
    }
    return { app, guard, ...(await listenToHono(app)) };
  },
};
