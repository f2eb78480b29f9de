import type { Problem } from "../errors.ts";
import { mergeDocuments } from "./merge.ts";
import { compileModel } from "./model.ts";
import { Diagnostics } from "./report.ts";
import type { PolicyDocument } from "./schema.ts";
import { createSnapshot, type Snapshot } from "./snapshot.ts";

/** Lays one more source over a compiled policy. With problems, the snapshot must not be served. */
export function extendSnapshot(
  base: Snapshot,
  source: PolicyDocument,
): { snapshot: Snapshot; problems: Problem[] } {
  const report = new Diagnostics();
  const document = mergeDocuments(base.document, source, report);
  const { workspaceField, functions } = base.model;
  const model = compileModel(
    document,
    { workspaceField, conditions: Object.fromEntries(functions) },
    report,
  );
  return { snapshot: createSnapshot(model, document), problems: report.problems };
}
