import { types } from "node:util";
import { type DenyReason, formatPath, isRecord, type SecretPattern } from "@claimgate/core";
import { findKnownSecret, findPasswordArgument, findSecretByKey } from "./patterns.ts";

const MAX_DEPTH = 64;
const MAX_SIZE = 4 * 1024 * 1024;
const MAX_KEY_LENGTH_SHOWN = 64;

/**
 * Looks at every string in a value, keys too. What is too deep, too large or yet to be read is
 * denied as well.
 */
export function scanForSecrets(
  root: unknown,
  extra: readonly SecretPattern[],
): DenyReason | undefined {
  const path: (string | number)[] = [];
  let size = 0;
  /** The `command` beside the list that is being read, as in `{ command: "curl", args: [...] }`. */
  let program: unknown;

  function scanText(text: string, suffix = "", name?: unknown): DenyReason | undefined {
    size += text.length;
    if (size > MAX_SIZE) {
      return unscannable("size");
    }
    const found =
      findKnownSecret(text) ??
      findSecretByKey(name, text) ??
      extra.find(({ expression }) => expression.test(text));
    return found && describeLeak(found, suffix);
  }

  function describeLeak(found: SecretPattern, suffix: string): DenyReason {
    // A key is scanned before it joins the path, so the location cannot hold the secret.
    const shown = formatPath(
      path.map((key) => (typeof key === "string" ? key.slice(0, MAX_KEY_LENGTH_SHOWN) : key)),
    );
    return {
      kind: "secret_leak",
      patternId: found.id,
      patternName: found.name,
      location: `${shown}${suffix}`.trim(),
    };
  }

  function scanChild(key: string | number, child: unknown, name: unknown): DenyReason | undefined {
    path.push(key);
    const found = scanValue(child, name);
    path.pop();
    return found;
  }

  function scanValue(value: unknown, name?: unknown): DenyReason | undefined {
    if (++size > MAX_SIZE) {
      return unscannable("size");
    }
    if (typeof value === "string") {
      return scanText(value, "", name);
    }
    if (typeof value !== "object" || value === null) {
      return undefined;
    }
    if (path.length >= MAX_DEPTH) {
      return unscannable("depth");
    }
    if (Array.isArray(value)) {
      return scanItems(value) ?? scanCommandLine(value);
    }
    if (value instanceof String) {
      return scanText(value.valueOf());
    }
    if (types.isAnyArrayBuffer(value)) {
      return scanValue(new Uint8Array(value));
    }
    if (ArrayBuffer.isView(value)) {
      if (value.byteLength > MAX_SIZE) {
        return unscannable("size");
      }
      return scanText(
        Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString("latin1"),
      );
    }
    if (value instanceof URL) {
      return scanText(value.href);
    }
    if (Symbol.asyncIterator in value || value instanceof Blob) {
      return unscannable("unparsed");
    }
    return Symbol.iterator in value
      ? scanItems(value as Iterable<unknown>)
      : (scanFields(value as Record<string, unknown>) ?? scanHidden(value));
  }

  /** What an object passes on without listing it: an error's text, or a model's private fields. */
  function scanHidden(value: { toJSON?: unknown }): DenyReason | undefined {
    if (value instanceof Error) {
      return (
        scanChild("message", value.message, undefined) ?? scanChild("cause", value.cause, undefined)
      );
    }
    const json: unknown = typeof value.toJSON === "function" ? value.toJSON() : value;
    if (json === value) {
      return undefined;
    }
    // A copy such as `{ ...this }` may have `toJSON` too, which `JSON.stringify` does not call
    // again.
    const isCopy = isRecord(json) && json.toJSON === value.toJSON;
    return scanChild("toJSON", isCopy ? { ...json, toJSON: undefined } : json, undefined);
  }

  function scanCommandLine(words: readonly unknown[]): DenyReason | undefined {
    const found = findPasswordArgument(words, program);
    return found && describeLeak(found.pattern, `[${found.index}]`);
  }

  function scanItems(items: Iterable<unknown>): DenyReason | undefined {
    let index = 0;
    // A name comes just before its value in the entries of a map, and in a command line.
    let previous: unknown;
    for (const item of items) {
      const found = scanChild(index++, item, previous);
      if (found !== undefined) {
        return found;
      }
      previous = item;
    }
    return undefined;
  }

  function scanFields(fields: Record<string, unknown>): DenyReason | undefined {
    const command = fields.command ?? fields.cmd;
    for (const key of Object.keys(fields)) {
      program = command;
      const found = scanText(key, " (a key)") ?? scanChild(key, fields[key], key);
      if (found !== undefined) {
        return found;
      }
    }
    return undefined;
  }

  return scanValue(root);
}

/** The denial of what a scan could not look at. */
export function unscannable(limit: "size" | "depth" | "unparsed"): DenyReason {
  return { kind: "unscannable_arguments", limit };
}
