import type { Gate } from "claimgate";
import { expressGuard } from "claimgate/express";
import { createAdmin, StoreError } from "claimgate/store";
import express, { type ErrorRequestHandler, type Request } from "express";
import type { Projects } from "./projects.ts";

const STATUSES: Record<string, number> = {
  invalid_input: 400,
  not_allowed: 403,
  not_found: 404,
  store_unavailable: 503,
};

const handleStoreError: ErrorRequestHandler = (error, _req, res, next) => {
  if (!(error instanceof StoreError)) {
    return next(error);
  }
  const status = STATUSES[error.code] ?? 409;
  res.status(status).json({ error: status === 503 ? "unavailable" : error.message });
};

const isText = (value: unknown) => typeof value === "string" && !value.includes("\0");

/** An API in which anybody may found a workspace, and its owner runs it from there. */
export function createApp(gate: Gate, projects: Projects) {
  const guard = expressGuard(gate);
  const admin = createAdmin(gate);
  const app = express().use(express.json());

  // The one call with the operator's rights. It refuses a workspace that exists, so nobody can take
  // one over.
  app.post(
    "/workspaces",
    guard({ authenticated: true, workspaceField: false }),
    async (req: Request, res) => {
      const { identity } = guard.access(req);
      const roles = await admin.roles.bootstrap({
        workspace: req.body?.name,
        owner: identity.subject,
      });
      res.status(201).json({ roles: roles.map(({ name }) => name) });
    },
  );

  // `admin.as` has the caller's rights, so it can never give more than they have.
  app.post("/w/:workspace/members", guard("users:edit"), async (req: Request, res) => {
    const { identity, workspace } = guard.access(req);
    await admin.as(identity).members.assign({ ...req.body, workspace });
    res.status(201).json({});
  });
  app.post("/w/:workspace/roles", guard("roles:edit"), async (req: Request, res) => {
    const { identity, workspace } = guard.access(req);
    res.status(201).json(await admin.as(identity).roles.create({ ...req.body, workspace }));
  });
  app.post("/w/:workspace/keys", guard("apikeys:create"), async (req: Request, res) => {
    const { identity, workspace } = guard.access(req);
    res.status(201).json(await admin.as(identity).keys.create({ ...req.body, workspace }));
  });

  app.post("/w/:workspace/projects", guard("dashboard:view"), async (req: Request, res) => {
    const { identity, workspace } = guard.access(req);
    const { name, readers = [] } = req.body ?? {};
    if (!isText(name) || !Array.isArray(readers) || !readers.every(isText)) {
      res.status(400).json({ error: "Send a `name`, and `readers` as a list of subjects." });
      return;
    }
    res
      .status(201)
      .json(await projects.create({ workspace, name, author: identity.subject, readers }));
  });
  app.post("/w/:workspace/projects/:id/name", guard("authenticated"), async (req: Request, res) => {
    const { identity, workspace, can } = guard.access(req);
    const project = await projects.find(workspace, String(req.params.id));
    const owner = project?.author === identity.subject;
    if (project === undefined) {
      res.status(404).json({ error: "not found" });
    } else if (!can({ capability: "project:write", resource: { id: project.id, owner } })) {
      res.status(403).json({ error: "forbidden" });
    } else if (!isText(req.body?.name)) {
      res.status(400).json({ error: "Send a `name`." });
    } else {
      await projects.rename(project.id, req.body.name);
      res.json({ ...project, name: req.body.name });
    }
  });
  app.get("/w/:workspace/projects", guard("authenticated"), async (req: Request, res) => {
    res.json(await projects.list(guard.access(req).filter("project:read")));
  });

  guard.assertCovered(app);
  return app.use(handleStoreError);
}
