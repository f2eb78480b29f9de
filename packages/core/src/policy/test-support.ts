import { ConfigError } from "../errors.ts";
import { compileSources } from "./compile.ts";
import type { CompileOptions } from "./model.ts";

/** For tests: compiles the sections of a policy. */
export function policyOf(sections: object, options?: CompileOptions) {
  return compileSources([{ value: { version: 1, ...sections } }], options);
}

/** For tests: the problems that keep the sections of a policy from loading. */
export function problemsOf(sections: object, options?: CompileOptions): ConfigError["problems"] {
  try {
    policyOf(sections, options);
    return [];
  } catch (error) {
    if (error instanceof ConfigError) {
      return error.problems;
    }
    throw error;
  }
}
