import {
  type Decision,
  type DenyReason,
  type Identity,
  isRecord,
  type Question,
  type QuestionParts,
} from "@claimgate/core";
import { type Logger, Throttle, withDeadline } from "@claimgate/identity";
import type { PolicyAllow } from "../audit/record.ts";
import { type CheckInput, getTraceId } from "../request/context.ts";

const DEFAULT_TIMEOUT_MS = 2000;

/** What a hook is told of a question that the policy allowed. */
export interface HookInput {
  readonly identity: Identity;
  readonly question: Question;
  /** The policy's decision, with the target workspace. */
  readonly decision: Decision;
  /**
   * Every part that allowed: the question's own, its method's requirement, and the alternative
   * chosen in `anyOf`.
   */
  readonly parts: readonly QuestionParts[];
  /** The caller's roles that are active in the target. */
  readonly roles: readonly string[];
  readonly traceId: string;
  /** Aborted when the hook's time is up. */
  readonly signal: AbortSignal;
}

/** `true` or nothing passes. `false` denies, and the object also says why. */
export type HookAnswer =
  | boolean
  | undefined
  | {
      readonly allowed: boolean;
      readonly reason?: { readonly kind: string };
      readonly policy?: string;
    };

/**
 * A check that runs after the policy allows, and can only deny. One that throws or runs out of time
 * denies too.
 */
export interface Hook {
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` must fit.
  (input: HookInput): HookAnswer | void | PromiseLike<HookAnswer | void>;
  /** Default: 2000. */
  timeoutMs?: number;
}

/** A gate's hooks, in order. */
export class Hooks {
  readonly count: number;
  readonly #hooks: readonly Hook[];
  readonly #logger: Logger;
  readonly #throttle = new Throttle();

  constructor(hooks: readonly Hook[], logger: Logger) {
    this.count = hooks.length;
    this.#hooks = hooks;
    this.#logger = logger;
  }

  /** The first hook's reason to deny, if any. It never rejects. */
  async firstDenial(input: CheckInput, passed: PolicyAllow[]): Promise<DenyReason | undefined> {
    const { identity, question, matched, source } = input;
    const decision = Object.freeze({ ...input.decision });
    const hookInput = {
      identity,
      question,
      decision,
      ...matched,
      traceId: getTraceId(question, source),
    };
    for (const [index, hook] of this.#hooks.entries()) {
      const name = hook.name || `hooks[${index}]`;
      const controller = new AbortController();
      try {
        const answering = hook({ ...hookInput, signal: controller.signal });
        const reason = toDenyReason(
          await withDeadline(answering, hook.timeoutMs ?? DEFAULT_TIMEOUT_MS),
          name,
        );
        if (reason !== undefined) {
          return reason;
        }
      } catch (error) {
        controller.abort();
        this.#logFailure(name, error);
        return { kind: "hook_unavailable", hook: name };
      }
      passed.push({ kind: "policy_allow", policy: name });
    }
    return undefined;
  }

  #logFailure(hook: string, error: unknown): void {
    const suppressed = this.#throttle.pass(hook);
    // The message of the app's own error may quote claims or arguments.
    const problem =
      error instanceof HookFailure
        ? error.message
        : error instanceof Error
          ? error.name
          : typeof error;
    if (suppressed !== undefined) {
      this.#logger.error({ hook, problem, suppressed }, "a hook failed, so requests get 503");
    }
  }
}

/** A failure of a hook whose message is safe to log. */
export class HookFailure extends Error {}

function toDenyReason(answer: unknown, hook: string): DenyReason | undefined {
  if (answer === undefined || answer === true) {
    return undefined;
  }
  if (answer === false) {
    return { kind: "hook_deny", policy: hook };
  }
  if (!isRecord(answer) || typeof answer.allowed !== "boolean") {
    throw new HookFailure("it must give nothing, true, false or { allowed }");
  }
  if (answer.allowed) {
    return undefined;
  }
  const { reason, policy } = answer;
  return {
    kind: "hook_deny",
    policy: typeof policy === "string" ? policy : hook,
    ...(isRecord(reason) && { reason: { ...reason, kind: String(reason.kind) } }),
  };
}
