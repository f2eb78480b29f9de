import type { AdminOperations, Permission } from "@claimgate/store";
import type { VIEWS } from "../../src/api/catalogue.ts";

type Views = { [Name in keyof typeof VIEWS]: Awaited<ReturnType<(typeof VIEWS)[Name]["run"]>> };
type Groups = Omit<AdminOperations, "resolve" | "problems">;
type StoreName = {
  [Group in keyof Groups]: `${Group}.${keyof Groups[Group] & string}`;
}[keyof Groups];

/** The name of an operation. */
export type Name = keyof Views | StoreName;

/** What an operation answers. */
export type Result<Of extends Name> = Of extends keyof Views
  ? Views[Of]
  : Of extends `${infer Group extends keyof Groups}.${infer Verb}`
    ? Groups[Group][Verb & keyof Groups[Group]] extends (...input: never[]) => Promise<infer Answer>
      ? Answer
      : never
    : never;

/** The name of a listing. */
export type ListName = Name & `${string}.list`;

/** One item of a listing. */
export type Item<Of extends ListName> = Result<Of> extends { items: (infer Each)[] } ? Each : never;

/** The caller, and their way to the API. The credential lives in `call` alone. */
export interface Session {
  readonly me: Result<"me">;
  call<Of extends Name>(name: Of, input: object, signal?: AbortSignal): Promise<Result<Of>>;
  /** Whether the caller has a permission in a workspace or, with none, in all. */
  may(permission: Permission, workspace?: string): boolean;
  maySomewhere(permission: Permission): boolean;
  /** The same caller's session, after their rights have changed. */
  reopen(): Promise<Session>;
}

/** The console's own address, wherever it is mounted. */
export const BASE = location.origin + location.pathname.replace(/\/$/, "");

const MESSAGES: Readonly<Record<number, string>> = {
  401: "The credential is not accepted. It may have expired or been revoked.",
  403: "You may not do this.",
  429: "Too many requests. Wait a moment.",
  503: "The service is unavailable. Try again shortly.",
};

/** The API's own words for these name its fields, which the page does not show. */
const CONFLICTS = new Map([
  [
    "stale_version",
    "Somebody changed this in the meantime, so nothing was saved. Cancel to see it as it is now.",
  ],
  [
    "in_use",
    "Some members still hold this role. Remove them first, or tick the box to take it from them.",
  ],
]);

/** Asks who a credential's holder is. With none, the app may know them by a cookie. */
export async function openSession(
  credential: string | undefined,
  onEnd: (why: string) => void,
): Promise<Session> {
  if (credential !== undefined && !/^[!-~]+$/.test(credential)) {
    throw new Error("That is not a token or a key.");
  }
  let isOpen = false;

  async function call<Of extends Name>(
    name: Of,
    input: object,
    signal?: AbortSignal,
  ): Promise<Result<Of>> {
    const headers = {
      "Content-Type": "application/json",
      ...(credential && { Authorization: `Bearer ${credential}` }),
    };
    const request = {
      method: "POST",
      headers,
      body: JSON.stringify(input),
      signal,
      redirect: "error",
    } as const;
    const response = await fetch(`${BASE}/api/v1/${name}`, request).catch(() =>
      Promise.reject(new Error("The server cannot be reached.")),
    );
    const body = await response.json().catch(() => undefined);
    if (response.ok && body !== undefined) {
      return body;
    }
    const message =
      MESSAGES[response.status] ??
      CONFLICTS.get(body?.error) ??
      body?.message ??
      `The server answered ${response.status}.`;
    if (response.status === 401 && isOpen) {
      onEnd(message);
    }
    const reason = response.headers.get("Claimgate-Reason");
    throw new Error(reason === null ? message : `${message} ${decodeURIComponent(reason)}`);
  }

  const me = await call("me", {});
  isOpen = true;
  const may: Session["may"] = (permission, workspace) =>
    me.permissions.includes(permission) ||
    me.workspaces.some(
      ({ name, permissions }) => name === workspace && permissions.includes(permission),
    );
  return {
    me,
    call,
    may,
    reopen: () => openSession(credential, onEnd),
    maySomewhere: (permission) =>
      may(permission) || me.workspaces.some(({ name }) => may(permission, name)),
  };
}

/** Reads a listing page by page, until it ends or has given `max` items or more. */
export async function listItems<Of extends ListName>(
  call: Session["call"],
  name: Of,
  filter: object,
  max: number,
  signal?: AbortSignal,
): Promise<Item<Of>[]> {
  const items: Item<Of>[] = [];
  let cursor: string | undefined;
  do {
    const page = (await call(name, { ...filter, limit: 1000, cursor }, signal)) as {
      items: Item<Of>[];
      nextCursor?: string;
    };
    items.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor !== undefined && items.length < max);
  return items;
}
