import { createServer } from "node:http";
import type { Endpoint, Gate } from "claimgate";
import { expressGuard } from "claimgate/express";
import express, { type ErrorRequestHandler } from "express";
import type { Documents } from "../documents.ts";

// Express would answer malformed JSON with a stack trace.
const handleBadRequest: ErrorRequestHandler = (error, _req, res, next) => {
  if (error.status >= 400 && error.status < 500) {
    res.status(error.status).json({ error: "bad request" });
  } else {
    next(error);
  }
};

/** The documents API on Express, as a server that is not yet listening. */
export function createApp(gate: Gate, documents: Documents, adminConsole: Endpoint) {
  const app = express();
  const guard = expressGuard(gate);
  app.use(express.json());

  app.get("/health", guard("public"), (_req, res) => {
    res.json({ ok: true });
  });
  app.get("/w/:workspace/documents", guard("documents:read"), (req, res) => {
    res.json(documents.list(guard.access(req)));
  });
  app.post(
    "/documents",
    guard({ capability: "documents:write", workspaceFrom: "body" }),
    (req, res) => {
      const { status, body } = documents.add(guard.access(req), req.body);
      res.status(status).json(body);
    },
  );
  app.use("/console", guard.serve(adminConsole));

  app.use(handleBadRequest);

  guard.assertCovered(app);
  return createServer(app);
}
