import { strictObject } from "@claimgate/core";
import type { AuditRecord } from "@claimgate/gate";
import { withDeadline } from "@claimgate/identity";
import { sql } from "kysely";
import * as z from "zod";
import { pruneAudit } from "../audit/retention.ts";
import { toSearchable } from "../audit/row.ts";
import type { StoreCache } from "../cache/store-cache.ts";
import { pause } from "../time-slice.ts";
import { isNoConsoleRead, isNoConsoleWrite } from "./console-calls.ts";
import { type Context, defineOperation, field } from "./operation.ts";
import { pageFields, parseCursor, position, toPage } from "./paging.ts";

const DAY_MS = 86_400_000;
const BUCKETS = 48;
const MAX_REASONS_SAMPLED = 10_000;
const FLUSH_WAIT_MS = 5000;

const filter = strictObject({
  from: field.timestamp.optional(),
  to: field.timestamp.optional(),
  subject: field.name.optional(),
  workspace: field.name.optional(),
  outcome: z.enum(["allow", "deny"]).optional(),
  traceId: field.name.optional(),
  method: field.name.optional(),
  hideConsoleReads: z.boolean().optional(),
  hideConsoleWrites: z.boolean().optional(),
});

/** What is stored can still be read when nothing more can be written, as on a full disk. */
const before = (cache: StoreCache) =>
  withDeadline(cache.shared.writer.flush(), FLUSH_WAIT_MS).catch(() => {});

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
    const { actor, cache } = context;
    const rows = await cache.shared.database.searchAudit(query.limit(input.limit + 1));
    const seesAll = actor.may("viewAudit");
    const page = toPage(
      rows,
      input,
      (row) => [Number(row.time), Number(row.position)],
      (row) => row.record,
    );
    const items: AuditRecord[] = [];
    for (const text of page.items) {
      items.push(seesAll ? JSON.parse(text) : redactForTenant(JSON.parse(text)));
      await pause();
    }
    return { ...page, items };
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
    const { database } = context.cache.shared;
    // One short query for each bucket lets requests in between. Without `hideConsoleReads` it reads
    // only the index.
    for (let start = from; start < to; start += width) {
      const counting = records
        .select((of) => [of.fn.countAll().as("total"), of.fn.sum("denied").as("denied")])
        .where("time", ">=", start)
        .where("time", "<", Math.min(start + width, to));
      const [{ total, denied } = { total: 0, denied: 0 }] = await database.searchAudit(counting);
      buckets.push({
        from: new Date(start).toISOString(),
        allowed: Number(total) - Number(denied),
        denied: Number(denied),
      });
      await pause();
    }
    const latest = filterRecords(context, { ...input, from, to })
      .select(["reason", "denied"])
      .orderBy("time", "desc")
      .limit(MAX_REASONS_SAMPLED);
    const commonest = context.db
      .selectFrom(latest.as("latest"))
      .select((of) => ["reason", "denied", of.fn.countAll().as("count")])
      .groupBy(["reason", "denied"])
      .orderBy("count", "desc")
      .orderBy("reason")
      .limit(10);
    const reasons = (await database.searchAudit(commonest)).map(({ reason, denied, count }) => ({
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
  async run({ cache, actor, details }, { olderThanDays }) {
    actor.assertPermission("editPlatform");
    const deleted = await pruneAudit(cache.shared.database, olderThanDays);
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

function filterRecords({ db, tables, actor, cache }: Context, input: z.output<typeof filter>) {
  const { from, to, subject, workspace, outcome, traceId, method } = input;
  const toColumn = (name: string) => toSearchable(name, cache.shared.database.engine);
  const workspaces = actor.listVisible("viewAudit", workspace);
  let query = db.selectFrom(tables.audit);
  // An expression keeps SQLite off the workspace's index, where the subject's has far fewer rows to
  // read.
  const column = subject === undefined ? "workspace" : sql<string>`workspace || ''`;
  if (workspaces !== undefined) {
    query = query.where(column, "in", workspaces.map(toColumn));
  }
  if (!actor.may("viewAudit")) {
    const start = sql`select s.time from ${sql.id(tables.audit_starts)} s where s.workspace = ${sql.id(tables.audit)}.workspace`;
    query = query.where(sql<boolean>`time >= coalesce((${start}), time)`);
  }
  if (traceId !== undefined) {
    query = query.where("trace_id", "=", toColumn(traceId));
  }
  if (method !== undefined) {
    query = query.where("method", "=", toColumn(method));
  }
  if (input.hideConsoleWrites) {
    query = query.where(isNoConsoleWrite);
  }
  if (subject !== undefined) {
    query = query.where("subject", "=", toColumn(subject));
  }
  if (from !== undefined) {
    query = query.where("time", ">=", from);
  }
  if (to !== undefined) {
    query = query.where("time", "<", to);
  }
  if (input.hideConsoleReads && outcome !== "deny") {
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
