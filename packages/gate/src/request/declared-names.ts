import { type DenyReason, isKeyword, type QuestionParts, type Snapshot } from "@claimgate/core";
import type { Logger } from "@claimgate/identity";

type Kind = "role" | "scope" | "capability";
type Name = `${Kind} ${string}`;

/**
 * Notices the names that a reload takes out of the policy. A name that the policy does not declare
 * is anyone's to use, so a guard that was written for the policy's must not accept it.
 */
export class DeclaredNames {
  readonly #logger: Logger;
  readonly #required = new Set<Name>();
  readonly #dropped = new Set<Name>();
  #declared: Set<Name>;

  constructor(policy: Snapshot, logger: Logger) {
    this.#logger = logger;
    this.#declared = listDeclared(policy);
  }

  /** Notes the names in a fixed requirement, to warn when one goes. */
  require(parts: QuestionParts): void {
    for (const [kind, name] of listNames(parts)) {
      this.#required.add(`${kind} ${name}`);
    }
  }

  /** Takes the policy that a reload brought. */
  update(policy: Snapshot): void {
    const declared = listDeclared(policy);
    for (const name of [...this.#declared].filter((each) => !declared.has(each))) {
      this.#dropped.add(name);
      if (this.#required.has(name)) {
        const message = `the policy no longer declares the ${name}, so every guard that names it denies`;
        this.#logger.warn({ name }, message);
      }
    }
    for (const name of declared) {
      this.#dropped.delete(name);
    }
    this.#declared = declared;
  }

  /** The reason to deny a fixed requirement that names something which is gone. */
  findDropped(parts: QuestionParts): DenyReason | undefined {
    if (this.#dropped.size === 0) {
      return undefined;
    }
    const [kind, name = ""] =
      listNames(parts).find(([kind, name]) => this.#dropped.has(`${kind} ${name}`)) ?? [];
    switch (kind) {
      case "role":
        return { kind: "missing_role", role: name };
      case "scope":
        return { kind: "missing_scope", scopes: [name] };
      case "capability":
        return { kind: "unknown_capability", capability: name };
      default:
        return undefined;
    }
  }
}

function listDeclared({ model }: Snapshot): Set<Name> {
  return new Set([
    ...Array.from(model.roles.declared.keys(), (name): Name => `role ${name}`),
    ...Array.from(model.scopes.keys(), (name): Name => `scope ${name}`),
    ...Array.from(model.capabilities.keys(), (name): Name => `capability ${name}`),
  ]);
}

function listNames(question: string | QuestionParts): [Kind, string][] {
  if (typeof question === "string") {
    return isKeyword(question) ? [] : [["capability", question]];
  }
  const { role, capability, scopes = [], anyOf = [] } = question;
  const names = anyOf.flatMap(listNames).concat(scopes.map((scope) => ["scope", scope]));
  if (role !== undefined) {
    names.push(["role", role]);
  }
  if (capability !== undefined) {
    names.push(["capability", capability]);
  }
  return names;
}
