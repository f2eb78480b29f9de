import { createHash } from "node:crypto";
import type { JWTPayload, JWTVerifyGetKey } from "jose";
import { EmbeddedJWK } from "jose/jwk/embedded";
import { calculateJwkThumbprint } from "jose/jwk/thumbprint";
import { jwtVerify } from "jose/jwt/verify";
import { createWarn, toLogText, type Warn } from "../diagnosis/warnings.ts";
import { AuthenticationError } from "../errors.ts";
import { describeFailure } from "../keys/fetch-json.ts";
import type { Logger } from "../logger.ts";
import { ASYMMETRIC_ALGORITHMS } from "../options/issuer-fields.ts";
import type { ReplayCacheOptions } from "../options/types.ts";
import { COMPACT_JWS } from "../tokens/verify.ts";
import { createReplayCache, type ReplayCache } from "./replay-cache.ts";

const MAX_PROOF_LENGTH = 8 * 1024;
/** How far a proof's `iat` may be from now, either way: it comes from the client's clock. */
const MAX_SKEW_SECONDS = 60;
/** A used proof is remembered a little longer, since the instances' clocks differ too. */
const REPLAY_MARGIN_SECONDS = 5;
const VERIFY_OPTIONS = {
  typ: "dpop+jwt",
  algorithms: [...ASYMMETRIC_ALGORITHMS],
  clockTolerance: MAX_SKEW_SECONDS,
};
const UNRESERVED = /[\w.~-]/;

/** A DPoP proof, and what it must fit. */
export interface ProofCheck {
  readonly proof: string;
  readonly token: string;
  /** Of the key that the token is bound to. */
  readonly thumbprint: string;
  readonly method: string;
  /** Each address that the client may have called: an origin and a path, with no query. */
  readonly urls: readonly string[];
}

/** Checks DPoP proofs as RFC 9449, 4.3 says, and lets each be used once. */
export class ProofChecker {
  readonly #recordUse: ReplayCache;
  readonly #warn: Warn;

  constructor(options: ReplayCacheOptions, logger: Logger) {
    this.#recordUse = createReplayCache(options);
    this.#warn = createWarn(logger);
  }

  /** Rejects with an `AuthenticationError` unless the proof is good and new. */
  async check({ proof, token, thumbprint, method, urls }: ProofCheck): Promise<void> {
    const { jti, iat, htm, htu, ath } = await this.#verify(proof, thumbprint);
    if (typeof jti !== "string" || jti === "" || ath !== hash(token) || htm !== method) {
      throw this.#refuse("it needs a `jti`, the token's hash as `ath` and the method as `htm`");
    }
    if (iat === undefined || Math.abs(Date.now() / 1000 - iat) > MAX_SKEW_SECONDS) {
      throw this.#refuse(
        `its \`iat\` is not within ${MAX_SKEW_SECONDS} seconds of this machine's clock`,
      );
    }
    const called = parseHtu(htu);
    if (!urls.some((url) => normalizeEscapes(url) === called)) {
      // Without the paths, which can hold secrets.
      const fields = {
        found: toLogText(getOrigin(called)),
        expected: urls.map((url) => toLogText(getOrigin(url))),
      };
      throw this.#refuse(
        "its `htu` is another origin or path; behind a proxy, set `publicUrl`",
        fields,
      );
    }
    const until = Math.ceil(iat) + MAX_SKEW_SECONDS + REPLAY_MARGIN_SECONDS;
    const isNew = await this.#recordUse(hash(`${thumbprint} ${jti}`), until).catch((error) => {
      const message = "DPoP proofs cannot be recorded, so their requests get 503";
      this.#warn("outage", { problem: describeFailure(error) }, message);
      throw new AuthenticationError("replay_cache_unavailable");
    });
    if (!isNew) {
      throw new AuthenticationError("replayed_dpop_proof");
    }
  }

  async #verify(proof: string, thumbprint: string): Promise<JWTPayload> {
    // The key is compared first, so that no time is spent on a signature by any other.
    const getKey: JWTVerifyGetKey = async (header, jws) => {
      if ((await calculateJwkThumbprint(header.jwk ?? {})) !== thumbprint) {
        throw new Error("another key");
      }
      return EmbeddedJWK(header, jws);
    };
    if (proof.length > MAX_PROOF_LENGTH || !COMPACT_JWS.test(proof)) {
      throw this.#refuse("the request needs one `DPoP` header, with a JWT of at most 8 KB");
    }
    try {
      return (await jwtVerify(proof, getKey, VERIFY_OPTIONS)).payload;
    } catch {
      throw this.#refuse("it is not a `dpop+jwt` signed with the key that the token is bound to");
    }
  }

  #refuse(problem: string, fields?: object): AuthenticationError {
    const code = "invalid_dpop_proof";
    this.#warn(problem, { code, ...fields }, `a DPoP proof was refused: ${problem}`);
    return new AuthenticationError(code);
  }
}

function hash(text: string): string {
  return createHash("sha256").update(text).digest("base64url");
}

/** The origin and path of an `htu`. A WebSocket's address counts as that of its handshake. */
function parseHtu(htu: unknown): string {
  if (typeof htu !== "string" || !URL.canParse(htu)) {
    return "";
  }
  const { origin, pathname } = new URL(htu);
  return normalizeEscapes(origin.replace(/^ws/, "http") + pathname);
}

/** RFC 3986, 6.2.2. Dot segments stay, since a router may not resolve them. */
function normalizeEscapes(url: string): string {
  return url.replace(/%[\da-f]{2}/gi, (escaped) => {
    const character = String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
    return UNRESERVED.test(character) ? character : escaped.toUpperCase();
  });
}

function getOrigin(url: string): string {
  return url.split("/", 3).join("/");
}
