import type { SigningKey } from "../keys/key-set.ts";
import type { AcceptedToken, TokenCaller } from "./acceptor.ts";

const BEARER_PREFIX = "Bearer ";
const HASHED_CHARACTERS = 8;
/** After so many evictions with no used token between them, tokens are taken to be used once. */
const SINGLE_USE_EVICTIONS = 1000;
/** How many of the latest tokens are kept whole even then. */
const KEPT_WHOLE = 128;

/** A JWT that passed every check. */
export interface CachedToken {
  text: string;
  /** The `Authorization` header that brought it, so that the next one need not be cut up. */
  header: string | undefined;
  /** Unset while only the text is kept. */
  token: AcceptedToken | undefined;
  /** Its caller, if it needs no proof. Repeated here, so that a hit reads one object less. */
  bearer: TokenCaller | undefined;
  readonly key: SigningKey;
  /** Its `exp`, in milliseconds. */
  readonly endsAt: number;
  /** Whether it was hit since eviction last passed it. */
  wasUsed: boolean;
}

/**
 * The end of the signature tells tokens apart, with or without a scheme before them. As a small
 * integer it is looked up with nothing to cut or allocate.
 */
function hashTail(text: string): number {
  let hash = 0;
  // The very last character is mostly padding.
  for (let at = text.length - 1 - HASHED_CHARACTERS; at < text.length - 1; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  }
  return hash >> 1;
}

/**
 * Recently used verified tokens. A hit needs the whole token to be equal. It evicts by the clock
 * algorithm, in which a hit only sets a flag, where an LRU list would be relinked.
 */
export class TokenCache {
  readonly #max: number;
  readonly #mayKeepTextOnly: boolean;
  readonly #byTail = new Map<number, CachedToken>();
  /** The keys of `#byTail`, in the order in which eviction visits them. */
  #ring: number[] = [];
  #hand = 0;
  #unusedInARow = 0;

  /** `canReadAgain` says whether a token's identity can be made again from its text. */
  constructor(max: number, canReadAgain: boolean) {
    this.#max = max;
    this.#mayKeepTextOnly = canReadAgain && max > KEPT_WHOLE;
  }

  get(text: string): CachedToken | undefined {
    const entry = this.#byTail.get(hashTail(text));
    if (entry === undefined || entry.text !== text) {
      return undefined;
    }
    entry.wasUsed = true;
    return entry;
  }

  /** The same for a whole `Authorization` header in its usual spelling. */
  getByHeader(header: string): CachedToken | undefined {
    const entry = this.#byTail.get(hashTail(header));
    if (entry === undefined || (entry.header !== header && !rememberHeader(entry, header))) {
      return undefined;
    }
    entry.wasUsed = true;
    return entry;
  }

  add(text: string, token: AcceptedToken, key: SigningKey): void {
    const tail = hashTail(text);
    if (!this.#byTail.has(tail)) {
      this.#ring[this.#ring.length < this.#max ? this.#ring.length : this.#evict()] = tail;
    }
    const endsAt = token.expiresAt * 1000;
    const bearer = findBearer(token);
    this.#byTail.set(tail, { text, header: undefined, token, bearer, key, endsAt, wasUsed: false });
    if (this.#mayKeepTextOnly && this.#unusedInARow >= SINGLE_USE_EVICTIONS) {
      this.#dropIdentity();
    }
  }

  clear(): void {
    this.#byTail.clear();
    this.#ring = [];
    this.#hand = 0;
    this.#unusedInARow = 0;
  }

  /**
   * Keeps only the text of a recent token that has not come back. The many small objects of all
   * these identities would cost the garbage collector more than making a few of them again.
   */
  #dropIdentity(): void {
    const place = (this.#hand + this.#max - KEPT_WHOLE - 1) % this.#max;
    const entry = this.#byTail.get(this.#ring[place] ?? 0);
    if (entry?.wasUsed === false) {
      entry.token = undefined;
      entry.bearer = undefined;
    }
  }

  /**
   * Drops the next token that was not hit since the last round, and gives its place in the ring.
   */
  #evict(): number {
    for (;;) {
      const place = this.#hand;
      this.#hand = (place + 1) % this.#max;
      const tail = this.#ring[place] ?? 0;
      const entry = this.#byTail.get(tail);
      if (!entry?.wasUsed) {
        this.#byTail.delete(tail);
        this.#unusedInARow++;
        return place;
      }
      entry.wasUsed = false;
      this.#unusedInARow = 0;
    }
  }
}

/** Makes a token whole again, of which only the text was kept. */
export function restoreToken(entry: CachedToken, token: AcceptedToken): AcceptedToken {
  entry.token = token;
  entry.bearer = findBearer(token);
  return token;
}

function findBearer({ isBearer, caller }: AcceptedToken): TokenCaller | undefined {
  return isBearer ? caller : undefined;
}

function rememberHeader(entry: CachedToken, header: string): boolean {
  const text = header.slice(BEARER_PREFIX.length);
  if (text !== entry.text || !header.startsWith(BEARER_PREFIX)) {
    return false;
  }
  // The slice shares the header's memory, so the token is not held twice.
  entry.text = text;
  entry.header = header;
  return true;
}
