import { fetchGuard } from "claimgate/fetch";
import { honoGuard } from "claimgate/hono";
import { Hono } from "hono";
import { gate } from "./gate.js";

declare function find(id: string): Promise<{ title: string } | undefined>;
const ok = () => new Response();

const guard = fetchGuard(gate);
guard("documents:read", async (_request, access, { params }) => {
  access.identity.subject satisfies string;
  return Response.json((await params).id);
});
// @ts-expect-error misspelt capability
guard("documents:raed", ok);
// @ts-expect-error misspelt capability
guard(async () => ({ capability: "documents:raed" }), ok);
// @ts-expect-error the caller may be anonymous
guard("optional", (_request, access) => Response.json(access.identity));
guard(
  { capability: "documents:read", load: ({ params }) => find(params.id) },
  (_request, access) => {
    // @ts-expect-error the row has no such field
    access.resource.titel;
    return new Response(access.resource.title);
  },
);

const onHono = honoGuard(gate);
// @ts-expect-error misspelt capability
onHono("documents:raed");
new Hono<{ Variables: { own: number } }>()
  .get("/:id", onHono("documents:read"), (c) => {
    c.req.param("id") satisfies string;
    c.var.own satisfies number;
    return c.text(onHono.access(c).identity.subject);
  })
  .put(
    "/:id",
    onHono({ capability: "documents:write", load: (c) => find(c.req.param("id")) }),
    (c) => {
      // @ts-expect-error the row has no such field
      onHono.access(c).resource.titel;
      return c.text(onHono.access(c).resource.title);
    },
  );
