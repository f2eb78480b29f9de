import { expressGuard } from "claimgate/express";
import { createAdmin, StoreError } from "claimgate/store";
import express from "express";

const STATUSES = { invalid_input: 400, not_allowed: 403, not_found: 404, store_unavailable: 503 };

/** An API in which anybody may found a workspace, and its owner runs it from there. */
export function createApp(gate, projects) {
  const guard = expressGuard(gate);
  const admin = createAdmin(gate);
  const app = express().use(express.json());

  // The one call with the operator's rights. It refuses a workspace that exists, so nobody can take
  // one over.
  app.post(
    "/workspaces",
    guard({ authenticated: true, workspaceField: false }),
    async (req, res) => {
      const { identity } = guard.access(req);
      const roles = await admin.roles.bootstrap({
        workspace: req.body?.name,
        owner: identity.subject,
      });
      res.status(201).json({ roles: roles.map(({ name }) => name) });
    },
  );

  /** Runs an operation with the caller's rights, so that it can never give more than they have. */
  const asCaller = (operation) => async (req, res) => {
    const { identity, workspace } = guard.access(req);
    res.status(201).json((await operation(admin.as(identity), { ...req.body, workspace })) ?? {});
  };
  const invite = asCaller((as, member) => as.members.assign(member));
  const defineRole = asCaller((as, role) => as.roles.create(role));
  const issueKey = asCaller((as, key) => as.keys.create(key));
  app.post("/w/:workspace/members", guard("users:edit"), invite);
  app.post("/w/:workspace/roles", guard("roles:edit"), defineRole);
  app.post("/w/:workspace/keys", guard("apikeys:create"), issueKey);

  const asItsOwner = { capability: "project:write", resource: { owner: true } };
  app.post("/w/:workspace/projects", guard(asItsOwner), async (req, res) => {
    const { identity, workspace } = guard.access(req);
    const { name, readers = [] } = req.body ?? {};
    if (
      !Array.isArray(readers) ||
      [name, ...readers].some((text) => typeof text !== "string" || text.includes("\0"))
    ) {
      return res.status(400).json({ error: "Send a `name`, and `readers` as a list of subjects." });
    }
    res
      .status(201)
      .json(await projects.create({ workspace, name, author: identity.subject, readers }));
  });
  app.get("/w/:workspace/projects", guard("authenticated"), async (req, res) => {
    res.json(await projects.list(guard.access(req).filter("project:read")));
  });

  guard.assertCovered(app);
  return app.use((error, _req, res, next) => {
    if (!(error instanceof StoreError)) {
      return next(error);
    }
    const status = STATUSES[error.code] ?? 409;
    res.status(status).json({ error: status === 503 ? "unavailable" : error.message });
  });
}
