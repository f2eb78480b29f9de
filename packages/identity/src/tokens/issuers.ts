import type { CryptoKey } from "jose";
import { andThen, attempt, type MaybePromise } from "../async.ts";
import { Diagnosis } from "../diagnosis/diagnosis.ts";
import { AuthenticationError } from "../errors.ts";
import type { SigningKey } from "../keys/key-set.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import type { AcceptedToken, AcceptorContext, TokenCaller } from "./acceptor.ts";
import { Issuer } from "./issuer.ts";
import { readToken, type UnverifiedToken } from "./verify.ts";

const MAX_KNOWN_HEADERS = 256;
const LOOSE_CHARACTERS = [..."= \t\n\f\r"];

/** Who signed the earlier tokens with some JOSE header. */
interface Signer {
  readonly issuer: Issuer;
  readonly key: SigningKey;
  readonly cryptoKey: CryptoKey | Uint8Array;
}

const getJoseHeader = (text: string) => text.slice(0, text.indexOf("."));

/** jose overlooks padding and white space, with which one token could be spelled in many ways. */
const isLooselyEncoded = (text: string) => LOOSE_CHARACTERS.some((each) => text.includes(each));

/** All the issuers of a gate. It takes a JWT to the one that it names. */
export class Issuers {
  readonly all: readonly Issuer[];
  readonly #byName = new Map<unknown, Issuer>();
  readonly #diagnosis: Diagnosis;
  /**
   * The tokens of one key share their header, so a new one can go straight to jose and be read only
   * once. Only verified tokens add to this.
   */
  readonly #signers = new Map<string, Signer | "several">();

  constructor(list: readonly IssuerSettings[], context: Omit<AcceptorContext, "foreignPrefixes">) {
    this.all = list.map((settings) => {
      const others = list.filter((other) => other !== settings);
      const foreignPrefixes = others.flatMap((other) => other.subjectPrefix ?? []);
      return new Issuer(settings, { ...context, foreignPrefixes });
    });
    for (const issuer of this.all) {
      const { issuerNames, preset } = issuer.settings;
      const freeAliases = preset.issuerAliases?.filter((name) => !this.#byName.has(name)) ?? [];
      for (const name of [...issuerNames, ...freeAliases]) {
        this.#byName.set(name, issuer);
      }
    }
    this.#diagnosis = new Diagnosis(list, context.logger);
  }

  /** The caller of an `Authorization` header, if that can be told with nothing to wait for. */
  findByHeader(authorization: string): TokenCaller | undefined {
    for (const issuer of this.all) {
      const caller = issuer.findByHeader(authorization);
      if (caller !== undefined) {
        return caller;
      }
    }
    return undefined;
  }

  /** A token that passed before, or `undefined` if none is cached. */
  findCached(text: string): MaybePromise<AcceptedToken> | undefined {
    for (const issuer of this.all) {
      const cached = issuer.findCached(text);
      if (cached !== undefined) {
        return andThen(cached, (token) => token ?? this.verify(text));
      }
    }
    return undefined;
  }

  /** Verifies a JWT, applies its issuer's rules and caches it. */
  verify(text: string): Promise<AcceptedToken> {
    const signer = this.#signers.get(getJoseHeader(text));
    if (
      typeof signer !== "object" ||
      signer.key.withdrawn ||
      Date.now() >= signer.issuer.keyStore.freshUntil ||
      isLooselyEncoded(text)
    ) {
      return this.#readAndVerify(text);
    }
    // Whatever the guess does not settle goes the long way, which also finds the right error.
    const { issuer, key, cryptoKey } = signer;
    return issuer.verifier.verifyWithKey(text, cryptoKey).then(
      ({ payload }) =>
        this.#byName.get(payload.iss) === issuer
          ? this.#accept(issuer, text, payload, key)
          : this.#readAndVerify(text),
      () => this.#readAndVerify(text),
    );
  }

  async #readAndVerify(text: string): Promise<AcceptedToken> {
    const token = this.#read(text);
    const issuer = this.#byName.get(token.claims.iss);
    if (issuer === undefined) {
      this.#diagnosis.warnOfUnknownIssuer(token.claims.iss);
      throw new AuthenticationError("unknown_issuer");
    }
    const { claims, key, cryptoKey } = await issuer.verifier.verify(token).catch((error) => {
      issuer.diagnosis.explainRefusal(error, token.claims, token.alg);
      throw error;
    });
    // The issuer was chosen from another reading of the token than the verified one.
    if (claims.iss !== token.claims.iss) {
      throw new AuthenticationError("unknown_issuer");
    }
    this.#rememberSigner(getJoseHeader(text), { issuer, key, cryptoKey });
    return this.#accept(issuer, text, claims, key);
  }

  #read(text: string): UnverifiedToken {
    try {
      return readToken(text);
    } catch (error) {
      this.#diagnosis.warnOfMalformedToken(text);
      throw error;
    }
  }

  #accept(
    issuer: Issuer,
    text: string,
    claims: Claims,
    key: SigningKey,
  ): MaybePromise<AcceptedToken> {
    return attempt(
      () => issuer.accept(text, claims, key),
      (error) => {
        issuer.diagnosis.explainRefusal(error, claims);
        throw error;
      },
    );
  }

  #rememberSigner(header: string, signer: Signer): void {
    if (this.#signers.size >= MAX_KNOWN_HEADERS) {
      this.#signers.clear();
    }
    const earlier = this.#signers.get(header) ?? signer;
    const isSole = earlier !== "several" && (earlier.key === signer.key || earlier.key.withdrawn);
    this.#signers.set(header, isSole ? signer : "several");
  }
}
