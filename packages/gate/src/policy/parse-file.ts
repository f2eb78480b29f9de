import { type Problem, snakeCase } from "@claimgate/core";
import { LineCounter, parseDocument, type YAMLError } from "yaml";
import { checkComments, withoutComments } from "./comments.ts";
import { earlyBomb } from "./early-bomb.ts";
import { droppedDeny } from "./merge-keys.ts";
import type { FileProblem } from "./read-text.ts";
import { type Data, QUOTE_THE_STAR, toData } from "./to-data.ts";

const MOST_PROBLEMS = 20;
const NO_DATA: Data = { value: undefined, offsets: new Map(), overrides: [], joins: 0 };
/**
 * What comes with text that was copied from a page, and for which the parser names only a symptom.
 */
const PASTED: readonly (readonly [RegExp, FileProblem])[] = [
  [
    /^```/m,
    { message: "the file holds a Markdown code fence", hint: "Remove the lines with ```." },
  ],
  [
    /^[^#\n:]{0,256}:\u00a0/m,
    { message: "a no-break space follows the colon", hint: "Retype it." },
  ],
];

/** A parsed YAML or JSON file. `value` is whole only if there is no problem. */
export interface ParsedFile {
  /** The data, with mappings as Maps. */
  readonly value: unknown;
  readonly problems: readonly Problem[];
  /** Whether `value`, whatever the problems, holds enough to be checked for more. */
  readonly isCheckable: boolean;
  /** Where a merge key drops a deny. That is good YAML, so it is no problem. */
  droppedDenies(): Problem[];
  /** The line and column of a place in the data, or of the nearest one above it. */
  locate(path: Problem["path"]): { line: number; column: number };
}

/** Parses a file's text. JSON goes through the YAML parser too, which knows where things stand. */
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
  const lineCounter = linesOf(text);
  const positionOf = (offset: number) => {
    const { line, col } = lineCounter.linePos(offset);
    return { line, column: col };
  };
  const placed = (offset: number, problem: FileProblem) => ({
    source: file,
    ...positionOf(offset),
    path: [],
    ...problem,
  });
  const problems: Problem[] = [];
  const complain = (offset: number, problem: FileProblem) => {
    if (problems.length < MOST_PROBLEMS) {
      problems.push(placed(offset, problem));
    }
  };

  function read(source: string): Data {
    const bomb = earlyBomb(source, options);
    if (bomb !== undefined) {
      return { ...NO_DATA, bomb };
    }
    if (!isJson) {
      checkComments(source, complain);
    }
    const { contents, errors, warnings } = parseDocument(source, options);
    for (const [form, problem] of errors.length > 0 ? PASTED : []) {
      const offset = source.search(form);
      if (offset >= 0) {
        complain(offset, problem);
      }
    }
    for (const error of [...errors, ...warnings]) {
      complain(error.pos[0], describe(error));
    }
    return problems.length === 0 ? toData(contents, source, complain) : NO_DATA;
  }

  let data = NO_DATA;
  try {
    data = read(isJson ? withoutComments(text, complain) : text);
  } catch (error) {
    if (!(error instanceof RangeError)) {
      throw error;
    }
    complain(0, { message: "the file nests too deeply" });
  }
  if (data.bomb !== undefined) {
    complain(...data.bomb);
  }
  if (data.value === null && problems.length === 0) {
    complain(0, { message: "the file is empty" });
  }
  return {
    value: data.value,
    problems,
    isCheckable: data.bomb === undefined && problems.length === data.joins,
    droppedDenies: () =>
      data.overrides.flatMap((override) => {
        const problem = droppedDeny(override);
        return problem === undefined ? [] : placed(override.offset, problem);
      }),
    locate: (path) => positionOf(offsetOf(data, path)),
  };
}

function linesOf(text: string): LineCounter {
  const lines = new LineCounter();
  lines.addNewLine(0);
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    lines.addNewLine(at + 1);
  }
  return lines;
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

const indexes = new WeakMap<unknown[], Map<string, number>>();

function indexOfName(list: unknown[], name: string): number | undefined {
  const namesOf = (item: unknown) => (item instanceof Map ? [...item.keys()] : [String(item)]);
  if (!indexes.has(list)) {
    indexes.set(list, new Map(list.flatMap((item, at) => namesOf(item).map((key) => [key, at]))));
  }
  return indexes.get(list)?.get(name);
}

function offsetOf({ value, offsets }: Data, path: Problem["path"]): number {
  let offset = 0;
  let holder = value;
  for (const step of path) {
    const key = holder instanceof Map && !holder.has(step) ? snakeCase(String(step)) : step;
    // A list of names, as `capabilities` may be, is looked into by name.
    const listed =
      Array.isArray(holder) && typeof key === "string" ? indexOfName(holder, key) : undefined;
    offset = offsets.get(holder)?.get(listed ?? key) ?? offset;
    holder =
      holder instanceof Map
        ? holder.get(key)
        : Array.isArray(holder)
          ? holder[Number(key)]
          : undefined;
  }
  return offset;
}
