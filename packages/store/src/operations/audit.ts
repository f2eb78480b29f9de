import { strictObject } from "@claimgate/core";
import type { AuditRecord } from "@claimgate/gate";
import { sql } from "kysely";
import * as z from "zod";
import type { StoreCache } from "../cache/store-cache.ts";
import { isNoConsoleRead } from "./console-reads.ts";
import { type Context, defineOperation, field } from "./operation.ts";
import { pageFields, parseCursor, position, toPage } from "./paging.ts";

const DAY_MS = 86_400_000;
const BUCKETS = 48;
const MAX_REASONS_SAMPLED = 10_000;
const ROWS_PER_DELETE = 5000;

const filter = strictObject({
  from: field.timestamp.optional(),
  to: field.timestamp.optional(),
  subject: field.name.optional(),
  workspace: field.name.optional(),
  outcome: z.enum(["allow", "deny"]).optional(),
  hideConsoleReads: z.boolean().optional(),
});

const before = (cache: StoreCache) => cache.shared.writer.flush();

const list = defineOperation({
  summary: "Lists audit records, latest first.",
  mode: "read",
  input: filter.extend(pageFields),
  before,
  async run(context, input) {
    const after = parseCursor(input, z.tuple([position.number, position.number]));
    let query = filterRecords(context, input)
      .select(["time", "position", "record"])
      .orderBy("time", "desc")
      .orderBy("position", "desc");
    if (after !== undefined) {
      query = query
        .where("time", "<=", after[0])
        .where(sql<boolean>`(time, position) < (${sql.join(after)})`);
    }
    const rows = await query.limit(input.limit + 1).execute();
    const { actor } = context;
    const seesAll = actor.may("viewAudit");
    return toPage(
      rows,
      input,
      (row) => [Number(row.time), Number(row.position)],
      (row): AuditRecord =>
        seesAll ? JSON.parse(row.record) : redactForTenant(JSON.parse(row.record)),
    );
  },
});

const summarize = defineOperation({
  summary: "Counts allows and denials over time, and the commonest reasons.",
  mode: "read",
  input: filter,
  before,
  async run(context, input) {
    const { to = Date.now() + 1, from = to - DAY_MS } = input;
    const records = filterRecords(context, { ...input, from: undefined, to: undefined });
    const width = Math.max(Math.ceil((to - from) / BUCKETS), 1);
    const buckets = [];
    // One short query for each bucket lets requests in between. Without `hideConsoleReads` it reads
    // only the index.
    for (let start = from; start < to; start += width) {
      const { total, denied } = await records
        .select((of) => [of.fn.countAll().as("total"), of.fn.sum("denied").as("denied")])
        .where("time", ">=", start)
        .where("time", "<", Math.min(start + width, to))
        .executeTakeFirstOrThrow();
      buckets.push({
        from: new Date(start).toISOString(),
        allowed: Number(total) - Number(denied),
        denied: Number(denied),
      });
      await new Promise(setImmediate);
    }
    const latest = filterRecords(context, { ...input, from, to })
      .select(["reason", "denied"])
      .orderBy("time", "desc")
      .limit(MAX_REASONS_SAMPLED);
    const counted = await context.db
      .selectFrom(latest.as("latest"))
      .select((of) => ["reason", "denied", of.fn.countAll().as("count")])
      .groupBy(["reason", "denied"])
      .orderBy("count", "desc")
      .orderBy("reason")
      .limit(10)
      .execute();
    const reasons = counted.map(({ reason, denied, count }) => ({
      kind: reason,
      outcome: denied ? ("deny" as const) : ("allow" as const),
      count: Number(count),
    }));
    return { buckets, reasons };
  },
});

const prune = defineOperation({
  summary: "Deletes the audit records that are older than some days.",
  mode: "batched",
  input: strictObject({ olderThanDays: z.number().min(0).max(36_500) }),
  before,
  async run({ db, tables, actor, details }, { olderThanDays }) {
    actor.assertPermission("editPlatform");
    const old = db
      .selectFrom(tables.audit)
      .select(["time", "id"])
      .where("time", "<", Math.round(Date.now() - olderThanDays * DAY_MS));
    let deleted = 0;
    for (let count = ROWS_PER_DELETE; count >= ROWS_PER_DELETE; await new Promise(setImmediate)) {
      const some = sql<boolean>`(time, id) in ${old.limit(ROWS_PER_DELETE)}`;
      count = Number(
        (await db.deleteFrom(tables.audit).where(some).executeTakeFirstOrThrow()).numDeletedRows,
      );
      deleted += count;
    }
    details.deleted = deleted;
    return { deleted };
  },
});

/** The operations on the audit trail. */
export const auditOperations = {
  "audit.list": list,
  "audit.summarize": summarize,
  "audit.prune": prune,
};

function filterRecords({ db, tables, actor }: Context, input: z.output<typeof filter>) {
  const { from, to, subject, workspace, outcome, hideConsoleReads } = input;
  const workspaces = actor.listVisible("viewAudit", workspace);
  let query = db.selectFrom(tables.audit);
  // An expression keeps SQLite off the workspace's index, where the subject's has far fewer rows to
  // read.
  const column = subject === undefined ? "workspace" : sql<string>`workspace || ''`;
  if (workspaces !== undefined) {
    query = query.where(column, "in", workspaces);
  }
  if (subject !== undefined) {
    query = query.where("subject", "=", subject);
  }
  if (from !== undefined) {
    query = query.where("time", ">=", from);
  }
  if (to !== undefined) {
    query = query.where("time", "<", to);
  }
  if (hideConsoleReads && outcome !== "deny") {
    query = query.where(isNoConsoleRead);
  }
  return outcome === undefined ? query : query.where("denied", "=", outcome === "deny" ? 1 : 0);
}

/** A visitor's roles in other workspaces are none of this tenant's business. */
function redactForTenant(record: AuditRecord): AuditRecord {
  const { workspace, home, memberships } = record;
  const here =
    memberships &&
    Object.fromEntries(Object.entries(memberships).filter(([name]) => name === workspace));
  if (home === undefined || home === workspace) {
    return { ...record, memberships: here };
  }
  return { ...record, memberships: here, home: undefined, roles: [], department: undefined };
}
