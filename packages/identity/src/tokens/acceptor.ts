import { deepFreeze, type Identity, isRecord } from "@claimgate/core";
import type { MaybePromise } from "../async.ts";
import {
  createIdentityMapper,
  type IdentityMapper,
  type MappingContext,
} from "../claims/identity-mapper.ts";
import { createClaimChecker } from "../claims/rules.ts";
import type { IssuerDiagnosis } from "../diagnosis/issuer-diagnosis.ts";
import { AuthenticationError } from "../errors.ts";
import type { Logger } from "../logger.ts";
import type { UsableKey } from "../options/jwk.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { ClaimHooks } from "./claim-hooks.ts";
import { isLogoutToken, isOtherType } from "./token-type.ts";

/** The ways of binding a token, other than DPoP's, that `cnf` can name. None of them is checked. */
const OTHER_BINDINGS = ["x5t#S256", "jwk", "jwe", "jku", "kid"];

/** The caller of a token. It is made once for each token, and shared by its requests. */
export class TokenCaller {
  readonly identity: Identity;
  /** What the gate has decided for this token. It is dropped from the cache with the token. */
  evaluations: unknown;

  constructor(identity: Identity) {
    this.identity = identity;
  }
}

/**
 * A token that passed its issuer's rules. How it was presented is still to be checked. It is a
 * class, since V8 makes a literal in the old generation for good once many from its place have
 * lasted, as they do while the cache fills.
 */
export class AcceptedToken {
  /** As the issuer gave them, before `mapClaims`. */
  readonly claims: Claims;
  readonly caller: TokenCaller;
  /** In seconds since 1970. */
  readonly expiresAt: number;
  /** The thumbprint of the key that it is bound to, if it is bound. */
  readonly thumbprint: string | undefined;
  /** Whether it is good without a proof. */
  readonly isBearer: boolean;
  readonly diagnosis: IssuerDiagnosis;

  constructor(fields: AcceptedToken) {
    this.claims = fields.claims;
    this.caller = fields.caller;
    this.expiresAt = fields.expiresAt;
    this.thumbprint = fields.thumbprint;
    this.isBearer = fields.isBearer;
    this.diagnosis = fields.diagnosis;
  }
}

/** What accepting tokens needs from outside one issuer's options. */
export interface AcceptorContext extends Omit<MappingContext, "reportUnusable"> {
  readonly logger: Logger;
  readonly strict: boolean;
}

/** Applies one issuer's rules to the claims of its tokens, be they signed or introspected. */
export class Acceptor {
  readonly hooks: ClaimHooks;
  readonly #settings: IssuerSettings;
  readonly #diagnosis: IssuerDiagnosis;
  readonly #isStrict: boolean;
  readonly #checkClaims: ReturnType<typeof createClaimChecker>;
  readonly #toIdentity: IdentityMapper;

  constructor(settings: IssuerSettings, diagnosis: IssuerDiagnosis, context: AcceptorContext) {
    this.hooks = new ClaimHooks(settings, context.logger);
    this.#settings = settings;
    this.#diagnosis = diagnosis;
    this.#isStrict = context.strict;
    this.#checkClaims = createClaimChecker(settings);
    this.#toIdentity = createIdentityMapper(settings, {
      ...context,
      reportUnusable: (part, path, value) => diagnosis.warnOfUnusableClaim(part, path, value),
    });
  }

  /** Checks and maps claims, or throws. `key` signed them; introspected claims have none. */
  accept(claims: Claims, key?: UsableKey): MaybePromise<AcceptedToken> {
    const thumbprint = this.#readThumbprint(claims);
    const code = this.#checkClaims(claims, key);
    if (code !== undefined) {
      throw new AuthenticationError(code);
    }
    if (isLogoutToken(claims) && !isOtherType(this.#settings.typ)) {
      throw new AuthenticationError("wrong_token_type");
    }
    const expiresAt = claims.exp;
    if (typeof expiresAt !== "number" || !Number.isFinite(expiresAt)) {
      throw new AuthenticationError("invalid_claims");
    }
    const isIntrospected = key === undefined;
    if (!isIntrospected) {
      this.#checkForIdToken(claims);
    }
    const finish = (identity: Identity): AcceptedToken => {
      this.#diagnosis.checkAcceptedToken(identity);
      return new AcceptedToken({
        claims,
        caller: new TokenCaller(identity),
        expiresAt,
        thumbprint,
        isBearer: thumbprint === undefined && this.#settings.dpop !== "required",
        diagnosis: this.#diagnosis,
      });
    };
    if (this.#settings.mapClaims === undefined) {
      return finish(freezeTree(this.#toIdentity(claims, expiresAt, isIntrospected)));
    }
    return this.hooks
      .mapClaims(claims)
      .then((mapped) => finish(deepFreeze(this.#toIdentity(mapped, expiresAt, isIntrospected))));
  }

  #readThumbprint(claims: Claims): string | undefined {
    if (!Object.hasOwn(claims, "cnf")) {
      return undefined;
    }
    const { cnf } = claims;
    if (
      !this.#settings.dpop ||
      !isRecord(cnf) ||
      typeof cnf.jkt !== "string" ||
      OTHER_BINDINGS.some((member) => Object.hasOwn(cnf, member))
    ) {
      throw new AuthenticationError("bound_token");
    }
    return cnf.jkt;
  }

  #checkForIdToken(claims: Claims): void {
    const { allowIdTokens, preset } = this.#settings;
    if (allowIdTokens || !preset.isIdToken?.(claims)) {
      return;
    }
    this.#diagnosis.warnOfIdToken(this.#isStrict);
    if (this.#isStrict) {
      throw new AuthenticationError("wrong_token_type");
    }
  }
}

/** As `deepFreeze`, and faster, for data that came from JSON and so holds no cycle. */
function freezeTree<Root extends object>(root: Root): Root {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const item = pending.pop() as Claims;
    if (Array.isArray(item)) {
      for (const child of item) {
        pushIfObject(pending, child);
      }
    } else {
      // Not `Object.values`, which is a call out of JavaScript.
      for (const key in item) {
        pushIfObject(pending, Object.hasOwn(item, key) && item[key]);
      }
    }
    Object.freeze(item);
  }
  return root;
}

function pushIfObject(list: unknown[], value: unknown): void {
  if (typeof value === "object" && value !== null) {
    list.push(value);
  }
}
