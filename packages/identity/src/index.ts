export {
  andThen,
  attempt,
  isThenable,
  type MaybePromise,
  toMaybePromise,
  withDeadline,
} from "./async.ts";
export { type Authenticator, createAuthenticator } from "./authenticator.ts";
export { findRoleLikePaths } from "./diagnosis/role-paths.ts";
export { type AuthenticationCode, AuthenticationError } from "./errors.ts";
export { discover } from "./keys/remote-keys.ts";
export type { Logger } from "./logger.ts";
export { findAddressProblem } from "./options/address.ts";
export { oidcFromEnv } from "./options/env.ts";
export { functionSchema } from "./options/issuer-fields.ts";
export type { FixedToken, OidcOptions } from "./options/types.ts";
export { findIdentityProblem, rejectIfExpired } from "./plain-identity.ts";
export { readBoundedBody } from "./read-body.ts";
export type { IssuerSettings } from "./settings/issuer-schema.ts";
export { type CredentialOptions, credentialOptions } from "./settings/schema.ts";
export { Throttle } from "./throttle.ts";
