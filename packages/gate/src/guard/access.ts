import {
  type Decision,
  type Filter,
  type Identity,
  isRecord,
  type PolicyNames,
  type Question,
  workspaceNamedBy,
} from "@claimgate/core";
import { authorize } from "../oversight/authorize.ts";
import type { Visit } from "../oversight/case.ts";
import type { GateRuntime } from "../runtime.ts";
import type { Admission } from "./admission.ts";
import { partsOf } from "./requirement.ts";

/** What a handler knows of a caller whom a guard admitted. */
export interface Access<Names extends PolicyNames = PolicyNames> {
  readonly identity: Identity;
  /** The workspace in which the request was decided. Query with this one, never with one from the request. */
  readonly workspace: string | undefined;
  /** The name of the caller's persona there. `gate.personaOf` gives the persona itself. */
  readonly persona: string | undefined;
  /** The decision that admitted the request. In shadow mode it may be a denial. */
  readonly decision: Decision;
  /** Asks the policy a further question in this workspace. A question that names another is denied. */
  can(question: Question<Names>): boolean;
  /** The same with the reason, and through governance, hooks and audit. */
  authorize(question: Question<Names>): Promise<Decision>;
  /** Which rows of this workspace the caller may act on. */
  filter(question: Question<Names>): Filter;
}

/** A caller, bound to the workspace in which they were admitted. Its functions work when taken off it. */
export class GrantedAccess implements Access {
  readonly identity: Identity;
  readonly workspace: string | undefined;
  readonly persona: string | undefined;
  readonly decision: Decision;
  readonly #runtime: GateRuntime;
  readonly #visit: Visit | undefined;

  constructor(
    runtime: GateRuntime,
    { identity, target, decision }: Admission,
    visit: Visit | undefined,
  ) {
    this.identity = identity;
    this.workspace = target;
    this.persona = decision.persona;
    this.decision = decision;
    this.#runtime = runtime;
    this.#visit = visit;
  }

  /** What stands behind an access that a guard made. A look-alike from a client's data gives `undefined`. */
  static originOf(access: unknown): { runtime: GateRuntime; visit: Visit | undefined } | undefined {
    return access instanceof GrantedAccess
      ? { runtime: access.#runtime, visit: access.#visit }
      : undefined;
  }

  /** The policy's decision on a question in this workspace. */
  static check(
    { identity, workspace }: Access,
    { snapshot }: GateRuntime,
    question: Question,
  ): Decision {
    const other = otherWorkspace(question, workspace);
    if (other === undefined) {
      return snapshot.check(identity, askedIn(question, workspace));
    }
    return { allowed: false, reason: { kind: "wrong_workspace", workspace: other }, workspace };
  }

  readonly can = (question: Question): boolean =>
    GrantedAccess.check(this, this.#runtime, question).allowed;

  readonly authorize = (question: Question): Promise<Decision> => {
    const decision = GrantedAccess.check(this, this.#runtime, question);
    return authorize(
      this.#runtime,
      this.identity,
      askedIn(question, this.workspace),
      this.#visit,
      decision,
    );
  };

  readonly filter = (question: Question): Filter =>
    otherWorkspace(question, this.workspace) === undefined
      ? this.#runtime.snapshot.filter(this.identity, askedIn(question, this.workspace))
      : { kind: "never", workspace: this.workspace };
}

function otherWorkspace(question: Question, workspace: string | undefined): string | undefined {
  const named = isRecord(question) ? workspaceNamedBy(question.workspace) : undefined;
  return named === false || named === workspace ? undefined : named;
}

/** Leaves a malformed question as it is, for the policy to refuse. */
function askedIn(question: Question, workspace: string | undefined): Question {
  if (workspace === undefined || question === "public" || question === "optional") {
    return question;
  }
  if (typeof question === "string") {
    return { ...partsOf(question), workspace };
  }
  return isRecord(question) && workspaceNamedBy(question.workspace) !== false
    ? { ...question, workspace }
    : question;
}
