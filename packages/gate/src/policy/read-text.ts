import { isUtf8 } from "node:buffer";

import type { FileProblem } from "./yaml/problem.ts";

const MAX_FILE_BYTES = 20 * 1024 * 1024;
const SAVE_AS_UTF8 = "Save the file as UTF-8.";

/**
 * Reads a file as UTF-8 or UTF-16, without its byte-order mark and with every line ending as `\n`.
 */
export async function readText(file: string): Promise<string | FileProblem> {
  try {
    const bytes = await readBounded(file);
    if (bytes === undefined) {
      return { message: "the file is larger than 20 MB", hint: "Split it into several." };
    }
    const text = decodeText(bytes);
    // The YAML parser takes a lone CR for text, so a comment would swallow the lines after it.
    return typeof text === "string" ? text.replace(/\r\n?/g, "\n") : text;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") {
      return {
        message: "there is no such file",
        hint: `A relative path starts at ${process.cwd()}.`,
      };
    }
    return { message: `cannot be read: ${message}` };
  }
}

/** A pipe has no size to ask for, so the read is bounded too. */
async function readBounded(file: string): Promise<Buffer | undefined> {
  // Loaded on demand, since some runtimes have no files.
  const { open } = await import("node:fs/promises");
  const handle = await open(file);
  try {
    if ((await handle.stat()).size > MAX_FILE_BYTES) {
      return undefined;
    }
    const chunks: Buffer[] = await handle
      .createReadStream({ end: MAX_FILE_BYTES, autoClose: false })
      .toArray();
    const bytes = Buffer.concat(chunks);
    return bytes.length > MAX_FILE_BYTES ? undefined : bytes;
  } finally {
    await handle.close();
  }
}

/** Bytes as text, or why they are none. */
export function decodeText(bytes: Buffer): string | FileProblem {
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8") {
      return { message: "the file is not valid UTF-16", hint: SAVE_AS_UTF8 };
    }
    const line =
      bytes
        .toString("latin1")
        .split(/\r\n?|\n/)
        .findIndex((each) => !isUtf8(Buffer.from(each, "latin1"))) + 1;
    return {
      line,
      column: 1,
      message: "this line holds bytes that are not valid UTF-8",
      hint: SAVE_AS_UTF8,
    };
  }
  const zero = text.indexOf("\0");
  if (zero < 0) {
    return text.replace(/^\uFEFF+/, "");
  }
  return {
    line: text.slice(0, zero).split("\n").length,
    column: 1,
    message: "the file holds a NUL byte",
    hint: SAVE_AS_UTF8,
  };
}

/**
 * Without a byte-order mark, UTF-16 shows in the zero byte of its first character, as in YAML 1.2,
 * section 5.2.
 */
export function detectEncoding([first, second]: Buffer): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xfe && second === 0xff) || first === 0) {
    return "utf-16be";
  }
  return (first === 0xff && second === 0xfe) || second === 0 ? "utf-16le" : "utf-8";
}
