import type { SigningKey } from "../keys/key-set.ts";
import type { AcceptedToken } from "./acceptor.ts";

const BEARER_PREFIX = "Bearer ";
const HASHED_CHARACTERS = 8;

/** A JWT that passed every check. */
export interface CachedToken {
  text: string;
  /** The `Authorization` header that brought it, so that the next one need not be cut up. */
  header: string | undefined;
  readonly token: AcceptedToken;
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
  readonly #byTail = new Map<number, CachedToken>();
  /** The keys of `#byTail`, in the order in which eviction visits them. */
  #ring: number[] = [];
  #hand = 0;

  constructor(max: number) {
    this.#max = max;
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
    this.#byTail.set(tail, { text, header: undefined, token, key, endsAt, wasUsed: false });
  }

  clear(): void {
    this.#byTail.clear();
    this.#ring = [];
    this.#hand = 0;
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
        return place;
      }
      entry.wasUsed = false;
    }
  }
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
