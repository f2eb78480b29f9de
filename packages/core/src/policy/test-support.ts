import { ConfigError } from "../errors.ts";
import type { CompileOptions } from "../model/model.ts";
import { compileSources } from "./compile.ts";

/** For tests: compiles the sections of a policy. */
export function compileSections(sections: object, options?: CompileOptions) {
  return compileSources([{ value: { version: 1, ...sections } }], options);
}

/** For tests: the problems that keep the sections of a policy from loading. */
export function findLoadProblems(
  sections: object,
  options?: CompileOptions,
): ConfigError["problems"] {
  try {
    compileSections(sections, options);
    return [];
  } catch (error) {
    if (error instanceof ConfigError) {
      return error.problems;
    }
    throw error;
  }
}
