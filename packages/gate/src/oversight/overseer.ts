import {
  type Decision,
  type DenyReason,
  groundsOf,
  type Identity,
  isIdentity,
  type Question,
  type Snapshot,
} from "@claimgate/core";
import type { Logger } from "@claimgate/identity";
import { type AuditRecord, type Finding, type PolicyAllow, recordOf } from "../audit/record.ts";
import type { AuditTrail } from "../audit/trail.ts";
import type { Limiters } from "../governance/limiters.ts";
import { appliesTo, runStep } from "../governance/steps.ts";
import type { RefusalReason } from "../guard/refusal.ts";
import type { Hooks } from "../hooks/hooks.ts";
import type { Case, Occasion } from "./case.ts";
import { RouteVisits } from "./route-visits.ts";

/** Denials that are about who is calling and where, which shadow mode still enforces. */
const BINDING = new Set(["unauthenticated", "invalid_question", "no_workspace", "wrong_workspace"]);
const NOTHING_PASSED: readonly PolicyAllow[] = Object.freeze([]);

/** The parts of a gate that follow the policy's decision. */
export interface Oversight {
  readonly limiters: Limiters;
  readonly hooks: Hooks;
  readonly trail: AuditTrail;
  readonly isShadow: boolean;
  readonly logger: Logger;
}

/** Takes the policy's decision through governance and hooks, and records the outcome. */
export class Overseer {
  readonly trail: AuditTrail;
  readonly isShadow: boolean;
  readonly routeVisits = new RouteVisits();
  readonly #parts: Oversight;
  readonly #hasOptions: boolean;

  constructor(parts: Oversight) {
    this.#parts = parts;
    this.trail = parts.trail;
    this.isShadow = parts.isShadow;
    this.#hasOptions = parts.hooks.count > 0 || parts.trail.isOn || parts.isShadow;
  }

  /** Whether the policy's decision is all there is, so that a guard can skip `review`. */
  isIdle({ model }: Snapshot): boolean {
    return !this.#hasOptions && model.governance.length === 0;
  }

  /** Whether a guard lets a request through. */
  admits({ allowed, reason }: Decision): boolean {
    return allowed || (this.isShadow && !BINDING.has(reason.kind));
  }

  /** The final decision. It is a promise only if a step or a hook has a say, and never rejects. */
  review(
    snapshot: Snapshot,
    identity: Identity | null | undefined,
    question: Question,
    decision: Decision,
    occasion: Occasion,
  ): Decision | Promise<Decision> {
    const caller = isIdentity(identity) ? identity : undefined;
    const startedAt = this.trail.isOn ? performance.now() : 0;
    const conclude = (final: Decision, passed: readonly PolicyAllow[]) => {
      const shadow = occasion.isGuard === true && !final.allowed && this.admits(final);
      const { allowed, reason, workspace, persona } = final;
      const finding = {
        allowed,
        reason,
        workspace,
        persona,
        identity: caller,
        question,
        occasion,
        passed,
        shadow,
      };
      this.#record(snapshot, finding, startedAt);
      return final;
    };
    const { governance } = snapshot.model;
    const { hooks } = this.#parts;
    if (!decision.allowed || caller === undefined || governance.length + hooks.count === 0) {
      return conclude(decision, NOTHING_PASSED);
    }
    const grounds = groundsOf(snapshot.model, caller, question);
    const isOwnToolCall =
      occasion.isGuard !== true && grounds.parts.some(({ tool }) => tool !== undefined);
    const turn = isOwnToolCall ? occasion.visit.nextToolCall() : 0;
    const matter = { snapshot, identity: caller, question, decision, grounds, occasion, turn };
    if (hooks.count === 0 && !governance.some((step) => appliesTo(step, matter))) {
      return conclude(decision, NOTHING_PASSED);
    }
    const passed: PolicyAllow[] = [];
    return this.#objection(matter, passed).then((reason) =>
      conclude(reason === undefined ? decision : { ...decision, allowed: false, reason }, passed),
    );
  }

  /** Records a refusal that no decision of the policy stands behind. */
  refused(
    snapshot: Snapshot,
    identity: Identity | undefined,
    reason: RefusalReason,
    occasion: Occasion,
  ): void {
    this.#record(
      snapshot,
      { allowed: false, reason, identity, occasion, passed: NOTHING_PASSED },
      performance.now(),
    );
  }

  async #objection(matter: Case, passed: PolicyAllow[]): Promise<DenyReason | undefined> {
    try {
      for (const step of matter.snapshot.model.governance) {
        if (!appliesTo(step, matter)) {
          continue;
        }
        const reason = await runStep(step, matter, this.#parts.limiters);
        if (reason !== undefined) {
          return reason;
        }
        passed.push({ kind: "policy_allow", policy: step.type });
      }
    } catch {
      return { kind: "invalid_question", problem: "reading the arguments threw an error" };
    }
    return this.#parts.hooks.objection(matter, passed);
  }

  #record(snapshot: Snapshot, finding: Finding, startedAt: number): void {
    if (!this.trail.isOn && !finding.shadow) {
      return;
    }
    let record: AuditRecord;
    try {
      record = recordOf(snapshot, finding);
    } catch {
      // A getter of the app's own question or identity threw, which `check` has answered with a denial.
      record = recordOf(snapshot, { ...finding, question: undefined, identity: undefined });
    }
    if (finding.shadow) {
      const { subject, workspace, reason } = record;
      this.#parts.logger.info(
        { subject, workspace, reason },
        "shadow mode let a denied request through",
      );
    }
    this.trail.write(record, startedAt);
  }
}
