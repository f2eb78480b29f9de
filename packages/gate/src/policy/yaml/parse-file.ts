import type { Problem } from "@claimgate/core";
import { parseDocument, type YAMLError } from "yaml";
import { blankComments, checkComments } from "./comments.ts";
import { createPositionFinder, findOffset, type ParsedFile } from "./locate.ts";
import { findDroppedDeny } from "./merge-keys.ts";
import { precheckAliases } from "./precheck-aliases.ts";
import type { FileProblem } from "./problem.ts";
import { type FileData, QUOTE_THE_STAR, toData } from "./to-data.ts";

const MAX_PROBLEMS = 20;
const NO_DATA: FileData = { value: undefined, offsets: new Map(), overrides: [], joins: 0 };
/**
 * What comes with text that was copied from a page, and for which the parser names only a symptom.
 */
const PASTE_MISTAKES: readonly (readonly [RegExp, FileProblem])[] = [
  [
    /^```/m,
    { message: "the file holds a Markdown code fence", hint: "Remove the lines with ```." },
  ],
  [
    /^[^#\n:]{0,256}:\u00a0/m,
    { message: "a no-break space follows the colon", hint: "Retype it." },
  ],
];

/** Parses a file's text. It takes JSON too, with comments, and says where a mistake stands. */
export function parseFile(file: string, text: string): ParsedFile {
  const isJson = /\.jsonc?$/i.test(file);
  const schema = isJson ? "json" : "core";
  const options = {
    schema,
    prettyErrors: false,
    uniqueKeys: false,
    merge: false,
    resolveKnownTags: false,
  };
  const toPosition = createPositionFinder(text);
  const locateProblem = (offset: number, problem: FileProblem) => ({
    source: file,
    ...toPosition(offset),
    path: [],
    ...problem,
  });
  const problems: Problem[] = [];
  const report = (offset: number, problem: FileProblem) => {
    if (problems.length < MAX_PROBLEMS) {
      problems.push(locateProblem(offset, problem));
    }
  };

  function read(source: string): FileData {
    const aliasOverflow = precheckAliases(source, options);
    if (aliasOverflow !== undefined) {
      return { ...NO_DATA, aliasOverflow };
    }
    if (!isJson) {
      checkComments(source, report);
    }
    const { contents, errors, warnings } = parseDocument(source, options);
    for (const [form, problem] of errors.length > 0 ? PASTE_MISTAKES : []) {
      const offset = source.search(form);
      if (offset >= 0) {
        report(offset, problem);
      }
    }
    for (const error of [...errors, ...warnings]) {
      report(error.pos[0], describe(error));
    }
    return problems.length === 0 ? toData(contents, source, report) : NO_DATA;
  }

  let data = NO_DATA;
  try {
    data = read(isJson ? blankComments(text, report) : text);
  } catch (error) {
    if (!(error instanceof RangeError)) {
      throw error;
    }
    report(0, { message: "the file nests too deeply" });
  }
  if (data.aliasOverflow !== undefined) {
    report(...data.aliasOverflow);
  }
  if (data.value === null && problems.length === 0) {
    report(0, { message: "the file is empty" });
  }
  return {
    value: data.value,
    problems,
    isCheckable: data.aliasOverflow === undefined && problems.length === data.joins,
    droppedDenies: () =>
      data.overrides
        .map((override) => {
          const problem = findDroppedDeny(override);
          return problem && locateProblem(override.offset, problem);
        })
        .filter((problem) => problem !== undefined),
    locate: (path) => toPosition(findOffset(data, path)),
  };
}

function describe({ code, message }: YAMLError): FileProblem {
  switch (code) {
    case "TAB_AS_INDENT":
      return { message: "a tab is used to indent", hint: "Indent with spaces." };
    case "MULTIPLE_DOCS":
      return {
        message: "the file holds several YAML documents",
        hint: "Keep one, and list several files instead.",
      };
    case "BAD_ALIAS":
      return { message: "an unquoted * or & starts an alias or an anchor", hint: QUOTE_THE_STAR };
    case "RESOURCE_EXHAUSTION":
      return { message: "the file nests too deeply" };
    default:
      return { message };
  }
}
