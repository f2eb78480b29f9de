import { readFile } from "node:fs/promises";
import { ClaimgateError, type Identity, isRecord } from "@claimgate/core";
import { findRoleLikePaths } from "@claimgate/identity";
import { createDpopKey } from "@claimgate/testing";
import { decodeProtectedHeader } from "jose/decode/protected_header";
import { decodeJwt } from "jose/jwt/decode";
import { defineCommand, type JsonFlag, repeated } from "../input/command.ts";
import { assertFilesExist, openPolicy } from "../input/policy.ts";
import {
  type IssuerFlags,
  loadOidcOptions,
  readToken,
  type Verification,
  verify,
  withIssuerOptions,
} from "../input/token.ts";
import { FINDINGS, wrongUse } from "../output/failure.ts";
import { paint, print, printJson, safe } from "../output/terminal.ts";

const WORKSPACE_LIKE =
  /tenant|workspace|^tid$|(^|[^a-z])org(anization|anisation)?(_?id|_name|_code)?$/i;
const MAX_DEPTH = 4;

interface TokenFlags extends JsonFlag, IssuerFlags {
  readonly policy?: string[];
  readonly dpopKey?: string;
  readonly url?: string;
  readonly method: string;
}

/** `claimgate token`. */
export const tokenCommand = () =>
  withIssuerOptions(
    defineCommand(
      "token",
      "decode and verify a token from standard input, and show the identity that it maps to",
      'echo "$TOKEN" | claimgate token --issuer https://id.example.com --audience docs-api',
    )
      .option("--policy <file>", "the policy, for `rolesFromScopes`; may be repeated", repeated)
      .option(
        "--dpop-key <file>",
        "print a DPoP proof for the token, with the key that `issuer` wrote",
      )
      .option("--url <url>", "the address of the request that the proof is for")
      .option("--method <name>", "its method", "GET"),
  ).action((flags: TokenFlags) =>
    (flags.dpopKey ?? flags.url) === undefined ? token(flags) : printProof(flags),
  );

async function printProof({ dpopKey: file, url, method, json }: TokenFlags): Promise<void> {
  if (file === undefined || url === undefined || !URL.canParse(url)) {
    throw wrongUse("a proof needs --dpop-key, and a whole address as --url");
  }
  assertFilesExist([file]);
  const key = await readFile(file, "utf8")
    .then((text) => createDpopKey({ ...JSON.parse(text) }))
    .catch(() => {
      // The parser's message would quote the key.
      throw wrongUse(`${file} is not a key that \`claimgate issuer --dpop-key\` wrote`);
    });
  const proof = await key.prove({ method, url, token: await readToken() });
  return json ? printJson({ ok: true, proof }) : print([proof]);
}

async function token(flags: TokenFlags): Promise<void> {
  const oidc = await loadOidcOptions(flags);
  const policy = flags.policy && (await openPolicy(flags.policy));
  const credential = await readToken();
  const decoded = decode(credential);
  if (decoded === undefined && ![oidc].flat().some((entry) => entry?.introspection)) {
    throw new ClaimgateError(
      "malformed_token",
      credential.includes("=") && credential.includes(".")
        ? "the input is not a signed JWT, which has no base64 padding (`=`)"
        : "the input is not a signed JWT; if it is an opaque access token, ask the provider for this API's audience, or give --oidc with `introspection`",
    );
  }
  // Nothing is fetched from the issuer that a token names for itself.
  const unverified = { advice: ["To verify it, give --issuer and --audience, or --oidc."] };
  const {
    identity: full,
    refusal,
    advice,
  }: Verification = oidc ? await verify(credential, oidc, policy) : unverified;
  const { header, claims } = decoded ?? { header: undefined, claims: full?.claims ?? {} };
  const identity: Identity | undefined = full && { ...full, claims: undefined };
  const suggestions = {
    roles: findRoleLikePaths(claims),
    workspace: findWorkspaceLikePaths(claims, []),
  };
  if (identity === undefined) {
    process.exitCode = FINDINGS;
  }
  const error = refusal && { code: refusal.code, message: refusal.message };
  if (flags.json) {
    return printJson({
      ok: identity !== undefined,
      header,
      claims,
      identity,
      error,
      suggestions,
      advice,
    });
  }

  const block = (title: string, value: object) => [
    paint("bold", title),
    ...JSON.stringify(value, undefined, 2).split("\n").map(safe),
    "",
  ];
  const suggested = Object.entries(suggestions).filter(([, paths]) => paths.length > 0);
  print([
    ...(header ? block("Header", header) : []),
    ...block("Claims", claims),
    ...(identity ? block("Identity", identity) : []),
    ...suggested.map(([key, paths]) =>
      safe(`Paths that could be claims.${key}: ${paths.join(", ")}`),
    ),
    identity
      ? paint("green", "Verified.")
      : paint("red", error ? `Refused: ${error.message} [${error.code}]` : "Not verified."),
    ...advice.map(safe),
  ]);
}

function decode(credential: string) {
  try {
    return { header: decodeProtectedHeader(credential), claims: decodeJwt(credential) };
  } catch {
    return undefined;
  }
}

function findWorkspaceLikePaths(
  claims: Record<string, unknown>,
  above: readonly string[],
): string[] {
  return Object.entries(claims).flatMap(([key, value]) => {
    if (isRecord(value)) {
      return above.length + 1 < MAX_DEPTH ? findWorkspaceLikePaths(value, [...above, key]) : [];
    }
    const isNamed =
      WORKSPACE_LIKE.test(key) || (key === "id" && WORKSPACE_LIKE.test(above.at(-1) ?? ""));
    return isNamed && ["string", "number"].includes(typeof value)
      ? [[...above, key].join(".")]
      : [];
  });
}
