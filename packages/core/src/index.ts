export type { Grant } from "./capabilities/grant-index.ts";
export {
  type GrantIndex,
  indexGrants,
  indexTenantGrants,
  type ResolvedGrant,
} from "./capabilities/grant-index.ts";
export { parseGrant, parseRule } from "./capabilities/grant-syntax.ts";
export {
  findTemplate,
  getTenantGrants,
  resolveTenantRoleGrants,
  TENANT_GRANTS,
  type TenantGrants,
  type TenantRole,
} from "./capabilities/tenant-grants.ts";
export { byPriority, getOrInsert, reachable } from "./collections.ts";
export { toTime } from "./conditions/compare.ts";
export { compileCondition } from "./conditions/compile.ts";
export type { Expression, Operand } from "./conditions/syntax.ts";
export type { AllowReason, DenyReason, PartResult } from "./decision.ts";
export { cachedAllow } from "./decision.ts";
export type { Path } from "./diagnostics.ts";
export { Diagnostics } from "./diagnostics.ts";
export type { Doubt } from "./doubts/doubt.ts";
export { findPolicyDoubts } from "./doubts/doubts.ts";
export { type EntitySection, entitySchema, RULE_TARGETS } from "./entities/schema.ts";
export { describeProblem, formatPath } from "./errors.ts";
export { findGrant, findGrantIndex, passes } from "./evaluator/capability.ts";
export type { StepUp } from "./evaluator/challenges.ts";
export { can, check } from "./evaluator/check.ts";
export { canAccessWorkspace, createContext, type EvaluationContext } from "./evaluator/context.ts";
export { decideEntity } from "./evaluator/entity.ts";
export { findMatchedParts, type MatchedParts } from "./evaluator/matched-parts.ts";
export { decideParts } from "./evaluator/parts.ts";
export { selectPersona } from "./evaluator/persona.ts";
export {
  isInWorkspace,
  type ResourceWorkspace,
  readResourceWorkspace,
} from "./evaluator/resource-workspace.ts";
export { decideRole } from "./evaluator/role.ts";

export type { GovernanceStep, SecretPattern } from "./governance/compile.ts";
export type { StepSection } from "./governance/schema.ts";
export { isIdentity } from "./identity.ts";
export type { MethodRule } from "./methods/compile.ts";
export { findMethodRule } from "./methods/compile.ts";
export type { CompileOptions, Model } from "./model/model.ts";
export { type PolicyDocument, policySchema } from "./model/schema.ts";
export { foldCase } from "./patterns/matcher.ts";
export { NameIndex } from "./patterns/name-index.ts";
export { compileNamePattern, matchesName } from "./patterns/name-pattern.ts";
export { parsePattern } from "./patterns/parse.ts";
export { compilePatternList, type PatternList } from "./patterns/pattern-list.ts";
export { namePatternSchema } from "./patterns/schema.ts";
export { STAR, type Token } from "./patterns/tokens.ts";
export { checkApiRoute, compileApiRoutes } from "./personas/api-routes.ts";
export type { CompiledPersona } from "./personas/compile.ts";
export type { ApiRouteSection, PersonaSection } from "./personas/schema.ts";
export { CONTENT_KINDS, type ContentKind, personaSchema } from "./personas/schema.ts";
export { compileSources, findSourcePath, type PolicySource } from "./policy/compile.ts";
export { extendSnapshot } from "./policy/extend.ts";
export { parseSource } from "./policy/parse.ts";
export { createSnapshot, type Snapshot } from "./policy/snapshot.ts";
export type { EntityDefinition, PersonaDefinition } from "./policy/types.ts";
export * from "./public.ts";
export { isKeyword, isOpen } from "./question/keywords.ts";
export { RequiredNames } from "./question/required-names.ts";
export { splitQuestion } from "./question/split.ts";
export type {
  QuestionContext,
  QuestionObject,
  QuestionParts,
  QuestionWord,
} from "./question/types.ts";
export { type RouteQuestionContext, WORKSPACE_FIELDS } from "./question/types.ts";
export { isPart, PART_NAMES, validateQuestion } from "./question/validate.ts";
export { getMembership } from "./roles/active.ts";
export {
  defaultEmpty,
  idList,
  idSchema,
  nullish,
  section,
  snakeCase,
  textSchema,
} from "./schema/fields.ts";
export { isPlain, listOf, namedMap, nameSchema, strictObject } from "./schema/kit.ts";
export { parseOrThrow, validate } from "./schema/validate.ts";
export * from "./sql/index.ts";
export { runSteps, type Steps } from "./steps.ts";
export { didYouMean } from "./suggest.ts";
export { GROUP_PREFIX } from "./tools/lists.ts";
export type { NamedLayerSection, ToolLayerSection } from "./tools/schema.ts";
export {
  deepFreeze,
  isName,
  isRecord,
  MAX_NAME_LENGTH,
  ownProperty,
  parseWorkspace,
  valueAtDottedPath,
} from "./values.ts";
