import { randomUUID } from "node:crypto";
import { fastifyGate } from "claimgate/fastify";
import { createAdmin, StoreError } from "claimgate/store";
import Fastify, { type FastifyRequest } from "fastify";
import type { AppGate } from "./gate.ts";
import type { Issues } from "./issues/types.ts";

const STATUSES: Record<string, number> = {
  invalid_input: 400,
  not_allowed: 403,
  not_found: 404,
  store_unavailable: 503,
};

const text = { type: "string", minLength: 1, maxLength: 200, pattern: "^\\P{C}*$" };
const body = (required: Record<string, object>, optional = {}) => ({
  body: {
    type: "object",
    required: Object.keys(required),
    properties: { ...required, ...optional },
  },
});

/** An issue tracker in which anybody may sign up a workspace, and invite others to it. */
export async function createApp(gate: AppGate, issues: Issues) {
  const admin = createAdmin(gate);
  const app = Fastify();
  await app.register(fastifyGate, { gate });
  app.setErrorHandler((error, _request, reply) => {
    if (!(error instanceof StoreError)) {
      throw error;
    }
    reply.code(STATUSES[error.code] ?? 409).send({ error: error.code });
  });

  const signedIn = { access: { authenticated: true, workspaceField: false } } as const;

  // The one call with the operator's rights. It refuses a name that is taken.
  app.post<{ Body: { name: string } }>(
    "/workspaces",
    { config: signedIn, schema: body({ name: text }) },
    async (request, reply) => {
      const { name } = request.body;
      await admin.roles.bootstrap({ workspace: name, owner: request.access.identity.subject });
      return reply.code(201).send({ name });
    },
  );

  // `admin.as` has the caller's rights, so nobody can give more than they have.
  app.post<{ Body: { role: string } }>(
    "/w/:workspace/invitations",
    { config: { access: "users:edit" }, schema: body({ role: text }) },
    async (request, reply) => {
      const { identity, workspace } = request.access;
      const { code } = await admin
        .as(identity)
        .invitations.create({ workspace, role: request.body.role });
      return reply.code(201).send({ code });
    },
  );

  app.post<{ Body: { code: string } }>(
    "/invitations/accept",
    { config: signedIn, schema: body({ code: text }) },
    ({ access, body }) => admin.as(access.identity).invitations.accept({ code: body.code }),
  );

  app.post<{ Body: { title: string; confidential: boolean } }>(
    "/w/:workspace/issues",
    {
      config: { access: "issues:create" },
      schema: body({ title: text }, { confidential: { type: "boolean", default: false } }),
    },
    async (request, reply) => {
      const { identity, workspace } = request.access;
      const { title, confidential } = request.body;
      const issue = { id: randomUUID(), workspace, author: identity.subject, title, confidential };
      await issues.create(issue);
      return reply.code(201).send(issue);
    },
  );

  // Only the issues that the caller may read.
  app.get(
    "/w/:workspace/issues",
    { config: { access: { capability: "issues:read", list: true } } },
    ({ access }) => issues.list(access.filter("issues:read")),
  );

  // The author or an admin may edit. An issue of another workspace is 404.
  const mayEdit = {
    access: {
      capability: "issues:edit",
      load: (request: FastifyRequest<{ Params: { id: string } }>) => issues.find(request.params.id),
    },
  } as const;
  app.patch<{ Body: { title: string } }, typeof mayEdit>(
    "/w/:workspace/issues/:id",
    {
      config: mayEdit,
      schema: { params: { type: "object", properties: { id: text } }, ...body({ title: text }) },
    },
    async (request) => {
      const { title } = request.body;
      await issues.rename(request.access.resource.id, title);
      return { ...request.access.resource, title };
    },
  );

  // For `createPermissions` in the front end: GET /me/permissions?workspace=acme
  app.get(
    "/me/permissions",
    { config: { access: { authenticated: true, workspaceFrom: "query" } } },
    ({ access }) => access.permissions(),
  );

  return app;
}
