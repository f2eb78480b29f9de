import * as z from "zod";
import { Diagnostics } from "../policy/report.ts";
import { compileNamePattern } from "./name-pattern.ts";

/** A name pattern in an option, compiled. */
export const namePatternSchema = z.string().transform((text, context) => {
  const report = new Diagnostics();
  const pattern = report.parse([], () => compileNamePattern(text));
  for (const { message, hint } of report.problems) {
    context.addIssue({ code: "custom", message, params: { hint } });
  }
  return pattern ?? z.NEVER;
});
