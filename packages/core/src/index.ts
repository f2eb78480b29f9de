export type { Grant } from "./capabilities/compile.ts";
export { findGrant, findGrantIndex, passes } from "./capabilities/decide.ts";
export { parseGrant, parseRule } from "./capabilities/grant-syntax.ts";
export {
  type GrantIndex,
  indexGrants,
  indexTenantGrants,
  type ResolvedGrant,
} from "./capabilities/holders.ts";
export { byPriority, getOrInsert, reachable } from "./collections.ts";
export { compileCondition } from "./conditions/compile.ts";
export type { Expression, Operand } from "./conditions/syntax.ts";
export type { AllowReason, DenyReason, PartResult } from "./decision.ts";
export { cachedAllow } from "./decision.ts";
export { compileEntities } from "./entities/compile.ts";
export { type EntitySection, entitySchema, RULE_TARGETS } from "./entities/schema.ts";
export { describeProblem, formatPath } from "./errors.ts";
export type { GovernanceStep, SecretPattern } from "./governance/compile.ts";
export type { StepSection } from "./governance/schema.ts";
export { isIdentity } from "./identity.ts";
export type { MethodRule } from "./methods/compile.ts";
export { findMethodRule } from "./methods/compile.ts";
export { foldCase } from "./patterns/matcher.ts";
export { compileNamePattern, matchesName } from "./patterns/name-pattern.ts";
export { parsePattern } from "./patterns/parse.ts";
export { compilePatternList, type PatternList } from "./patterns/pattern-list.ts";
export { namePatternSchema } from "./patterns/schema.ts";
export { STAR, type Token } from "./patterns/tokens.ts";
export { NameIndex } from "./patterns/vocabulary.ts";
export { checkApiRoute, compileApiRoutes } from "./personas/api-routes.ts";
export { selectPersona } from "./personas/decide.ts";
export type { ApiRouteSection, PersonaSection } from "./personas/schema.ts";
export { personaSchema } from "./personas/schema.ts";
export { compileSources, type PolicySource } from "./policy/compile.ts";
export { extendSnapshot } from "./policy/extend.ts";
export type { CompileOptions, Model } from "./policy/model.ts";
export { parseSource } from "./policy/parse.ts";
export type { Path } from "./policy/report.ts";
export { Diagnostics } from "./policy/report.ts";
export { type PolicyDocument, policySchema } from "./policy/schema.ts";
export { createSnapshot, type Snapshot } from "./policy/snapshot.ts";
export type { EntityDefinition, PersonaDefinition } from "./policy/types.ts";
export * from "./public.ts";
export { canAccessWorkspace, createContext, type EvaluationContext } from "./question/asking.ts";
export { can, check } from "./question/check.ts";
export { RequiredNames } from "./question/demanded.ts";
export { findMatchedParts, type MatchedParts } from "./question/grounds.ts";
export { isKeyword, isOpen } from "./question/keywords.ts";
export { decideParts } from "./question/parts.ts";
export { isPart, PART_NAMES, validateQuestion } from "./question/shape.ts";
export type {
  QuestionContext,
  QuestionObject,
  QuestionParts,
  QuestionWord,
} from "./question/types.ts";
export { getMembership } from "./roles/active.ts";
export { decideRole } from "./roles/decide.ts";
export {
  findTemplate,
  getTenantGrants,
  resolveTenantRoleGrants,
  TENANT_GRANTS,
  type TenantGrants,
  type TenantRole,
} from "./roles/own.ts";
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
export { holdsScope } from "./scopes/decide.ts";
export { didYouMean } from "./suggest.ts";
export { GROUP_PREFIX } from "./tools/lists.ts";
export type { ToolLayerSection } from "./tools/schema.ts";
export {
  deepFreeze,
  isName,
  isRecord,
  MAX_NAME_LENGTH,
  ownProperty,
  parseWorkspace,
  valueAtDottedPath,
} from "./values.ts";
