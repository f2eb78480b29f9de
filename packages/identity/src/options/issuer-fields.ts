import { isUint8Array } from "node:util/types";
import {
  idSchema,
  listOf,
  namedMap,
  namePatternSchema,
  nameSchema,
  strictObject,
} from "@claimgate/core";

import * as z from "zod";
import { parsePublicKeys } from "./jwk.ts";
import { type ClaimPath, type OidcOptions, PROVIDER_NAMES, type RolePath } from "./types.ts";

/** The algorithms that are accepted by default. */
export const ASYMMETRIC_ALGORITHMS = [
  "RS256",
  "RS384",
  "RS512",
  "PS256",
  "PS384",
  "PS512",
  "ES256",
  "ES384",
  "ES512",
  "EdDSA",
  "Ed25519",
] as const;
/** The one algorithm of a shared secret. */
export const SECRET_ALGORITHM = "HS256";
const MIN_SECRET_BYTES = 32;
const MAX_INTROSPECTION_CACHE_MS = 300_000;
const MAX_TIMER_MS = 2 ** 31 - 1;

const text = z.string().regex(/\S/, "must not be empty");
const pathFields = {
  path: z.union([text, z.array(z.string()).min(1)]),
  split: z.enum([" ", ","]).optional(),
};
const claimPath: z.ZodType<ClaimPath> = z.union([text, strictObject(pathFields)]);
const rolePath: z.ZodType<RolePath> = z.union([
  text,
  strictObject({
    ...pathFields,
    prefix: z.string().optional(),
    stripPrefix: z.boolean().optional(),
    addPrefix: text.optional(),
  }),
]);
const claimValue = z.union([text, z.number(), z.boolean()]);
const milliseconds = z.number().min(0);
const isFilled = (list: readonly unknown[]) => list.length > 0;
const publicJwk = z
  .looseObject({ kty: z.enum(["RSA", "EC", "OKP"]).optional() })
  .refine((key) => "kty" in key || "x5c" in key, { path: ["kty"], message: "is missing" })
  .refine((key) => !key.d, "is a private key, and must be the public one");
const textOrBytes = z.custom<string | Uint8Array>(
  (value) => typeof value === "string" || isUint8Array(value),
  "must be text or bytes",
);
const publicPem = textOrBytes.superRefine((pem, context) => {
  for (const key of parsePublicKeys(pem)) {
    if (key.kind === "unusable") {
      context.addIssue({ code: "custom", message: key.problem });
    }
  }
});
const secret = textOrBytes
  .refine(
    (value) => Buffer.byteLength(value) >= MIN_SECRET_BYTES,
    `must have at least ${MIN_SECRET_BYTES} bytes`,
  )
  .refine(
    (value) => !Buffer.from(value).includes("-----BEGIN"),
    "is a PEM key or certificate, not a shared secret; give a public one as `publicKey`",
  );

/** An option that is one of the app's functions. */
export function functionSchema<Signature>() {
  return z.custom<NonNullable<Signature>>(
    (value) => typeof value === "function",
    "must be a function",
  );
}

/** The shape of one issuer's options. */
export const issuerFields = strictObject({
  provider: z.enum(PROVIDER_NAMES).optional(),
  issuer: text,
  audience: z.union([text, z.array(text).min(1), z.literal(false)]),
  discoveryUrl: text.optional(),
  jwksUri: text.optional(),
  jwks: z.object({ keys: z.array(publicJwk).min(1) }).optional(),
  secret: secret.optional(),
  publicKey: listOf(publicPem).refine(isFilled, "must not be empty").optional(),
  introspection: strictObject({
    clientId: text,
    clientSecret: text,
    url: text.optional(),
    cacheMs: milliseconds.max(MAX_INTROSPECTION_CACHE_MS).default(10_000),
  }).optional(),
  dpop: z.union([z.boolean(), z.literal("required")]).optional(),
  allowIdTokens: z.boolean().optional(),
  fetch: functionSchema<OidcOptions["fetch"]>().optional(),
  allowHttp: z.boolean().optional(),
  algorithms: listOf(z.enum([...ASYMMETRIC_ALGORITHMS, SECRET_ALGORITHM]))
    .refine(isFilled, "must not be empty")
    .optional(),
  typ: text.optional(),
  clockToleranceSeconds: z.number().min(0).default(5),
  requiredClaims: namedMap(z.union([claimValue, z.array(claimValue).min(1)])).optional(),
  claims: strictObject({
    subject: listOf(claimPath).refine(isFilled, "must not be empty").optional(),
    roles: listOf(rolePath).optional(),
    workspace: claimPath.optional(),
    memberships: claimPath.optional(),
    scopes: listOf(claimPath).optional(),
    department: claimPath.optional(),
  }).prefault({}),
  rolePrefix: text.optional(),
  stripRolePrefix: z.boolean().optional(),
  roleMapping: namedMap(listOf(idSchema)).optional(),
  defaultRoles: listOf(nameSchema).optional(),
  rolesFromScopes: z.boolean().optional(),
  workspaces: listOf(namePatternSchema).refine(isFilled, "must not be empty").optional(),
  subjectPrefix: nameSchema.optional(),
  mapClaims: functionSchema<OidcOptions["mapClaims"]>().optional(),
  isRevoked: functionSchema<OidcOptions["isRevoked"]>().optional(),
  keys: strictObject({
    maxAgeMs: milliseconds.default(600_000),
    cooldownMs: milliseconds.default(30_000),
    staleMs: milliseconds.default(3_600_000),
    timeoutMs: z.number().min(1).max(MAX_TIMER_MS).default(5000),
  }).prefault({}),
  cache: z.union([z.int().min(1).max(10_000_000), z.literal(false)]).default(10_000),
});

/** One issuer's options, checked one by one. */
export type IssuerOptions = z.output<typeof issuerFields>;

/** The options that the app set to say where the keys are. */
export function listKeySources(options: IssuerOptions) {
  return (["discoveryUrl", "jwksUri", "jwks", "secret", "publicKey"] as const).filter(
    (key) => options[key] !== undefined,
  );
}
