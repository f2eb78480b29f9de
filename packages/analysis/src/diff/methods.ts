import {
  findMethodRule,
  isOpen,
  type MethodRule,
  type QuestionParts,
  type Snapshot,
} from "@claimgate/core";
import { methodRule } from "../rules/catalogue.ts";
import { partsOf } from "../trace.ts";
import { roleGainFinder } from "./method-roles.ts";
import { EVERYONE, keysOf, role, type Widening } from "./widening.ts";

/** The methods whose requirement is looser, and the roles that newly meet one. */
export function* methodWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const newlyMeeting = roleGainFinder(before, after);
  // Every method falls under the same entries as the longest key of either policy that fits it.
  for (const what of keysOf(after.document.methods, before.document.methods)) {
    const [was, is] = [ruleUnder(before, what), ruleUnder(after, what)];
    if (is === undefined) {
      continue;
    }
    const gain = { kind: "method", what } as const;
    const detail = `requirement: ${methodRule(after.document, is.key).text}`;
    if (was === undefined || !implies(is.question, was.question)) {
      const isCertain = was === undefined || implies(was.question, is.question);
      const isForAll = isOpen(is.question) || is.question === "authenticated";
      yield { ...gain, who: isForAll ? EVERYONE : { type: "callers" }, detail, isCertain };
      if (isForAll) {
        continue;
      }
    } else if (JSON.stringify(selectionOf(was)) !== JSON.stringify(selectionOf(is))) {
      yield {
        ...gain,
        who: EVERYONE,
        detail: "it finds its workspace in another way",
        isCertain: false,
      };
    }
    for (const { name, needs } of newlyMeeting(was, is)) {
      const detail = needs.length > 0 ? `with ${needs.join("; ")}` : undefined;
      yield { ...gain, who: role(name), detail, isCertain: true };
    }
  }
}

function ruleUnder({ model }: Snapshot, key: string): MethodRule | undefined {
  return key.endsWith("*")
    ? model.methods.prefixes.first(key.slice(0, -1))
    : findMethodRule(model.methods, key);
}

function selectionOf({ workspaceField, workspaceFrom }: MethodRule) {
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
  const held = atomsOf(strict);
  const keys = new Set(held.map((atom) => JSON.stringify(atom)));
  const isMet = (atom: QuestionParts) =>
    keys.has(JSON.stringify(atom)) ||
    atom.anyOf?.some((alternative) => implies(strict, alternative)) ||
    held.some(({ anyOf }) => anyOf?.every((alternative) => implies(alternative, atom)));
  return atomsOf(loose).every(isMet);
}

function atomsOf(question: string | QuestionParts): QuestionParts[] {
  return partsOf(question).flatMap((part) => {
    if (typeof part === "string" || part.authenticated) {
      return [];
    }
    return part.scopes?.map((scope) => ({ scopes: [scope] })) ?? [part];
  });
}
