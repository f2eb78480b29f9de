import {
  findMethodRule,
  isOpen,
  type MethodRule,
  type QuestionParts,
  type Snapshot,
} from "@claimgate/core";
import { toMethodRule } from "../rules/catalogue.ts";
import { splitQuestion } from "../trace/trace.ts";
import { createRoleGainFinder } from "./method-roles.ts";
import { EVERYONE, toRolePrincipal, uniteKeys, type Widening } from "./widening.ts";

/** The methods whose requirement is looser, and the roles that newly meet one. */
export function* findMethodWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const newlyMeeting = createRoleGainFinder(before, after);
  // Every method falls under the same entries as the longest key of either policy that fits it.
  for (const what of uniteKeys(after.document.methods, before.document.methods)) {
    const [was, is] = [findRuleByKey(before, what), findRuleByKey(after, what)];
    if (is === undefined) {
      continue;
    }
    const gain = { kind: "method", what } as const;
    const detail = `requirement: ${toMethodRule(after.document, is.key).text}`;
    if (was === undefined || !implies(is.question, was.question)) {
      const isCertain = was === undefined || implies(was.question, is.question);
      const isForAll = isOpen(is.question) || is.question === "authenticated";
      yield { ...gain, who: isForAll ? EVERYONE : { type: "callers" }, detail, isCertain };
      if (isForAll) {
        continue;
      }
    } else if (
      JSON.stringify(getWorkspaceSelection(was)) !== JSON.stringify(getWorkspaceSelection(is))
    ) {
      yield {
        ...gain,
        who: EVERYONE,
        detail: "it finds its workspace in another way",
        isCertain: false,
      };
    }
    for (const { name, needs } of newlyMeeting(was, is)) {
      const detail = needs.length > 0 ? `with ${needs.join("; ")}` : undefined;
      yield { ...gain, who: toRolePrincipal(name), detail, isCertain: true };
    }
  }
}

function findRuleByKey({ model }: Snapshot, key: string): MethodRule | undefined {
  return key.endsWith("*")
    ? model.methods.prefixes.first(key.slice(0, -1))
    : findMethodRule(model.methods, key);
}

function getWorkspaceSelection({ workspaceField, workspaceFrom }: MethodRule) {
  return [workspaceField, workspaceFrom?.toSorted()];
}

/**
 * Whether whoever meets one requirement meets another, under the same policy and as far as their
 * form shows.
 */
function implies(strict: string | QuestionParts, loose: string | QuestionParts): boolean {
  if (isOpen(strict) || isOpen(loose)) {
    return isOpen(loose);
  }
  const held = splitIntoAtoms(strict);
  const keys = new Set(held.map((atom) => JSON.stringify(atom)));
  const isMet = (atom: QuestionParts) =>
    keys.has(JSON.stringify(atom)) ||
    held.some((other) => isStricterLogin(other, atom)) ||
    atom.anyOf?.some((alternative) => implies(strict, alternative)) ||
    held.some(({ anyOf }) => anyOf?.every((alternative) => implies(alternative, atom)));
  return splitIntoAtoms(loose).every(isMet);
}

function isStricterLogin(strict: QuestionParts, { acr, maxAge }: QuestionParts): boolean {
  if (maxAge !== undefined) {
    return strict.maxAge !== undefined && strict.maxAge <= maxAge;
  }
  return acr !== undefined && strict.acr?.every((value) => acr.includes(value)) === true;
}

function splitIntoAtoms(question: string | QuestionParts): QuestionParts[] {
  return splitQuestion(question).flatMap((part) => {
    if (typeof part === "string" || part.authenticated) {
      return [];
    }
    return part.scopes?.map((scope) => ({ scopes: [scope] })) ?? [part];
  });
}
