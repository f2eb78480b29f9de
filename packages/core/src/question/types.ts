/**
 * The names that a policy declares. A policy made with `definePolicy` narrows them to literal
 * types.
 */
export interface PolicyNames {
  capability: string;
  role: string;
}

/** What a question asks. Every part that is present must allow. */
export interface QuestionParts<Names extends PolicyNames = PolicyNames> {
  readonly authenticated?: true;
  /** An RPC method, decided by the requirement that the policy's `methods` give it. */
  readonly method?: string;
  readonly role?: Names["role"];
  /** The caller is one of the policy's `owners`. */
  readonly owner?: true;
  readonly persona?: string;
  readonly capability?: Names["capability"];
  readonly entity?: { readonly kind: string; readonly id: string };
  readonly tool?: string;
  readonly connection?: string;
  /** A call that the app is about to make to `connection`. */
  readonly route?: { readonly method: string; readonly path: string };
  /** At least one of these must allow. They share the outer question's context. */
  readonly anyOf?: readonly (QuestionWord<Names> | QuestionParts<Names>)[];
  readonly scopes?: readonly string[];
}

/** Where, and about what, a question is asked. */
export interface QuestionContext {
  /** The target. Left out, it is the caller's home. */
  readonly workspace?: string;
  /** The object acted on. Conditions read its own properties. */
  readonly resource?: object;
  readonly agent?: string;
  readonly channel?: string;
  readonly arguments?: unknown;
  readonly model?: string;
  readonly traceId?: string;
}

/** A question in one word: a keyword or a capability. */
export type QuestionWord<Names extends PolicyNames = PolicyNames> =
  "public" | "optional" | "authenticated" | Names["capability"];

/** A question in full: its parts and their context. */
export interface QuestionObject<Names extends PolicyNames = PolicyNames>
  extends QuestionParts<Names>,
    QuestionContext {}

/** Anything that `check`, `can` or a guard can be asked. */
export type Question<Names extends PolicyNames = PolicyNames> =
  QuestionWord<Names> | QuestionObject<Names>;
