import { parseDocument } from "yaml";
import { type FileData, toData } from "./to-data.ts";

/** At most an eighth is added to the time that a good file takes. */
const HEAD_LENGTH = 32 * 1024;
const MIN_LENGTH = 8 * HEAD_LENGTH;

/**
 * Finds an alias bomb in the first lines of a large file, without parsing the rest. The limit at an
 * alias depends only on what is written before it, so the whole file would be refused at the same
 * place.
 */
export function precheckAliases(
  text: string,
  options: Parameters<typeof parseDocument>[1],
): FileData["aliasOverflow"] {
  if (text.length < MIN_LENGTH) {
    return undefined;
  }
  const head = text.slice(0, text.lastIndexOf("\n", HEAD_LENGTH) + 1).trimEnd();
  if (!head.includes("&") || !head.includes("*")) {
    return undefined;
  }
  const { contents, errors } = parseDocument(head, options);
  // A bracket or a quote that the cut leaves open is an error at the very end. Any other is the
  // full parse's to report.
  return errors.every(({ pos }) => pos[0] >= head.length)
    ? toData(contents, head, () => {}).aliasOverflow
    : undefined;
}
