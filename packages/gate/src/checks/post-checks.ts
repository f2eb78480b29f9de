import {
  type Decision,
  type DenyReason,
  findMatchedParts,
  type Identity,
  isIdentity,
  type Question,
  type Snapshot,
} from "@claimgate/core";
import type { Logger } from "@claimgate/identity";
import {
  type AuditInput,
  type AuditRecord,
  createRecord,
  type PolicyAllow,
} from "../audit/record.ts";
import type { AuditTrail } from "../audit/trail.ts";
import type { CheckInput, DecisionSource } from "../request/context.ts";
import { RequestContextRegistry } from "../request/context-registry.ts";
import type { RefusalReason } from "../request/refusal.ts";
import { appliesTo, runLocalStep, runStep } from "./governance.ts";
import type { Hooks } from "./hooks.ts";
import type { Limiters } from "./limiters.ts";

/** Denials that are about who is calling and where, which shadow mode still enforces. */
const ENFORCED_IN_SHADOW = new Set([
  "unauthenticated",
  "invalid_question",
  "no_workspace",
  "wrong_workspace",
]);
const UNREADABLE: DenyReason = {
  kind: "invalid_question",
  problem: "reading the arguments threw an error",
};
const NOTHING_PASSED: readonly PolicyAllow[] = Object.freeze([]);

/** The parts of a gate that follow the policy's decision. */
export interface PostCheckOptions {
  readonly limiters: Limiters;
  readonly hooks: Hooks;
  readonly trail: AuditTrail;
  readonly isShadow: boolean;
  readonly logger: Logger;
}

/** A question on its way to the audit trail. */
interface Asked {
  readonly snapshot: Snapshot;
  readonly identity: Identity | undefined;
  readonly question: Question;
  readonly source: DecisionSource;
  readonly startedAt: number;
}

/** Takes the policy's decision through governance and hooks, and records the outcome. */
export class PostChecks {
  readonly trail: AuditTrail;
  readonly isShadow: boolean;
  readonly contexts = new RequestContextRegistry();
  readonly #options: PostCheckOptions;
  readonly #hasOptions: boolean;

  constructor(options: PostCheckOptions) {
    this.#options = options;
    this.trail = options.trail;
    this.isShadow = options.isShadow;
    this.#hasOptions = options.hooks.count > 0 || options.trail.isOn || options.isShadow;
  }

  /** Whether the policy's decision is all there is, so that a guard can skip `run`. */
  isDisabled({ model }: Snapshot): boolean {
    return !this.#hasOptions && model.governance.length === 0;
  }

  /** Whether a guard lets a request through. */
  shouldAllow({ allowed, reason }: Decision): boolean {
    return allowed || (this.isShadow && !ENFORCED_IN_SHADOW.has(reason.kind));
  }

  /** The final decision. It is a promise only if a step or a hook has a say, and never rejects. */
  run(
    snapshot: Snapshot,
    identity: Identity | null | undefined,
    question: Question,
    decision: Decision,
    source: DecisionSource,
  ): Decision | Promise<Decision> {
    const startedAt = this.trail.isTimed ? performance.now() : 0;
    const caller = isIdentity(identity) ? identity : undefined;
    const asked = { snapshot, identity: caller, question, source, startedAt };
    const input = this.#createInput(asked, decision);
    if (input === undefined) {
      return this.#finish(asked, decision, NOTHING_PASSED);
    }
    const passed: PolicyAllow[] = [];
    return this.#firstDenial(input, passed).then((reason) =>
      this.#finish(asked, overrule(decision, reason), passed),
    );
  }

  /** As `run`, without the rate limits and hooks, for which a caller would have to wait. */
  runWithoutWaiting(
    snapshot: Snapshot,
    identity: Identity,
    question: Question,
    decision: Decision,
    source: DecisionSource,
  ): Decision {
    const asked = { snapshot, identity, question, source, startedAt: performance.now() };
    const input = this.#createInput(asked, decision);
    const passed: PolicyAllow[] = [];
    let reason: DenyReason | undefined;
    try {
      for (const step of input === undefined ? [] : snapshot.model.governance) {
        if (input === undefined || step.type === "rateLimit" || !appliesTo(step, input)) {
          continue;
        }
        reason = runLocalStep(step, input);
        if (reason !== undefined) {
          break;
        }
        passed.push({ kind: "policy_allow", policy: step.type });
      }
    } catch {
      reason = UNREADABLE;
    }
    return this.#finish(asked, overrule(decision, reason), passed);
  }

  /** What governance and hooks work on, unless none of them has a say. */
  #createInput(
    { snapshot, identity, question, source }: Asked,
    decision: Decision,
  ): CheckInput | undefined {
    const { governance } = snapshot.model;
    const { hooks } = this.#options;
    if (!decision.allowed || identity === undefined || governance.length + hooks.count === 0) {
      return undefined;
    }
    const matched = findMatchedParts(snapshot.model, identity, question);
    const isOwnToolCall =
      source.isGuard !== true && matched.parts.some(({ tool }) => tool !== undefined);
    const toolCallIndex = isOwnToolCall ? source.context.nextToolCall() : 0;
    const input = { snapshot, identity, question, decision, matched, source, toolCallIndex };
    return hooks.count > 0 || governance.some((step) => appliesTo(step, input)) ? input : undefined;
  }

  #finish(asked: Asked, decision: Decision, passed: readonly PolicyAllow[]): Decision {
    const { snapshot, identity, question, source, startedAt } = asked;
    const { allowed, reason, workspace, persona } = decision;
    const shadow = source.isGuard === true && !allowed && this.shouldAllow(decision);
    this.#record(
      snapshot,
      { allowed, reason, workspace, persona, identity, question, source, passed, shadow },
      startedAt,
    );
    return decision;
  }

  /** Records a refusal that no decision of the policy stands behind. */
  recordRefusal(
    snapshot: Snapshot,
    identity: Identity | undefined,
    reason: RefusalReason,
    source: DecisionSource,
    details?: Pick<AuditInput, "workspace" | "question">,
  ): void {
    this.#record(
      snapshot,
      { ...details, allowed: false, reason, identity, source, passed: NOTHING_PASSED },
      performance.now(),
    );
  }

  async #firstDenial(input: CheckInput, passed: PolicyAllow[]): Promise<DenyReason | undefined> {
    try {
      for (const step of input.snapshot.model.governance) {
        if (!appliesTo(step, input)) {
          continue;
        }
        const reason = await runStep(step, input, this.#options.limiters);
        if (reason !== undefined) {
          return reason;
        }
        passed.push({ kind: "policy_allow", policy: step.type });
      }
    } catch {
      return UNREADABLE;
    }
    return this.#options.hooks.firstDenial(input, passed);
  }

  #record(snapshot: Snapshot, outcome: AuditInput, startedAt: number): void {
    if (!this.trail.isOn && !outcome.shadow) {
      return;
    }
    let record: AuditRecord;
    try {
      record = createRecord(snapshot, outcome);
    } catch {
      // A getter of the app's own question or identity threw, which `check` has answered with a
      // denial.
      record = createRecord(snapshot, { ...outcome, question: undefined, identity: undefined });
    }
    if (outcome.shadow) {
      const { subject, workspace, reason } = record;
      this.#options.logger.info(
        { subject, workspace, reason },
        "shadow mode let a denied request through",
      );
    }
    this.trail.write(record, startedAt);
  }
}

function overrule(decision: Decision, reason: DenyReason | undefined): Decision {
  return reason === undefined ? decision : { ...decision, allowed: false, reason };
}
