import { isRecord, parseOrThrow, strictObject } from "@claimgate/core";
import { readBoundedBody } from "@claimgate/identity";
import * as z from "zod";
import { type Hook, type HookAnswer, HookFailure, type HookInput } from "./hooks.ts";

const MAX_REPLY_BYTES = 64 * 1024;

/** The options of `webhook`. */
export interface WebhookOptions {
  readonly url: string;
  /** The time for all the posts of one decision, replies included. Default: 500. */
  readonly timeoutMs?: number;
  /** Sent with every post, such as the service's own credential. */
  readonly headers?: Readonly<Record<string, string>>;
}

const isAddress = (url: string) =>
  URL.canParse(url) && /^https?:\/\/[^/@]+(\/|$)/.test(new URL(url).href);

const optionsSchema = strictObject({
  url: z.string().refine(isAddress, "must be an http or https URL, with no user name or password"),
  timeoutMs: z.int().min(1).max(60_000).default(500),
  headers: z
    .record(
      z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/),
      z.string().regex(/^[\t\x20-\x7e]*$/, "must be printable ASCII"),
    )
    .optional(),
});

const replySchema = z.discriminatedUnion("decision", [
  z.object({ decision: z.literal("allow") }),
  z.object({
    decision: z.literal("deny"),
    reason: z.looseObject({ kind: z.string() }),
    policy: z.string(),
  }),
]);

/**
 * A hook that asks another service about each entity that the policy allowed. Every failure denies.
 *
 * @example
 * createGate({ policy, oidc, hooks: [webhook({ url: "https://authz.internal/check" })] });
 */
export function webhook(options: WebhookOptions): Hook {
  const { url, timeoutMs, headers: given } = parseOrThrow(optionsSchema, options);
  const headers = new Headers(given);
  headers.set("content-type", "application/json");

  async function ask(input: HookInput): Promise<HookAnswer> {
    for (const { entity } of input.parts) {
      if (entity === undefined) {
        continue;
      }
      const body = JSON.stringify(createRequestBody(entity, input));
      const posting = fetch(url, {
        method: "POST",
        headers,
        body,
        redirect: "manual",
        signal: input.signal,
      });
      const reply = await readReply(await posting.catch(unreachable));
      if (reply.decision === "deny") {
        return { allowed: false, reason: reply.reason, policy: reply.policy };
      }
    }
    return true;
  }
  // Records show the name, so it must not be left to a bundler, which renames functions.
  return Object.defineProperty(Object.assign(ask, { timeoutMs }), "name", { value: "webhook" });
}

function createRequestBody({ kind, id }: { kind: string; id: string }, input: HookInput) {
  const { identity, question, parts, roles, traceId } = input;
  const tool = parts.find((part) => part.tool !== undefined)?.tool;
  const model = typeof question === "string" ? undefined : question.model;
  const chain = identity.actors?.map(({ subject }) => ({
    user_id: subject,
    kind: { kind: "user" },
  }));
  return {
    entity: { kind, id },
    user_id: identity.subject,
    roles: [...new Set(roles)],
    department: identity.department ?? "",
    trace_id: traceId,
    context: tool
      ? { kind: "mcp_tool_call", tool }
      : model
        ? { kind: "gateway_invocation", model }
        : { kind: "none" },
    act_chain: chain?.length ? chain : undefined,
  };
}

/** Keeps only the system's code, since a message may quote the address and a secret in it. */
function unreachable(error: unknown): never {
  const code = error instanceof Error && isRecord(error.cause) ? error.cause.code : undefined;
  throw new HookFailure(
    `the service cannot be reached${typeof code === "string" ? ` (${code})` : ""}`,
  );
}

async function readReply(response: Response): Promise<z.output<typeof replySchema>> {
  if (!response.ok) {
    throw new HookFailure(`the service answered ${response.status}`);
  }
  const bytes = await readBoundedBody(response.body, MAX_REPLY_BYTES);
  if (bytes === undefined) {
    throw new HookFailure("the reply is larger than 64 KB");
  }
  try {
    return replySchema.parse(JSON.parse(bytes.toString()));
  } catch {
    throw new HookFailure("the reply is not a decision");
  }
}
