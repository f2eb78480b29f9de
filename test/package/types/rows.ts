import { type Access, createGate, definePolicy, type Gate } from "claimgate";
import { expressGuard } from "claimgate/express";
import { koaGuard } from "claimgate/koa";
import express, { type Request } from "express";
import type { Context } from "koa";

const policy = definePolicy({ version: 1, capabilities: ["issues:edit"] });
declare function findIssue(workspace: string, id: string): Promise<{ title: string } | undefined>;
declare function audit(access: Access, gate: Gate): void;

const gate = await createGate({
  policy,
  workspace: {
    required: true,
    resolve: (req) => req.subdomains[0],
    ofResource: (row: { org_id: string }) => row.org_id,
  },
  identify: (req: Request) => ({ subject: req.hostname }),
});
(await gate.accessFor({ subject: "job" }, "north")).workspace satisfies string;
// @ts-expect-error without `required` there may be no workspace
(await (await createGate({ policy })).accessFor({ subject: "job" })).workspace satisfies string;
await createGate({ policy, identify: (request: globalThis.Request) => ({ subject: request.url }) });

const guard = expressGuard(gate);
express().put(
  "/issues/:id",
  guard({
    capability: "issues:edit",
    load: (req, { workspace }) => findIssue(workspace, req.params.id),
  }),
  (req, res) => {
    const access = guard.access(req);
    access.resource.title satisfies string;
    // @ts-expect-error the row has no such column
    access.resource.titel;
    res.locals.title = req.body.title + req.params.id;
    audit(access, gate);
  },
);
express().post(
  "/issues",
  guard({ capability: "issues:edit", list: true }),
  (req) => req.body.title,
);
guard((req) => ({ capability: "issues:edit", workspace: req.params.org }));
guard((req: Request<{ org: string }>) => ({
  capability: "issues:edit",
  workspace: req.params.org,
}));
// @ts-expect-error misspelt capability
guard({ capability: "issues:eidt", load: () => ({}) });

declare const ctx: Context;
const mayEdit = koaGuard(gate)({
  capability: "issues:edit",
  load: ({ params }, { workspace }) => findIssue(workspace, params.id),
});
mayEdit.access(ctx).resource.title satisfies string;
// @ts-expect-error the row has no such column
mayEdit.access(ctx).resource.titel;
