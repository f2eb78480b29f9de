export { type Change, diffPolicies, isWidening } from "./diff/diff.ts";
export { lintPolicy, type Warning } from "./lint/lint.ts";
export { type Cell, capabilityCell, listRoleNames, methodCell, toolCell } from "./matrix.ts";
export { listRules, type Rule } from "./rules/catalogue.ts";
export { listToolNames } from "./tool-names.ts";
export { listLeaves, type Step, type Trace, traceDecision } from "./trace.ts";
