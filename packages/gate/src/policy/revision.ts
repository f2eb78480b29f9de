import { createHash } from "node:crypto";
import type { Snapshot } from "@claimgate/core";

const revisions = new WeakMap<Snapshot, string>();

/**
 * A short hash of what a policy says. Comments and layout do not change it, and every instance gets
 * the same.
 */
export function getRevision(snapshot: Snapshot): string {
  let revision = revisions.get(snapshot);
  if (revision === undefined) {
    const text = JSON.stringify(snapshot.document, (_, value) =>
      value instanceof Map ? [...value] : value,
    );
    revision = createHash("sha256").update(text).digest("hex").slice(0, 16);
    revisions.set(snapshot, revision);
  }
  return revision;
}
