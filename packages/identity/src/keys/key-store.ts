import { withAbortableDeadline, withDeadline } from "../async.ts";
import { AuthenticationError } from "../errors.ts";
import type { Logger } from "../logger.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { describeFailure } from "./fetch-json.ts";
import { KeySet } from "./key-set.ts";
import { KeyLoader } from "./remote-keys.ts";

/** How long requests wait for a refresh while older keys could serve them. */
const REFRESH_WAIT_MS = 1000;
/** A fetch that ends this long after its deadline was not slow: the process stood still. */
const FROZEN_AFTER_MS = 1000;

const UNREACHABLE_ADVICE =
  "if the issuer has another name from here, as inside Docker, keep `issuer` and set `jwksUri` (OIDC_JWKS_URI)";

/** Keeps one issuer's keys current, with one fetch in flight and a cool-down between fetches. */
export class KeyStore {
  readonly keys: KeySet;
  readonly loader: KeyLoader;
  /** Until this time the keys serve without a look at the provider. */
  freshUntil = 0;
  readonly #settings: IssuerSettings;

  readonly #logger: Logger;
  #usableUntil = 0;
  #cooldownUntil = 0;
  #isFailing = false;
  #attempt:
    | { done: Promise<void>; doneOrSlow: Promise<void>; controller: AbortController }
    | undefined;

  constructor(settings: IssuerSettings, logger: Logger) {
    this.#settings = settings;
    this.#logger = logger;
    this.keys = new KeySet(settings, logger);
    this.loader = new KeyLoader(settings);
    if ((settings.jwks ?? settings.secret ?? settings.publicKey) !== undefined) {
      this.#cooldownUntil = Infinity;
      this.#isFailing = this.keys.isEmpty;
      this.freshUntil = this.keys.isEmpty ? 0 : Infinity;
    }
  }

  /**
   * Makes sure that there are keys to go by. Tells whether it waited for a whole fetch. Rejects if
   * there are none.
   */
  async ensure(): Promise<boolean> {
    const now = Date.now();
    if (now < this.freshUntil) {
      return false;
    }
    const attempt = this.#startFetch();
    if (now < this.#usableUntil) {
      if (!this.#isFailing) {
        await attempt?.doneOrSlow;
      }
      return false;
    }
    await attempt?.done;
    if (this.#isFailing) {
      throw new AuthenticationError("keys_unavailable");
    }
    return attempt !== undefined;
  }

  /**
   * Looks for a key that no known one stands in for. Rejects while the provider is down, as it may
   * have a new one.
   */
  async refreshForUnknownKey(hasJustFetched: boolean): Promise<void> {
    if (hasJustFetched) {
      this.#cooldownUntil = Math.max(
        this.#cooldownUntil,
        Date.now() + this.#settings.keys.cooldownMs,
      );
    } else {
      await this.#startFetch()?.done;
    }
    if (this.#isFailing) {
      throw new AuthenticationError("keys_unavailable");
    }
  }

  /** Ends a fetch in flight. */
  close(): void {
    this.#attempt?.controller.abort();
  }

  #startFetch() {
    if (this.#attempt === undefined && Date.now() >= this.#cooldownUntil) {
      const controller = new AbortController();
      const done = this.#fetch(controller).finally(() => {
        this.#attempt = undefined;
      });
      this.#attempt = {
        done,
        doneOrSlow: withDeadline(done, REFRESH_WAIT_MS).catch(() => {}),
        controller,
      };
    }
    return this.#attempt;
  }

  async #fetch(controller: AbortController): Promise<void> {
    const { issuer, keys: limits } = this.#settings;
    const isFirst = this.freshUntil === 0;
    try {
      if (!this.keys.replace(await this.#loadUnlessFrozen(controller.signal))) {
        throw new Error("the key set holds no usable signing key");
      }
      if (this.#isFailing) {
        this.#logger.info({ issuer }, "the issuer's keys can be fetched again");
      }
      this.#isFailing = false;
      this.freshUntil = Date.now() + limits.maxAgeMs;
      this.#usableUntil = this.freshUntil + limits.staleMs;
    } catch (error) {
      this.#isFailing = true;
      const outcome =
        Date.now() < this.#usableUntil ? "the last good keys serve for now" : "its tokens get 503";
      const fields = { issuer, problem: describeFailure(error) };
      const advice =
        isFirst && this.#settings.jwksUri === undefined ? `; ${UNREACHABLE_ADVICE}` : "";
      if (!controller.signal.aborted) {
        this.#logger.warn(fields, `the issuer's keys cannot be fetched; ${outcome}${advice}`);
      }
    }
    // The first load starts no cool-down, so that a rotation just after start-up loses no request.
    if (!isFirst || this.#isFailing) {
      this.#cooldownUntil = Date.now() + limits.cooldownMs;
    }
  }

  /**
   * Serverless platforms freeze a process between requests. A failure across a freeze says nothing
   * about the provider, and an answer may be old, so the keys are fetched once more.
   */
  async #loadUnlessFrozen(closed: AbortSignal) {
    const frozenAfter = Date.now() + this.#settings.keys.timeoutMs + FROZEN_AFTER_MS;
    const load = () =>
      withAbortableDeadline(
        (signal) => this.loader.load(signal),
        this.#settings.keys.timeoutMs,
        closed,
      );
    const first = load();
    await first.catch(() => {});
    return Date.now() > frozenAfter ? load() : first;
  }
}
