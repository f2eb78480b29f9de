import { Diagnostics } from "../diagnostics.ts";
import type { Problem } from "../errors.ts";
import { compileModel } from "../model/compile.ts";
import type { PolicyDocument } from "../model/schema.ts";
import type { Steps } from "../steps.ts";
import { mergeDocuments } from "./merge.ts";
import { createSnapshot, type Snapshot } from "./snapshot.ts";

/** Lays one more source over a compiled policy. With problems, the snapshot must not be served. */
export function* extendSnapshot(
  base: Snapshot,
  source: PolicyDocument,
): Steps<{ snapshot: Snapshot; problems: Problem[] }> {
  const diagnostics = new Diagnostics();
  const document = mergeDocuments(base.document, source, diagnostics);
  const { workspaceField, ofResource, strict, warn, now, functions } = base.model;
  const model = yield* compileModel(
    document,
    { workspaceField, ofResource, strict, warn, now, conditions: Object.fromEntries(functions) },
    diagnostics,
  );
  return { snapshot: createSnapshot(model, document), problems: diagnostics.problems };
}
