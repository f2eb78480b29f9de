import { ClaimgateError } from "@claimgate/core";

const MESSAGES = {
  token_too_large: "the credential is longer than 16 KB",
  malformed_token: "the credential is not a signed JWT",
  unknown_issuer: "the token's issuer is not one of those configured",
  algorithm_not_allowed: "the token is signed with an algorithm that is not accepted",
  unknown_key: "the issuer publishes no key that fits the token",
  bad_signature: "the token's signature is wrong",
  token_expired: "the credential has expired",
  token_not_yet_valid: "the token is not valid yet",
  token_revoked: "the credential has been revoked",
  wrong_audience: "the token is meant for another audience",
  wrong_token_type: "the token is of another type than the accepted one",
  bound_token:
    "the token is bound to a key, and came without a proof of possession that is checked",
  unbound_token: "the token is not bound to a key, as DPoP needs",
  invalid_dpop_proof: "the DPoP proof is missing, or does not fit the request or the token",
  replayed_dpop_proof: "the DPoP proof has been used before",
  token_inactive: "the issuer says that the token is not active",
  invalid_claims: "a claim of the token is missing or malformed",
  claim_mismatch: "a required claim of the token has another value",
  group_overage:
    "the user is in more groups than the token can list, and `mapClaims` did not supply them",
  workspace_not_allowed: "the token's workspace is outside those of its issuer",
  unknown_api_key: "the store has no such API key",
  store_unavailable: "the store cannot be reached",
  keys_unavailable: "the issuer's keys cannot be fetched",
  introspection_unavailable: "the issuer cannot be asked about the token",
  replay_cache_unavailable: "the record of used DPoP proofs is full or cannot be reached",
  hook_unavailable: "`mapClaims` or `isRevoked` failed or timed out",
};

/** Why a credential was not accepted. Later releases may add codes. */
export type AuthenticationCode = keyof typeof MESSAGES;

/** A credential was not accepted. The error holds nothing of the credential or its claims. */
export class AuthenticationError extends ClaimgateError<AuthenticationCode> {
  override readonly name: string = "AuthenticationError";
  /** Whether an outage is to blame and not the credential: 503, not 401. */
  readonly unavailable: boolean;

  constructor(code: AuthenticationCode) {
    super(code, MESSAGES[code]);
    this.unavailable = code.endsWith("_unavailable");
  }
}
