export { toPlain } from "./policy-tests/format.ts";
export {
  compileDetached,
  type DetachedPolicy,
  listProblems,
  type PolicySettings,
} from "./policy-tests/load.ts";
export { readTestFile } from "./policy-tests/test-file.ts";
export * from "./public.ts";
