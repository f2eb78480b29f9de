import type { Identity } from "@claimgate/core";
import { LRUCache } from "lru-cache";
import type { VerifiedClaims } from "./verify.ts";

/**
 * The end of the signature tells tokens apart, and as a number it is looked up with no text to cut,
 * hash or compare.
 */
function hashTail(text: string): number {
  let tail = 0;
  // Eight characters of base64url fit a safe integer. The very last one is mostly padding.
  for (let at = text.length - 9; at < text.length - 1; at++) {
    tail = tail * 80 + text.charCodeAt(at);
  }
  return tail;
}

/** A token that passed every check. */
export interface VerifiedToken extends VerifiedClaims {
  readonly text: string;
  readonly identity: Identity;
  /** Its `exp`, in milliseconds. */
  readonly endsAt: number;
}

/** The most recently used verified tokens. A hit needs the whole token to be equal. */
export class TokenCache {
  readonly #byTail: LRUCache<number, VerifiedToken>;

  constructor(max: number) {
    this.#byTail = new LRUCache({ max });
  }

  get(text: string): VerifiedToken | undefined {
    const verified = this.#byTail.get(hashTail(text));
    return verified?.text === text ? verified : undefined;
  }

  add(verified: VerifiedToken): void {
    this.#byTail.set(hashTail(verified.text), verified);
  }

  clear(): void {
    this.#byTail.clear();
  }
}
