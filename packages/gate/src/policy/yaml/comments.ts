import { CST, Lexer } from "yaml";
import type { ReportProblem } from "./problem.ts";

const JSON_STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
/** Editors may show these as line breaks. In YAML 1.2 and JSON they are none. */
const FALSE_BREAK = /[\u0085\u2028\u2029]/;
/** One that is followed by nothing, or by another comment, hides nothing. */
const HIDING_BREAK = /[\u0085\u2028\u2029][ \t]*(?!\/\/)[^\s\u0085#]/;
const MARKERS = new Set<string>([CST.DOCUMENT, CST.FLOW_END, CST.SCALAR]);

/** Blanks the comments of JSON out, so that every position stays where it was. */
export function blankComments(json: string, report: ReportProblem): string {
  return json.replace(JSON_STRING_OR_COMMENT, (match, offset) => {
    if (match.startsWith("//")) {
      checkComment(match, offset, report);
    }
    return match.startsWith('"') ? match : match.replace(/[^\n]/g, " ");
  });
}

/** Reports each YAML comment that swallows what looks like the next line. */
export function checkComments(yaml: string, report: ReportProblem): void {
  if (!FALSE_BREAK.test(yaml)) {
    return;
  }
  let [offset, isScalar] = [0, false];
  for (const token of new Lexer().lex(yaml)) {
    if (!isScalar && token.startsWith("#")) {
      checkComment(token, offset, report);
    }
    if (isScalar || !MARKERS.has(token)) {
      offset += token.length;
    }
    isScalar = !isScalar && token === CST.SCALAR;
  }
}

function checkComment(comment: string, offset: number, report: ReportProblem): void {
  const at = comment.search(HIDING_BREAK);
  if (at < 0) {
    return;
  }
  const name = `U+${comment.charCodeAt(at).toString(16).padStart(4, "0")}`;
  report(offset + at, {
    message: `${name} looks like a line break but is none, so what follows it is still in the comment`,
    hint: "Replace it with a line break or a space.",
  });
}
