import {
  describeProblem,
  type Identity,
  type QuestionObject,
  validate,
  validateQuestion,
} from "@claimgate/core";
import * as z from "zod";

const names = z.array(z.string());
const name = z
  .string()
  .nullish()
  .transform((text) => text ?? undefined);

/** Loose, so that the records of a later release are read too. */
const recordSchema = z.object({
  id: name,
  subject: name,
  roles: names.optional(),
  home: name,
  memberships: z
    .custom<Record<string, string[]>>(
      (value) => z.record(z.string(), names).safeParse(value).success,
    )
    .optional(),
  workspaceRoles: names.optional(),
  scopes: names.optional(),
  scopesWorkspace: name,
  via: z.enum(["jwt", "api_key", "token", "introspection", "custom"]).optional().catch(undefined),
  department: name,
  workspace: name,
  method: name,
  question: z
    .custom<QuestionObject>(
      (value) => typeof value === "object" && validateQuestion(value) === undefined,
    )
    .optional(),
  outcome: z.enum(["allow", "deny"]),
  reason: z.object({ kind: z.string() }),
});

/** What a replay reads of an audit record. */
export type ReplayRecord = z.output<typeof recordSchema>;

/** Parses one line of a log, or says why it cannot. No message repeats the line. */
export function readRecord(line: string | undefined): ReplayRecord | string {
  if (line === undefined) {
    return "the line is longer than 1 MB";
  }
  if (line.includes("\ufffd")) {
    return "the line holds bytes that are not valid UTF-8";
  }
  let data: unknown;
  try {
    // Logs that were joined have a byte-order mark in the middle.
    data = JSON.parse(line.trim());
  } catch {
    return "the line is not JSON";
  }
  const { value, problems } = validate(recordSchema, data);
  return value ?? `the line is not an audit record (${problems.slice(0, 1).map(describeProblem)})`;
}

/** The caller, as far as the record knows them. */
export function toIdentity({
  subject,
  roles,
  home,
  memberships,
  scopes,
  scopesWorkspace,
  via,
  department,
}: ReplayRecord): Identity | undefined {
  return subject === undefined
    ? undefined
    : { subject, roles, workspace: home, memberships, scopes, scopesWorkspace, via, department };
}
