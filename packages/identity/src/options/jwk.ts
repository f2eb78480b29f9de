import { createPublicKey, type JsonWebKey, type KeyObject, X509Certificate } from "node:crypto";
import type { JWK } from "jose";

const MIN_RSA_BITS = 2048;
const RSA_ALGORITHMS = ["RS256", "RS384", "RS512", "PS256", "PS384", "PS512"];
const CURVES = [
  { crv: "P-256", names: /^(P-?256|secp256r1|prime256v1)$/i, bytes: 32, algorithms: ["ES256"] },
  { crv: "P-384", names: /^(P-?384|secp384r1)$/i, bytes: 48, algorithms: ["ES384"] },
  { crv: "P-521", names: /^(P-?521|secp521r1)$/i, bytes: 66, algorithms: ["ES512"] },
  { crv: "Ed25519", names: /^Ed25519$/i, bytes: 32, algorithms: ["EdDSA", "Ed25519"] },
];
const ENCRYPTION_ALGORITHM = /^(RSA1_5|RSA-OAEP|ECDH)/i;
/** RS256 as Java and XML Signature name it. */
const RSA_ALIAS = /^(?:RSA-?(?:SHA-?)?(\d{3})|SHA(\d{3})withRSA|.*#rsa-sha(\d{3}))$/i;
const PEM_START = "-----BEGIN";
const PEM_BLOCK = /-----BEGIN [A-Z ]+-----[^-]*/g;
const DER_SEQUENCE = 0x30;
const PEM_ARMOR = /-----[A-Z ]+-----/g;

/** A public key that signatures can be checked with. */
export interface UsableKey {
  readonly kind: "usable";
  /** The key alone, as Web Crypto imports it. */
  readonly jwk: JWK;
  readonly algorithms: readonly string[];
  readonly kid?: string | undefined;
  /** The thumbprint of its certificate, which some tokens have as their `kid`. */
  readonly x5t?: unknown;
  /** Entra's member that says whose tokens the key may sign. */
  readonly issuer?: unknown;
}

/** A key as read. `problem` completes the sentence "The key ...". */
export type ParsedKey =
  | UsableKey
  | { readonly kind: "encryption" }
  | { readonly kind: "unusable"; readonly problem: string };

const unusable = (problem: string): ParsedKey => ({ kind: "unusable", problem });

/** Reads a JWK as RFC 7517 defines it, or as providers are known to misspell it. */
export function parseJwk(published: object): ParsedKey {
  // Some serializers write every member that they know of, as null or empty.
  const members: Record<string, unknown> = Object.fromEntries(
    Object.entries(published).filter(([, value]) => value !== null && value?.length !== 0),
  );
  if (!isForSignatures(members)) {
    return { kind: "encryption" };
  }
  if (members.d !== undefined || members.k !== undefined) {
    return unusable("is published with its secret part, so anyone could sign with it");
  }
  const key = readKey(() => importMembers(members));
  if (key.kind !== "usable") {
    return key;
  }
  const algorithms = narrowAlgorithms(key, members.alg);
  if (algorithms.length === 0) {
    return unusable("has an `alg` that is unknown or does not fit its type");
  }
  const { kid, x5t, issuer } = members;
  return { ...key, algorithms, kid: parseKeyId(kid), x5t, issuer };
}

/**
 * Reads the `publicKey` option: a certificate or public keys in PEM, also with `\n` for its line
 * ends, with no armor or in base64, or one of them in DER.
 */
export function parsePublicKeys(source: string | Uint8Array): ParsedKey[] {
  const pem = toPemText(Buffer.from(source));
  if (pem.includes("PRIVATE KEY")) {
    return [unusable("is a private key, and must be the public one")];
  }
  // Further certificates are the first one's chain, and their keys must not sign tokens.
  const [first = pem, ...others] = pem.match(PEM_BLOCK) ?? [];
  const blocks = [first, ...others.filter((block) => block.includes("PUBLIC KEY"))];
  return blocks.map((block) => readKey(() => importPem(block)));
}

function toPemText(bytes: Buffer): string {
  if (bytes.includes(PEM_START)) {
    return bytes.toString();
  }
  if (bytes[0] === DER_SEQUENCE) {
    return bytes.toString("base64");
  }
  const decoded = Buffer.from(bytes.toString(), "base64");
  return (decoded.includes(PEM_START) ? decoded : bytes).toString();
}

/** A `kid` as text. Some providers write a number. */
export function parseKeyId(kid: unknown): string | undefined {
  return typeof kid === "number" || (typeof kid === "string" && kid !== "") ? `${kid}` : undefined;
}

function isForSignatures({ use, key_ops: operations, alg }: Record<string, unknown>): boolean {
  return (
    (use === undefined || /^sig(nature|ning)?$/i.test(String(use))) &&
    (operations === undefined ||
      [operations].flat().some((op) => op === "verify" || op === "sign")) &&
    !ENCRYPTION_ALGORITHM.test(String(alg))
  );
}

function readKey(importKey: () => KeyObject): ParsedKey {
  let jwk: JsonWebKey;
  try {
    jwk = importKey().export({ format: "jwk" });
  } catch {
    return unusable("cannot be read as an RSA, EC or Ed25519 public key or certificate");
  }
  if (jwk.kty === "RSA") {
    const bits = toBigInt(jwk.n).toString(2).length;
    if (bits < MIN_RSA_BITS) {
      return unusable(`has ${bits} bits, and RSA needs at least ${MIN_RSA_BITS}`);
    }
    return toBigInt(jwk.e) < 3n
      ? unusable("has an exponent that lets anyone sign")
      : { kind: "usable", jwk, algorithms: RSA_ALGORITHMS };
  }
  const curve = CURVES.find(({ crv }) => crv === jwk.crv);
  return curve === undefined
    ? unusable(`is on the curve ${jwk.crv}, which is not supported`)
    : { kind: "usable", jwk, algorithms: curve.algorithms };
}

function importMembers({ n, e, crv, x, y, x5c }: Record<string, unknown>): KeyObject {
  const importJwk = (key: JsonWebKey) => createPublicKey({ key, format: "jwk" });
  if (n !== undefined && e !== undefined) {
    return importJwk({ kty: "RSA", n: toBase64url(n), e: toBase64url(e) });
  }
  if (x === undefined) {
    return importPem(String([x5c].flat()[0]));
  }
  const curve = CURVES.find(({ names }) => names.test(String(crv)));
  const point = { crv: curve?.crv ?? String(crv), x: toBase64url(x, curve?.bytes) };
  return importJwk(
    y === undefined
      ? { kty: "OKP", ...point }
      : { kty: "EC", ...point, y: toBase64url(y, curve?.bytes) },
  );
}

function importPem(pem: string): KeyObject {
  // The first block of a chain holds the key. What stands before it is a comment.
  const parts = pem.replace(/\\[rn]/g, "").split(PEM_ARMOR);
  const der = Buffer.from(parts[1] ?? parts[0] ?? "", "base64");
  if (pem.includes("RSA PUBLIC KEY")) {
    return createPublicKey({ key: der, format: "der", type: "pkcs1" });
  }
  return createPublicKey({ key: unwrapCertificate(der), format: "der", type: "spki" });
}

/** Gives the key as bytes, since workerd cannot export a certificate's own key object as a JWK. */
function unwrapCertificate(der: Buffer): Buffer {
  try {
    return new X509Certificate(der).publicKey.export({ format: "der", type: "spki" });
  } catch {
    return der;
  }
}

/** Mends a number in plain or padded base64, or with a leading zero too many or too few. */
function toBase64url(value: unknown, bytes = 1): string {
  const digits = toBigInt(value).toString(16);
  const length = Math.max(bytes, Math.ceil(digits.length / 2));
  return Buffer.from(digits.padStart(length * 2, "0"), "hex").toString("base64url");
}

function toBigInt(base64: unknown): bigint {
  return BigInt(`0x0${Buffer.from(String(base64), "base64").toString("hex")}`);
}

function narrowAlgorithms({ jwk, algorithms }: UsableKey, alg: unknown): readonly string[] {
  const name = String(alg).replace(RSA_ALIAS, "RS$1$2$3").toLowerCase();
  if (alg === undefined || name === jwk.kty?.toLowerCase()) {
    return algorithms;
  }
  const named = algorithms.filter((algorithm) => algorithm.toLowerCase() === name);
  // "EdDSA" and "Ed25519" are two names for one algorithm.
  return jwk.kty === "OKP" && named.length > 0 ? algorithms : named;
}
