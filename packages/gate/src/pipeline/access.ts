import {
  type Decision,
  type Filter,
  type Identity,
  isRecord,
  listPermissions,
  type Permissions,
  type PolicyNames,
  parseWorkspace,
  type Question,
} from "@claimgate/core";
import { type DecisionSource, RequestContext } from "../request/context.ts";
import { denied, RefusalError } from "../request/refusal.ts";
import type { RequestReader } from "../request/request-reader.ts";
import type { GateRuntime } from "../runtime.ts";
import { type Evaluation, listOwnFields, withFields } from "./evaluate.ts";
import { createDenial } from "./post-checks.ts";
import { logRefusal } from "./refusals.ts";
import type { RequestStates } from "./request-state.ts";
import { expandWord, type WorkspaceOf } from "./requirement.ts";
import { detectUnparsedBody } from "./unparsed-body.ts";

/** What a handler knows of a caller whom a guard admitted. */
export interface Access<Names extends PolicyNames = PolicyNames, Row = unknown> {
  readonly identity: Identity;
  /**
   * The workspace in which the request was decided. Query with this one, never with one from the
   * request.
   */
  readonly workspace: WorkspaceOf<Names>;
  /** The name of the caller's persona there. `gate.personaOf` gives the persona itself. */
  readonly persona: string | undefined;
  /** The decision that admitted the request. In shadow mode it may be a denial. */
  readonly decision: Decision;
  /** The row that the guard's `load` found. */
  readonly resource: Row;
  /**
   * Asks the policy a further question in this workspace. A question that names another is denied.
   */
  can(question: Question<Names>): boolean;
  /**
   * The same, but it is audited, and a denial throws the `RefusalError` that a guard would send.
   */
  assert(question: Question<Names>): void;
  /** The same with the reason, and through governance, hooks and audit. */
  authorize(question: Question<Names>): Promise<Decision>;
  /** Which rows of this workspace the caller may act on. */
  filter(question: Question<Names>): Filter;
  /** What the caller may do in this workspace, as JSON for `claimgate/client`. */
  permissions(): Permissions;
}

/** The pipeline that admitted a request. */
interface Origin<Request extends object> {
  readonly reader: RequestReader<Request>;
  readonly states: RequestStates<Request>;
}

/**
 * Stage 6. A caller, bound to the workspace in which they were admitted. Its functions work when
 * taken off it.
 */
export class GrantedAccess<Request extends object = object> implements Access {
  readonly identity: Identity;
  readonly workspace: string | undefined;
  readonly persona: string | undefined;
  readonly decision: Decision;
  readonly resource: unknown;
  readonly #runtime: GateRuntime;
  readonly #evaluation: Evaluation;
  readonly #origin: Origin<Request> | undefined;
  readonly #request: Request | undefined;

  constructor(
    runtime: GateRuntime,
    evaluation: Evaluation,
    origin?: Origin<Request>,
    request?: Request,
  ) {
    const { identity, target, decision, check, earlier } = evaluation;
    this.identity = identity;
    this.workspace = target;
    this.persona =
      check.field === false && earlier?.selected !== undefined
        ? runtime.snapshot.personaOf(identity, target)?.name
        : decision.persona;
    this.decision = decision;
    this.resource = findResource(evaluation);
    this.#runtime = runtime;
    this.#evaluation = evaluation;
    this.#origin = origin;
    this.#request = request;
    if (target === undefined && runtime.workspace.required) {
      Object.defineProperty(this, "workspace", { get: throwNoWorkspace, enumerable: false });
    }
  }

  /**
   * What stands behind an access that a guard made. A look-alike from a client's data gives
   * `undefined`.
   */
  static getOrigin(access: unknown) {
    if (!(access instanceof GrantedAccess)) {
      return undefined;
    }
    return {
      runtime: access.#runtime,
      identity: access.identity,
      workspace: access.#evaluation.target,
      describe: () => access.#describe(),
    };
  }

  readonly can = (question: Question): boolean => this.#check(question).allowed;

  readonly assert = (question: Question): void => {
    const runtime = this.#runtime;
    const { snapshot, postChecks } = runtime;
    const { identity } = this;
    const asked = this.#bind(question);
    const decision = postChecks.runWithoutWaiting(
      snapshot,
      identity,
      asked,
      this.#check(question),
      this.#describe(),
    );
    if (!decision.allowed) {
      throw new RefusalError(
        logRefusal(runtime, createDenial(runtime, identity, asked, decision.reason)),
      );
    }
  };

  readonly authorize = async (question: Question): Promise<Decision> => {
    const { snapshot, postChecks } = this.#runtime;
    const decision = this.#check(question);
    return postChecks.isDisabled(snapshot)
      ? decision
      : postChecks.run(snapshot, this.identity, this.#bind(question), decision, this.#describe());
  };

  readonly filter = (question: Question): Filter =>
    this.#findOtherWorkspace(question) === undefined
      ? this.#runtime.snapshot.filter(this.identity, this.#bind(question))
      : { kind: "never", workspace: this.#evaluation.target };

  readonly permissions = (): Permissions => {
    return listPermissions(
      this.#runtime.snapshot.model,
      this.identity,
      this.#evaluation.target,
      listOwnFields(this.#runtime, this.#evaluation),
    );
  };

  #check(question: Question): Decision {
    const other = this.#findOtherWorkspace(question);
    if (other === undefined) {
      return this.#runtime.snapshot.check(this.identity, this.#bind(question));
    }
    const reason = { kind: "wrong_workspace", workspace: other } as const;
    return { allowed: false, reason, workspace: this.#evaluation.target };
  }

  #findOtherWorkspace(question: Question): string | undefined {
    const named = isRecord(question) ? parseWorkspace(question.workspace) : undefined;
    return named === false || named === this.#evaluation.target ? undefined : named;
  }

  /** The question in this workspace. A malformed one stays as it is, for the policy to refuse. */
  #bind(question: Question): Question {
    const workspace = this.#evaluation.target;
    if (workspace === undefined || question === "public" || question === "optional") {
      return question;
    }
    if (typeof question === "string") {
      return withFields(this.#runtime, { ...expandWord(question), workspace }, this.#evaluation);
    }
    return isRecord(question) && parseWorkspace(question.workspace) !== false
      ? withFields(this.#runtime, { ...question, workspace }, this.#evaluation)
      : question;
  }

  /** The request as it is now, so that a secret scan reads the body that the handler has. */
  #describe(): DecisionSource {
    const origin = this.#origin;
    const request = this.#request;
    if (origin === undefined || request === undefined) {
      return { context: new RequestContext(), isGuard: false };
    }
    const unparsed = detectUnparsedBody(this.#runtime, origin.reader, request, undefined);
    return { ...origin.states.describe(request, unparsed), method: undefined, isGuard: false };
  }
}

function throwNoWorkspace(): never {
  throw new RefusalError(denied({ kind: "no_workspace" }));
}

function findResource(evaluation: Evaluation | undefined): object | undefined {
  return evaluation && (evaluation.resource ?? findResource(evaluation.earlier));
}
