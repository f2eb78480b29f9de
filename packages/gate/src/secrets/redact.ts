import {
  isKeyword,
  isRecord,
  MAX_NAME_LENGTH,
  ownProperty,
  type Question,
  type QuestionObject,
  type QuestionParts,
  type Snapshot,
} from "@claimgate/core";
import { findKnownSecret, findSecretByKey } from "./patterns.ts";

/** Only the reason that a hook gave can be this deep. */
const MAX_DEPTH = 64;
const REDACTED = "[redacted]";
const MAX_KNOWN_CLEAN = 4096;

type Fields = Record<string, unknown>;

/** A question as a record may hold it. */
export function toRecordedQuestion(question: Question | undefined): QuestionObject | undefined {
  if (typeof question === "string") {
    return isKeyword(question) ? { authenticated: true } : { capability: question };
  }
  if (!isRecord(question)) {
    return undefined;
  }
  const { arguments: _arguments, resource, ...rest } = question as QuestionObject;
  const id = ownProperty(resource, "id");
  const kept = withoutQueries(rest);
  if (resource === undefined || resource === null) {
    return kept;
  }
  return { ...kept, resource: typeof id === "string" || typeof id === "number" ? { id } : {} };
}

/**
 * A deep copy in which each text or key that looks like a secret is blanked, since callers choose
 * many of the names in a question and its reason. With a policy, the `extra` patterns of its scans
 * count too.
 */
export function redactSecrets<Value>(root: Value, snapshot?: Snapshot): Value {
  return copy(root, snapshot, []) as Value;
}

function copy(value: unknown, snapshot: Snapshot | undefined, above: object[]): unknown {
  if (typeof value === "string") {
    return isSecret(value, snapshot) ? REDACTED : value;
  }
  if (typeof value !== "object" || value === null) {
    return value;
  }
  if (above.length >= MAX_DEPTH || above.includes(value)) {
    return REDACTED;
  }
  above.push(value);
  const copied = Array.isArray(value)
    ? value.map((item) => copy(item, snapshot, above))
    : copyFields(value as Fields, snapshot, above);
  above.pop();
  return copied;
}

function copyFields(fields: Fields, snapshot: Snapshot | undefined, above: object[]): Fields {
  const copied: Fields = {};
  let index = 0;
  for (const key of Object.keys(fields)) {
    const value = fields[key];
    // Numbered, so that one blanked key does not overwrite another. Assigned, `__proto__` would set
    // the prototype.
    const name = isSecret(key, snapshot) || key === "__proto__" ? `${REDACTED} ${index}` : key;
    // Readers switch on a reason's kind, which no caller chooses.
    if (key === "kind" && above.length === 1) {
      copied.kind = value;
    } else {
      copied[name] =
        typeof value === "string" && findSecretByKey(key, value)
          ? REDACTED
          : copy(value, snapshot, above);
    }
    index++;
  }
  return copied;
}

/** Records repeat the same few names, and looking one up costs far less than scanning it. */
const knownClean = new Set<string>();

function isSecret(text: string, snapshot: Snapshot | undefined): boolean {
  if (!knownClean.has(text)) {
    if (findKnownSecret(text) !== undefined) {
      return true;
    }
    if (knownClean.size >= MAX_KNOWN_CLEAN) {
      knownClean.clear();
    }
    if (text.length <= MAX_NAME_LENGTH) {
      knownClean.add(text);
    }
  }
  for (const step of snapshot?.model.governance ?? []) {
    if (step.type === "secretScan" && step.extra.some(({ expression }) => expression.test(text))) {
      return true;
    }
  }
  return false;
}

function withoutQueries<Parts extends QuestionParts>(parts: Parts): Parts {
  const { route, anyOf } = parts;
  if (route === undefined && anyOf === undefined) {
    return parts;
  }
  return {
    ...parts,
    ...(route && { route: { method: route.method, path: route.path.split("?", 1)[0] } }),
    ...(anyOf && {
      anyOf: anyOf.map((other) => (typeof other === "string" ? other : withoutQueries(other))),
    }),
  };
}
