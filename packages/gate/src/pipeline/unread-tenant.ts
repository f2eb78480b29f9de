import {
  findParametersAfterTenant,
  isListedAsNotTenant,
  looksLikeSlug,
  looksLikeTenant,
  mayNameTenant,
} from "../request/tenant-names.ts";
import type { GateRuntime } from "../runtime.ts";
import { type Evaluation, listFields } from "./evaluate.ts";
import type { AccessCheck } from "./requirement.ts";

/** What is known of the route when a requirement function gives its question. */
export interface MatchedRoute {
  readonly params?: unknown;
  readonly pattern?: string;
  readonly earlier?: Evaluation;
}

/**
 * What coverage checks at start-up, for a question that exists only at a request: a parameter that
 * may hold a tenant, and that no guard reads. Gives the reason to refuse, or logs a warning.
 */
export function checkUnreadTenant(
  { workspace: settings, strict, doubts }: GateRuntime,
  question: object,
  { field }: AccessCheck,
  { params, pattern = "", earlier }: MatchedRoute,
): string | undefined {
  const names = Object.keys(params ?? {});
  const fields = [field, ...listFields(earlier)];
  const hasResolve = settings.resolve !== undefined;
  const unread = names.filter(
    (name) =>
      !fields.includes(name) &&
      !isListedAsNotTenant(question, name) &&
      !(hasResolve && looksLikeSlug(name)),
  );
  const certain = hasResolve ? undefined : unread.find(looksLikeTenant);
  if (certain !== undefined) {
    return `the parameter :${certain} looks like a tenant's, so the question needs \`workspaceField\` or \`workspace\``;
  }
  const readsOwnField = names.some((name) => name !== settings.field && fields.includes(name));
  if (unread.length === 0 || readsOwnField) {
    return undefined;
  }
  const afterTenant = findParametersAfterTenant(pattern, settings.field);
  const probable = unread.find(
    (name) => afterTenant.includes(name) || mayNameTenant(name, settings.field),
  );
  if (probable === undefined) {
    return undefined;
  }
  const problem = `the parameter :${probable} probably holds a tenant, so a requirement function must give \`workspaceField\`, \`workspace\` or \`notTenant: "${probable}"\``;
  if (strict) {
    return problem;
  }
  doubts.warnOnce({ path: pattern }, problem);
  return undefined;
}
