export {
  andThen,
  attempt,
  isThenable,
  type MaybePromise,
  toMaybePromise,
  withDeadline,
} from "./async.ts";
export { type Authenticator, type BoundToken, createAuthenticator } from "./authenticator.ts";
export { findRoleLikePaths } from "./diagnosis/role-paths.ts";
export { type AuthenticationCode, AuthenticationError } from "./errors.ts";
export { discover } from "./keys/remote-keys.ts";
export type { Logger } from "./logger.ts";
export { findAddressProblem } from "./options/address.ts";
export { oidcFromEnv } from "./options/env.ts";
export { ASYMMETRIC_ALGORITHMS, functionSchema } from "./options/issuer-fields.ts";
export { isRedisClient } from "./options/source-fields.ts";
export type {
  FixedToken,
  GateCredentialOptions,
  IntrospectionOptions,
  OidcOptions,
  ReplayCacheOptions,
  TokenFromOptions,
} from "./options/types.ts";
export { adoptIdentity, findIdentityProblem, rejectIfExpired } from "./plain-identity.ts";
export { readBoundedBody } from "./read-body.ts";
export { findCredentialDoubts } from "./settings/doubts.ts";
export type { IssuerSettings } from "./settings/issuer-schema.ts";
export { type CredentialOptions, credentialOptions } from "./settings/schema.ts";
export type { CredentialSources } from "./settings/sources.ts";
export { Throttle } from "./throttle.ts";

export type { TokenCaller } from "./tokens/acceptor.ts";
