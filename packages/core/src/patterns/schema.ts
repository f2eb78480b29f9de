import * as z from "zod";
import { Diagnostics } from "../diagnostics.ts";
import { compileNamePattern } from "./name-pattern.ts";

/** A name pattern in an option, compiled. */
export const namePatternSchema = z.string().transform((text, context) => {
  const diagnostics = new Diagnostics();
  const pattern = diagnostics.parse([], () => compileNamePattern(text));
  for (const { message, hint } of diagnostics.problems) {
    context.addIssue({ code: "custom", message, params: { hint } });
  }
  return pattern ?? z.NEVER;
});
