import { createPrivateKey, createPublicKey, generateKeyPairSync, randomUUID } from "node:crypto";
import { SignJWT } from "jose";

export const AUDIENCE = "https://api.example.com";

/** An RS256 key pair, and a signer of access tokens of about 900 bytes. */
export function signerFor(issuer) {
  // Through PEM, as Node 20 can hang on KeyObjects that come straight from key generation.
  const pair = generateKeyPairSync("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
  });
  const privateKey = createPrivateKey(pair.privateKey);
  const sign = (user, claims) =>
    new SignJWT({
      azp: "Zk3bq0m1yT8wVn5cXr7HdLp2sJf9GaEu",
      email: `user${user}@example.com`,
      workspace: workspaceOf(user),
      scope: "openid profile email read:data write:data",
      roles: [`role${Math.floor(user / 10) % 100}`],
      sid: randomUUID(),
      ...claims,
    })
      .setProtectedHeader({ alg: "RS256", typ: "JWT", kid: "key-1" })
      .setIssuer(issuer)
      .setAudience(AUDIENCE)
      .setSubject(`user${user}`)
      .setJti(randomUUID())
      .setIssuedAt()
      .setExpirationTime("2h")
      .sign(privateKey);
  const jwk = {
    ...createPublicKey(pair.publicKey).export({ format: "jwk" }),
    kid: "key-1",
    alg: "RS256",
    use: "sig",
  };
  return { sign, jwks: { keys: [jwk] }, pem: pair.publicKey };
}

export const workspaceOf = (user) => `org_8fK2mQ7xLp4Z${user % 100}`;

/** A token's header and claims under another token's signature. */
export const withSignatureOf = (token, other) => token.replace(/[^.]+$/, other.split(".")[2]);
