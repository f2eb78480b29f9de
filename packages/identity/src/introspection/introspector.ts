import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { andThen, type MaybePromise } from "../async.ts";
import { createWarn, type Warn } from "../diagnosis/warnings.ts";
import { type AuthenticationCode, AuthenticationError } from "../errors.ts";
import { describeFailure } from "../keys/fetch-json.ts";
import type { Logger } from "../logger.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import type { AcceptedToken } from "../tokens/acceptor.ts";
import type { IntrospectingIssuer, Issuer } from "../tokens/issuer.ts";
import { IntrospectionBudget } from "./budget.ts";
import { IntrospectionEndpoint } from "./endpoint.ts";

const MAX_REFUSALS = 10_000;
/** Issuers answer for refresh and ID tokens too, and say so in one of these. */
const KIND_MEMBERS = ["token_type", "token_use", "typ"];
const OTHER_KIND = /refresh|offline|^id([_-]?token)?$/i;

/** Accepts opaque tokens by asking their issuer (RFC 7662). */
export class Introspector {
  readonly #issuer: Issuer;
  readonly #endpoint: IntrospectionEndpoint;
  readonly #budget: IntrospectionBudget;
  readonly #warn: Warn;
  readonly #cacheMs: number;
  /** An entry outlives its answer, to show that the token is no junk. Junk has its own cache. */
  readonly #accepted: LRUCache<string, { token: AcceptedToken; freshUntil: number }> | undefined;
  readonly #refused = new LRUCache<string, { code: AuthenticationCode; freshUntil: number }>({
    max: MAX_REFUSALS,
  });
  readonly #inFlight = new Map<string, Promise<AcceptedToken>>();

  constructor(issuer: IntrospectingIssuer, logger: Logger, closed: AbortSignal) {
    const { settings } = issuer;
    const options = settings.introspection;
    this.#issuer = issuer;
    this.#endpoint = new IntrospectionEndpoint(settings, options, closed);
    this.#warn = createWarn(logger);
    this.#cacheMs = options.cacheMs;
    this.#accepted = settings.cache === false ? undefined : new LRUCache({ max: settings.cache });
    this.#budget = new IntrospectionBudget(() => {
      const message =
        "too many unknown tokens were inactive or went unanswered, so new ones get 503 for now";
      this.#warn("budget", { issuer: settings.issuer }, message);
    });
  }

  /** Synchronous while an answer is cached. A failure is a rejected promise. */
  authenticate(text: string): MaybePromise<AcceptedToken> {
    const { hooks } = this.#issuer.acceptor;
    return andThen(this.#lookUp(text), (token) => hooks.rejectIfRevoked(token));
  }

  /** Finds the endpoint ahead of the first token. Rejects if it cannot. */
  async ready(): Promise<void> {
    await this.#endpoint.findAddress().catch((error) => this.#failAsOutage(error));
  }

  /** Makes every token be asked about and mapped again. */
  expireAnswers(): void {
    for (const entry of this.#accepted?.values() ?? []) {
      entry.freshUntil = 0;
    }
  }

  #lookUp(text: string): MaybePromise<AcceptedToken> {
    const digest = createHash("sha256").update(text).digest("base64");
    const now = Date.now();
    const accepted = this.#accepted?.get(digest);
    if (accepted !== undefined && now < accepted.freshUntil) {
      return accepted.token;
    }
    const refused = this.#refused.get(digest);
    if (refused !== undefined && now < refused.freshUntil) {
      return Promise.reject(new AuthenticationError(refused.code));
    }
    let asking = this.#inFlight.get(digest);
    if (asking === undefined) {
      asking = this.#introspect(text, digest, accepted !== undefined).finally(() =>
        this.#inFlight.delete(digest),
      );
      this.#inFlight.set(digest, asking);
    }
    return asking;
  }

  async #introspect(text: string, digest: string, wasAccepted: boolean): Promise<AcceptedToken> {
    const { settings, acceptor, diagnosis } = this.#issuer;
    const askedAt = Date.now();
    const ask = () =>
      this.#endpoint
        .ask(text, askedAt + settings.keys.timeoutMs)
        .catch((error) => this.#failAsOutage(error));
    const answer = await (wasAccepted ? ask() : this.#budget.spend(ask));
    const freshUntil = askedAt + this.#cacheMs;
    try {
      const code = checkAnswer(answer, settings);
      if (code !== undefined) {
        throw new AuthenticationError(code);
      }
      const token = await acceptor.accept(toClaims(answer, settings));
      this.#accepted?.set(digest, {
        token,
        freshUntil: Math.min(freshUntil, token.expiresAt * 1000),
      });
      return token;
    } catch (error) {
      diagnosis.explainRefusal(error, answer);
      if (error instanceof AuthenticationError && !error.unavailable) {
        this.#accepted?.delete(digest);
        this.#refused.set(digest, { code: error.code, freshUntil });
      }
      throw error;
    }
  }

  #failAsOutage(error: unknown): never {
    const fields = { issuer: this.#issuer.settings.issuer, problem: describeFailure(error) };
    this.#warn("outage", fields, "the issuer cannot be asked about opaque tokens, so they get 503");
    throw new AuthenticationError("introspection_unavailable");
  }
}

/** What jose checks of a JWT, and what only an answer can say. */
function checkAnswer(answer: Claims, settings: IssuerSettings): AuthenticationCode | undefined {
  const { active, iss, exp, nbf, cnf, token_type: type } = answer;
  const now = Math.floor(Date.now() / 1000);
  const tolerance = settings.clockToleranceSeconds;
  if (active !== true) {
    return "token_inactive";
  }
  if (iss && !settings.issuerNames.some((name) => name === iss)) {
    return "unknown_issuer";
  }
  if (KIND_MEMBERS.some((member) => OTHER_KIND.test(String(answer[member])))) {
    return "wrong_token_type";
  }
  if (!cnf && String(type).toLowerCase() === "dpop") {
    return "bound_token";
  }
  if (typeof exp !== "number" || typeof (nbf ?? 0) !== "number") {
    return "invalid_claims";
  }
  if (exp <= now - tolerance) {
    return "token_expired";
  }
  return Number(nbf) > now + tolerance ? "token_not_yet_valid" : undefined;
}

/** The answer as a JWT would have it: with `iss`, and without the members that say nothing. */
function toClaims(answer: Claims, { issuer }: IssuerSettings): Claims {
  const present = Object.entries(answer).filter(([, value]) => value !== null);
  return { ...Object.fromEntries(present), iss: answer.iss || issuer };
}
