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
  /** An MCP resource, decided by the persona's `resources`. */
  readonly resourceUri?: string;
  /** An MCP prompt, decided by the persona's `prompts`. */
  readonly prompt?: string;
  /** At least one of these must allow. They share the outer question's context. */
  readonly anyOf?: readonly (QuestionWord<Names> | QuestionParts<Names>)[];
  readonly scopes?: readonly string[];
  /** The token's `acr` claim is one of these. */
  readonly acr?: readonly string[];
  /** The caller signed in at most this many seconds ago, by the token's `auth_time`. */
  readonly maxAge?: number;
}

/** Where, and about what, a question is asked. */
export interface QuestionContext {
  /** The target. Left out, it is the caller's home. */
  readonly workspace?: string;
  /** The object acted on. Conditions read its own properties and its class's getters. */
  readonly resource?: object;
  readonly agent?: string;
  readonly channel?: string;
  /** One of the `groups` of `channel`. */
  readonly group?: string;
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

/**
 * Under this key a guard adds its route's `workspaceField`s to a question, so that the resource's
 * workspace is read under them too. No client data can spell a symbol.
 */
export const WORKSPACE_FIELDS = Symbol("claimgate.workspaceFields");

/** The context of a question that a guard has added to. */
export type RouteQuestionContext = QuestionContext & {
  readonly [WORKSPACE_FIELDS]?: readonly string[];
};
