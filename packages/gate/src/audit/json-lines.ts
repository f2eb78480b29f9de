import { createWriteStream, openSync } from "node:fs";
import type { Writable } from "node:stream";
import { finished } from "node:stream/promises";
import { ConfigError } from "@claimgate/core";
import type { AuditSink } from "./trail.ts";

const MAX_BACKLOG_BYTES = 16 * 1024 * 1024;

/**
 * An audit sink that appends one line of JSON for each record to a file, or to a stream such as
 * `process.stdout`.
 *
 * @example
 * createGate({ policy, oidc, audit: jsonLines("audit.jsonl") });
 */
export function jsonLines(destination: string | URL | Writable): AuditSink {
  const isFile = typeof destination === "string" || destination instanceof URL;
  let stream = isFile ? openAtStart(destination) : destination;
  if (typeof stream?.write !== "function") {
    throw invalid("must be a path or a writable stream");
  }
  // Each write's own callback reports the failure.
  stream.on("error", () => {});

  const sink: AuditSink = (record) =>
    new Promise<void>((resolve, reject) => {
      if (isFile && !stream.writable) {
        stream = append(destination).on("error", () => {});
      }
      if (stream.writableLength > MAX_BACKLOG_BYTES) {
        throw new Error("the destination is too slow, so a record was dropped");
      }
      stream.write(`${JSON.stringify(record)}\n`, (error) => (error ? reject(error) : resolve()));
    });
  // A stream is the app's to end. A file is opened again by the next record, as another gate may
  // share the sink.
  if (isFile) {
    sink.flush = () => finished(stream.end()).catch(() => {});
  }
  return sink;
}

function append(path: string | URL): Writable {
  return createWriteStream(path, { fd: openSync(path, "a", 0o600) });
}

function openAtStart(path: string | URL): Writable {
  try {
    return append(path);
  } catch (error) {
    throw invalid(`cannot be opened: ${(error as Error).message}`);
  }
}

function invalid(message: string): ConfigError {
  return new ConfigError("invalid_options", [{ path: ["jsonLines"], message }]);
}
