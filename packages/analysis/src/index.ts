export { type Change, diffPolicies, isWidening } from "./diff/diff.ts";
export { lintPolicy } from "./lint/lint.ts";
export type { Warning } from "./lint/warning.ts";
export { formatCsvRow } from "./matrix/csv.ts";
export * from "./matrix/matrix.ts";
export { listToolNames } from "./matrix/tool-names.ts";
export { listRules, type Rule } from "./rules/catalogue.ts";
export { listLeaves, type Step, type Trace, traceDecision } from "./trace/trace.ts";
