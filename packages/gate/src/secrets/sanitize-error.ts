import { types } from "node:util";
import { findKnownSecret } from "./patterns.ts";

const REDACTED = "[redacted]";
const MAX_TEXT_LENGTH = 2000;
const MAX_CAUSES = 3;
const MAX_FRAMES = 20;
/** Shorter header values are no credentials, and blanking them would garble a message. */
const MIN_CREDENTIAL_LENGTH = 8;
const AFTER_SCHEME = /\b(bearer|dpop|basic)(?: +|%20|\+)[^\s"',;]{8,}/gi;
/** What an opaque token or a key looks like: a long word, or a shorter one that mixes in digits. */
const TOKEN_LIKE = /[\w.~+=-]{20,}/g;
/** Headers that say nothing of the caller, and whose values an error may well quote. */
const HARMLESS_HEADER =
  /^(host|origin|referer|accept.*|content-.*|connection|user-agent|sec-fetch-.*)$/;

/**
 * A copy of an app's error that is safe to log: its name, message, code, stack and cause, without
 * credentials. HTTP clients hang their whole request on an error, so nothing else is kept. The
 * values of `headers`, the caller's own, are blanked whatever they look like.
 */
export function sanitizeError(error: unknown, headers: object = {}, depth = 0): Error {
  const secrets = listHeaderSecrets(headers);
  try {
    if (!(error instanceof Error || types.isNativeError(error))) {
      const text =
        typeof error === "string" ? scrub(error, secrets) : `a ${typeof error} was thrown`;
      return Object.assign(new Error(text), { stack: text });
    }
    const copy = new Error(scrub(String(error.message), secrets));
    copy.name = scrub(String(error.name), secrets);
    copy.stack = [`${copy.name}: ${copy.message}`, ...listFrames(error)].join("\n");
    const { code, cause } = error as NodeJS.ErrnoException;
    if (typeof code === "string" || typeof code === "number") {
      Object.assign(copy, { code: scrub(String(code), secrets) });
    }
    if (cause !== undefined && depth < MAX_CAUSES) {
      copy.cause = sanitizeError(cause, headers, depth + 1);
    }
    return copy;
  } catch {
    return new Error("the error could not be read");
  }
}

/** A stack starts with the message, whose own lines may look like frames. */
function listFrames({ stack = "", message }: Error): string[] {
  return stack
    .replace(message, "")
    .split("\n")
    .filter((line) => /^\s+at .*(:\d+\)?|<anonymous>\))$/.test(line.slice(0, MAX_TEXT_LENGTH)))
    .slice(0, MAX_FRAMES);
}

function listHeaderSecrets(headers: object): string[] {
  return Object.entries(headers)
    .filter(([name]) => !HARMLESS_HEADER.test(name))
    .flatMap(([, value]) => String(value).split(/[\s;=,]+/))
    .filter((word) => word.length >= MIN_CREDENTIAL_LENGTH);
}

function scrub(text: string, secrets: readonly string[]): string {
  let clean = text;
  for (const secret of secrets) {
    clean = clean.replaceAll(secret, REDACTED).replaceAll(encodeURIComponent(secret), REDACTED);
  }
  clean = clean
    .slice(0, MAX_TEXT_LENGTH)
    .replace(AFTER_SCHEME, `$1 ${REDACTED}`)
    .replace(TOKEN_LIKE, (word) => (word.length >= 32 || /\d/.test(word) ? REDACTED : word));
  return findKnownSecret(clean) === undefined ? clean : REDACTED;
}
