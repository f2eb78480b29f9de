import { ConfigError, type Identity } from "@claimgate/core";
import { createGate, decodeText, type Gate, getRuntime, loadFile } from "@claimgate/gate";
import { AuthenticationError, type OidcOptions, oidcFromEnv } from "@claimgate/identity";
import { type DetachedPolicy, toPlain } from "@claimgate/testing";
import { type Command, Option } from "commander";
import { wrongUse } from "../output/failure.ts";
import { assertFilesExist, toGateOptions } from "./policy.ts";

const MAX_INPUT_BYTES = 64 * 1024;

const VARIABLES = {
  issuer: ["--issuer <url>", "OIDC_ISSUER", "the issuer that the token must come from"],
  audience: ["--audience <name>", "OIDC_AUDIENCE", "the audience that it must name"],
  jwksUri: ["--jwks-uri <url>", "OIDC_JWKS_URI", "where the keys are, in place of discovery"],
  provider: ["--provider <name>", "OIDC_PROVIDER", "a provider's preset, such as keycloak"],
  rolesClaim: ["--roles-claim <path>", "OIDC_ROLES_CLAIM", "where the roles are"],
  rolePrefix: ["--role-prefix <text>", "OIDC_ROLE_PREFIX", "keep only the roles with this prefix"],
  workspaceClaim: [
    "--workspace-claim <path>",
    "OIDC_WORKSPACE_CLAIM",
    "where the home workspace is",
  ],
} as const;

/** The flags that say how a token is verified. */
export type IssuerFlags = Readonly<Partial<Record<keyof typeof VARIABLES | "oidc", string>>>;

/** The outcome of verifying a token, and what the gate would have logged about it. */
export interface Verification {
  readonly identity?: Identity;
  readonly refusal?: AuthenticationError;
  readonly advice: readonly string[];
}

/** Gives a command the issuer settings. */
export function withIssuerOptions(command: Command): Command {
  command.optionsGroup("Issuer settings:");
  for (const [flags, variable, about] of Object.values(VARIABLES)) {
    command.addOption(new Option(flags, about).env(variable));
  }
  return command.option(
    "--oidc <file>",
    "a YAML or JSON file with the gate's whole `oidc` option, in place of these",
  );
}

/** The `oidc` option that the flags and the environment describe, if they describe one. */
export async function loadOidcOptions(flags: IssuerFlags): Promise<OidcOptions | undefined> {
  if (flags.oidc !== undefined) {
    assertFilesExist([flags.oidc]);
    const { value, problems = [] } = await loadFile(flags.oidc);
    // With a line, the report would show it, and this file may hold a shared secret.
    const unlocated = problems.map(({ line, path, hint }) => ({
      path,
      hint,
      message: `${flags.oidc} cannot be read${line ? ` at line ${line}` : ""}`,
    }));
    if (problems.length > 0) {
      throw new ConfigError("invalid_options", unlocated);
    }
    return toPlain(value) as OidcOptions;
  }
  if (!flags.issuer && !flags.audience) {
    return undefined;
  }
  if (!flags.issuer || !flags.audience) {
    throw wrongUse("give both --issuer and --audience");
  }
  const variables = Object.entries(VARIABLES).map(([key, [, variable]]) => [
    variable,
    flags[key as keyof IssuerFlags],
  ]);
  return oidcFromEnv({
    OIDC_ALLOW_HTTP: process.env.OIDC_ALLOW_HTTP,
    ...Object.fromEntries(variables),
  });
}

/**
 * Reads a token from standard input. An argument would show in the shell's history and the list of
 * processes.
 */
export async function readToken(): Promise<string> {
  if (process.stdin.isTTY) {
    process.stderr.write("Paste the token, then press Enter and Ctrl-D.\n");
  }
  let bytes = Buffer.alloc(0);
  for await (const chunk of process.stdin) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length > MAX_INPUT_BYTES) {
      throw wrongUse("standard input is longer than 64 KB, so it is no token");
    }
  }
  const text = decodeText(bytes);
  const token =
    typeof text === "string" &&
    text
      .trim()
      .replace(/^"(.*)"$/, "$1")
      .replace(/^(authorization:\s*)?(bearer|dpop)\s+/i, "");
  if (!token) {
    throw wrongUse("standard input holds no token");
  }
  return token;
}

/** Verifies a token as a gate would. The policy matters only to `rolesFromScopes`. */
export async function verify(
  token: string,
  oidc: OidcOptions,
  policy?: DetachedPolicy,
): Promise<Verification> {
  const advice: string[] = [];
  const note = (fields: object, message: string) =>
    advice.push(`${message} ${JSON.stringify({ ...fields, suppressed: undefined })}`);
  const logger = { debug() {}, info() {}, warn: note, error: note };
  const gate = await createGate({ ...toGateOptions(policy), oidc, logger });
  try {
    return { identity: await authenticateWithoutProof(gate, token, advice), advice };
  } catch (refusal) {
    if (refusal instanceof AuthenticationError) {
      return { refusal, advice };
    }
    throw refusal;
  } finally {
    await gate.close();
  }
}

/** There is no request here, so a token that DPoP binds is checked without its proof. */
async function authenticateWithoutProof(
  gate: Gate,
  token: string,
  advice: string[],
): Promise<Identity> {
  const { authenticator } = getRuntime(gate);
  try {
    return await gate.authenticate(token);
  } catch (error) {
    const isBound = error instanceof AuthenticationError && error.code === "bound_token";
    if (!isBound || authenticator.sources.dpop === "off") {
      throw error;
    }
    const { identity, thumbprint } = await authenticator.authenticateBound(token);
    // The last line explains the refusal above.
    advice.splice(
      -1,
      1,
      `It is bound to the key ${thumbprint}, so each request needs a DPoP proof.`,
    );
    return identity;
  }
}
