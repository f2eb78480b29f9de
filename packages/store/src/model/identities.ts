import { createHash, randomInt } from "node:crypto";
import { deepFreeze, type Identity, type Snapshot } from "@claimgate/core";
import type { KeyRow } from "../database/tables.ts";

/** Starts every API key, so that people and scanners know one when they see it. */
export const KEY_PREFIX = "cgk_";

/** Starts the subject of every API key, before its id. */
export const KEY_SUBJECT_PREFIX = "key:";

const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/** 238 bits, of which the 6 characters that are shown of a key leave 202. */
const SECRET_LENGTH = 40;

/** A new API key or invitation code. */
export function createSecret(prefix: string): string {
  const characters = Array.from(
    { length: SECRET_LENGTH },
    () => ALPHABET[randomInt(ALPHABET.length)],
  );
  return prefix + characters.join("");
}

/** A key is far too random to guess, so a fast hash protects it as well as a slow one would. */
export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** Who presents a key. A scope that the policy no longer declares is left out. */
export function createKeyIdentity(
  {
    id,
    workspace,
    scopes: stored,
    expires_at,
  }: Pick<KeyRow, "id" | "workspace" | "scopes" | "expires_at">,
  snapshot: Snapshot,
): Identity {
  const scopes = (JSON.parse(stored) as string[]).filter((scope) =>
    snapshot.model.scopes.has(scope),
  );
  const roles = snapshot.mapScopesToRoles(scopes);
  return deepFreeze({
    subject: KEY_SUBJECT_PREFIX + id,
    ...(workspace === null
      ? { roles }
      : { roles: [], workspace, memberships: Object.fromEntries([[workspace, roles]]) }),
    scopes,
    via: "api_key",
    ...(expires_at !== null && { expiresAt: Number(expires_at) / 1000 }),
  });
}
