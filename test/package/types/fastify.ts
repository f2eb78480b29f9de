import { fastifyGate } from "claimgate/fastify";
import Fastify, { type FastifyRequest } from "fastify";
import { gate } from "./gate.js";

declare module "claimgate/fastify" {
  interface FastifyGateTypes {
    gate: typeof gate;
  }
}

const app = Fastify();
await app.register(fastifyGate, { gate });
const handler = () => "ok";

app.get("/", { config: { access: "documents:read" } }, handler);
// @ts-expect-error misspelt capability
app.get("/", { config: { access: "documents:raed" } }, handler);
app.get("/", { config: { access: { role: "reader" } } }, handler);
// @ts-expect-error misspelt role
app.get("/", { config: { access: { role: "raeder" } } }, handler);

app.get("/", { config: { access: "authenticated" } }, (request) => {
  request.access.can("documents:write");
  // @ts-expect-error misspelt capability
  request.access.can("documents:wirte");
  // @ts-expect-error the caller may be anonymous
  request.optionalAccess.identity;
});

app.get("/", { config: { access: async () => ({ capability: "documents:read" }) } }, handler);
// @ts-expect-error misspelt capability
app.get("/", { config: { access: async () => ({ capability: "documents:raed" }) } }, handler);
app.get(
  "/",
  { config: { access: (request) => ({ role: "reader", workspace: request.params.org }) } },
  handler,
);

declare function findDocument(id: string): Promise<{ title: string } | undefined>;
app.put(
  "/:id",
  {
    config: {
      access: { capability: "documents:write", load: (request) => findDocument(request.params.id) },
    },
  },
  (request) => {
    request.access.resource.title satisfies string;
    // @ts-expect-error the row has no such column
    request.access.resource.titel;
    audit(request);
  },
);
declare function audit(request: FastifyRequest): void;
