import {
  type Decision,
  type Filter,
  type Identity,
  isRecord,
  type PolicyNames,
  parseWorkspace,
  type Question,
} from "@claimgate/core";
import type { RequestContext } from "../request/context.ts";
import type { GateRuntime } from "../runtime.ts";
import type { Evaluation } from "./evaluate.ts";
import { authorizeQuestion } from "./post-checks.ts";
import { expandWord } from "./requirement.ts";

/** What a handler knows of a caller whom a guard admitted. */
export interface Access<Names extends PolicyNames = PolicyNames> {
  readonly identity: Identity;
  /**
   * The workspace in which the request was decided. Query with this one, never with one from the
   * request.
   */
  readonly workspace: string | undefined;
  /** The name of the caller's persona there. `gate.personaOf` gives the persona itself. */
  readonly persona: string | undefined;
  /** The decision that admitted the request. In shadow mode it may be a denial. */
  readonly decision: Decision;
  /**
   * Asks the policy a further question in this workspace. A question that names another is denied.
   */
  can(question: Question<Names>): boolean;
  /** The same with the reason, and through governance, hooks and audit. */
  authorize(question: Question<Names>): Promise<Decision>;
  /** Which rows of this workspace the caller may act on. */
  filter(question: Question<Names>): Filter;
}

/**
 * Stage 6. A caller, bound to the workspace in which they were admitted. Its functions work when
 * taken off it.
 */
export class GrantedAccess implements Access {
  readonly identity: Identity;
  readonly workspace: string | undefined;
  readonly persona: string | undefined;
  readonly decision: Decision;
  readonly #runtime: GateRuntime;
  readonly #requestContext: RequestContext | undefined;

  constructor(
    runtime: GateRuntime,
    { identity, target, decision }: Evaluation,
    requestContext: RequestContext | undefined,
  ) {
    this.identity = identity;
    this.workspace = target;
    this.persona = decision.persona;
    this.decision = decision;
    this.#runtime = runtime;
    this.#requestContext = requestContext;
  }

  /**
   * What stands behind an access that a guard made. A look-alike from a client's data gives
   * `undefined`.
   */
  static getOrigin(
    access: unknown,
  ): { runtime: GateRuntime; requestContext: RequestContext | undefined } | undefined {
    return access instanceof GrantedAccess
      ? { runtime: access.#runtime, requestContext: access.#requestContext }
      : undefined;
  }

  /** The policy's decision on a question in this workspace. */
  static check(
    { identity, workspace }: Access,
    { snapshot }: GateRuntime,
    question: Question,
  ): Decision {
    const other = findOtherWorkspace(question, workspace);
    if (other === undefined) {
      return snapshot.check(identity, withWorkspace(question, workspace));
    }
    return { allowed: false, reason: { kind: "wrong_workspace", workspace: other }, workspace };
  }

  readonly can = (question: Question): boolean =>
    GrantedAccess.check(this, this.#runtime, question).allowed;

  readonly authorize = (question: Question): Promise<Decision> => {
    const decision = GrantedAccess.check(this, this.#runtime, question);
    return authorizeQuestion(
      this.#runtime,
      this.identity,
      withWorkspace(question, this.workspace),
      this.#requestContext,
      decision,
    );
  };

  readonly filter = (question: Question): Filter =>
    findOtherWorkspace(question, this.workspace) === undefined
      ? this.#runtime.snapshot.filter(this.identity, withWorkspace(question, this.workspace))
      : { kind: "never", workspace: this.workspace };
}

function findOtherWorkspace(question: Question, workspace: string | undefined): string | undefined {
  const named = isRecord(question) ? parseWorkspace(question.workspace) : undefined;
  return named === false || named === workspace ? undefined : named;
}

/** Leaves a malformed question as it is, for the policy to refuse. */
function withWorkspace(question: Question, workspace: string | undefined): Question {
  if (workspace === undefined || question === "public" || question === "optional") {
    return question;
  }
  if (typeof question === "string") {
    return { ...expandWord(question), workspace };
  }
  return isRecord(question) && parseWorkspace(question.workspace) !== false
    ? { ...question, workspace }
    : question;
}
