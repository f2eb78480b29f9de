import { deepFreeze, type Identity, isIdentity, isRecord, parseWorkspace } from "@claimgate/core";
import { AuthenticationError } from "./errors.ts";

const COPIED_FIELDS = [
  "roles",
  "memberships",
  "scopes",
  "scopesWorkspace",
  "department",
  "actors",
  "claims",
  "issuer",
  "expiresAt",
] as const;

const isTextList = (value: unknown) =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

/** What is wrong with an identity that the app wrote itself, if anything. */
export function findIdentityProblem(value: unknown): string | undefined {
  if (!isIdentity(value)) {
    return "must be an object with a `subject`, and with text as its `workspace` if it has one";
  }
  const { roles = [], scopes = [], memberships = {}, expiresAt = 0 } = value;
  if (!isTextList(roles) || !isTextList(scopes)) {
    return "must have lists of text as `roles` and `scopes`";
  }
  if (!isRecord(memberships) || !Object.values(memberships).every(isTextList)) {
    return "must have an object from workspace to roles as `memberships`";
  }
  return typeof expiresAt === "number" ? undefined : "must have seconds since 1970 as `expiresAt`";
}

/** A frozen copy of the app's own identity, so that neither side can change the other's. */
export function adoptIdentity(identity: Identity, via: Identity["via"]): Identity {
  const workspace = parseWorkspace(identity.workspace) || undefined;
  const fields = COPIED_FIELDS.map((name) => [name, identity[name]]);
  const present = [["workspace", workspace], ...fields].filter(([, value]) => value !== undefined);
  const { subject } = identity;
  return deepFreeze({ subject, ...structuredClone(Object.fromEntries(present)), via });
}

/** The identity, or a rejection once its `expiresAt` has come. */
export function rejectIfExpired(identity: Identity): Identity | Promise<never> {
  const isLive = identity.expiresAt === undefined || Date.now() < identity.expiresAt * 1000;
  return isLive ? identity : Promise.reject(new AuthenticationError("token_expired"));
}
