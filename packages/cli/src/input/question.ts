import {
  describeProblem,
  type Identity,
  type Question,
  snakeCase,
  validateQuestion,
} from "@claimgate/core";
import { type Command, InvalidArgumentError } from "commander";
import { wrongUse } from "../output/failure.ts";
import { jsonObject, names } from "./command.ts";

/** The flags that describe a caller. */
export interface CallerFlags {
  readonly subject?: string;
  readonly roles?: string[];
  readonly home?: string;
  readonly member?: [string, string[]][];
  readonly scopes?: string[];
  readonly department?: string;
  readonly claims?: Record<string, unknown>;
}

const QUESTION_FLAGS = [
  "capability",
  "method",
  "tool",
  "connection",
  "route",
  "entity",
  "resourceUri",
  "prompt",
  "acr",
  "maxAge",
  "workspace",
  "resource",
  "agent",
  "channel",
  "group",
] as const;

/** The flags that describe a question. */
export type QuestionFlags = { readonly ask?: string } & Readonly<
  Partial<Record<(typeof QUESTION_FLAGS)[number], unknown>>
>;

/** Gives a command the flags of a caller. */
export function withCallerOptions(command: Command): Command {
  return command
    .optionsGroup("The caller:")
    .option("--subject <id>", "who is calling (default: someone)")
    .option("--roles <names>", "the roles held at home", names)
    .option("--home <workspace>", "the caller's own workspace")
    .option("--member <workspace=roles>", "a membership; may be repeated", membership)
    .option("--scopes <names>", "the credential's scopes", names)
    .option("--department <name>", "the caller's department")
    .option("--claims <json>", "further claims, for $claims, acr and auth_time", jsonObject);
}

/** Gives a command the flags of a question. */
export function withQuestionOptions(command: Command): Command {
  return command
    .optionsGroup("The question:")
    .option("--ask <question>", "a capability, a keyword, or a whole question as JSON")
    .option("--capability <name>", "a capability")
    .option("--method <name>", "an RPC method")
    .option("--tool <name>", "a tool")
    .option("--connection <name>", "a connection")
    .option(
      "--route <call>",
      'a call to that connection, as "GET /v1/users"',
      pair(/^(\S+) +(.+)$/, "method", "path", "METHOD PATH"),
    )
    .option("--entity <kind/id>", "an entity", pair(/^([^/]+)\/(.+)$/, "kind", "id", "KIND/ID"))
    .option("--resource-uri <uri>", "an MCP resource")
    .option("--prompt <name>", "an MCP prompt")
    .option("--acr <values>", "the accepted values of the acr claim", names)
    .option("--max-age <seconds>", "the longest time since the auth_time claim", parseSeconds)
    .option("--workspace <name>", "the target (default: the caller's home)")
    .option("--resource <json>", "the object acted on", jsonObject)
    .option("--agent <name>", "the agent that calls the tool")
    .option("--channel <name>", "the channel that it is called from")
    .option("--group <name>", "the group in that channel");
}

/** The caller that the flags describe. With none of them, the caller is anonymous. */
export function parseCaller({
  subject,
  roles,
  home,
  member,
  scopes,
  department,
  claims,
}: CallerFlags): Identity | undefined {
  if (
    [subject, roles, home, member, scopes, department, claims].every((flag) => flag === undefined)
  ) {
    return undefined;
  }
  const memberships = new Map<string, string[]>();
  for (const [workspace, held] of member ?? []) {
    memberships.set(workspace, [...(memberships.get(workspace) ?? []), ...held]);
  }
  return {
    subject: subject ?? "someone",
    roles,
    workspace: home,
    memberships: member && Object.fromEntries(memberships),
    scopes,
    department,
    claims,
  };
}

/** The question that the flags describe. */
export function parseQuestion(flags: QuestionFlags): Question {
  const given = Object.fromEntries(
    QUESTION_FLAGS.flatMap((key) => (flags[key] === undefined ? [] : [[key, flags[key]]])),
  );
  const { ask } = flags;
  if (ask === undefined && Object.keys(given).length === 0) {
    throw wrongUse("give a question, such as --ask documents:read");
  }
  const isWord = ask !== undefined && !ask.trimStart().startsWith("{");
  const asked = partsIn(ask, isWord);
  const twice = Object.keys(given).find((key) => Object.hasOwn(asked, key));
  if (twice !== undefined) {
    throw wrongUse(
      `--ask and --${snakeCase(twice).replace("_", "-")} both give the ${twice}; keep one`,
    );
  }
  const question = isWord && Object.keys(given).length === 0 ? ask : { ...asked, ...given };
  const flaw = validateQuestion(question);
  if (flaw !== undefined) {
    throw wrongUse(`the question is malformed: ${describeProblem(flaw)}`);
  }
  return question;
}

function partsIn(ask: string | undefined, isWord: boolean): object {
  if (ask === undefined) {
    return {};
  }
  if (isWord) {
    return ask === "authenticated" ? { authenticated: true } : { capability: ask };
  }
  try {
    return jsonObject(ask);
  } catch {
    throw wrongUse("--ask starts with a brace, but is not a JSON object");
  }
}

function membership(text: string, earlier: [string, string[]][] = []): [string, string[]][] {
  const [, workspace, roles] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (workspace === undefined) {
    throw new InvalidArgumentError("Write WORKSPACE=ROLE,ROLE.");
  }
  return [...earlier, [workspace, roles ? names(roles) : []]];
}

function pair(
  form: RegExp,
  first: string,
  second: string,
  usage: string,
): (text: string) => object {
  return (text) => {
    const match = form.exec(text);
    if (match === null) {
      throw new InvalidArgumentError(`Write ${usage}.`);
    }
    return { [first]: match[1], [second]: match[2] };
  };
}

function parseSeconds(text: string): number {
  if (!/^\d{1,15}$/.test(text)) {
    throw new InvalidArgumentError("Write a whole number of seconds.");
  }
  return Number(text);
}
