import { writeFile } from "node:fs/promises";
import { listRoleNames } from "@claimgate/analysis";
import { createDpopKey, startIssuer } from "@claimgate/testing";
import {
  defineCommand,
  type JsonFlag,
  jsonObject,
  names,
  repeated,
  wholeNumber,
} from "../input/command.ts";
import { openPolicy } from "../input/policy.ts";
import { wrongUse } from "../output/failure.ts";
import { print, printJson, safe } from "../output/terminal.ts";

const MAX_ROLE_TOKENS = 50;

interface IssuerFlags extends JsonFlag {
  readonly port: number;
  readonly audience: string;
  readonly subject: string;
  readonly roles?: string[];
  readonly home?: string;
  readonly scopes?: string[];
  readonly claims?: Record<string, unknown>;
  readonly expiresIn: number;
  readonly policy?: string[];
  readonly acr?: string;
  readonly authAge?: number;
  readonly opaque?: boolean;
  readonly dpopKey?: string;
  readonly publicKey?: boolean;
}

/** `claimgate issuer`. */
export const issuerCommand = () =>
  defineCommand(
    "issuer",
    "run a development issuer on loopback and print its tokens, until interrupted",
    "claimgate issuer --port 4000 --policy policy.yaml --home north",
  )
    .option("--port <number>", "the port; 0 is any free one", wholeNumber(0, 65_535), 0)
    .option("--audience <name>", "the tokens' audience", "api")
    .option("--subject <id>", "the tokens' subject", "dev-user")
    .option("--roles <names>", "print a token with these roles", names)
    .option(
      "--policy <file>",
      `print a token for each of its roles, up to ${MAX_ROLE_TOKENS}; may be repeated`,
      repeated,
    )
    .option("--home <workspace>", "the tokens' `workspace` claim")
    .option("--scopes <names>", "the tokens' scopes", names)
    .option("--claims <json>", "further claims", jsonObject)
    .option("--acr <value>", "the tokens' `acr` claim, for step-up")
    .option(
      "--auth-age <seconds>",
      "how long ago the user logged in, as `auth_time`",
      wholeNumber(0, 31_536_000),
    )
    .option("--opaque", "print opaque tokens, and the `oidc` option that introspects them")
    .option("--dpop-key <file>", "bind the tokens to a new key, which is written to this new file")
    .option("--public-key", "print an `oidc` option that holds the key in PEM")
    .option("--expires-in <seconds>", "how long they last", wholeNumber(1, 31_536_000), 28_800)
    .action(serve);

async function serve(flags: IssuerFlags): Promise<void> {
  const { port, audience, expiresIn: expiresInSeconds } = flags;
  const policyRoles = flags.policy
    ? listRoleNames((await openPolicy(flags.policy)).snapshot).slice(0, MAX_ROLE_TOKENS)
    : [];
  const roleLists = [
    ...(flags.roles || policyRoles.length === 0 ? [flags.roles ?? []] : []),
    ...policyRoles.map((role) => [role]),
  ];
  const issuer = await startIssuer({ port, audience }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "EADDRINUSE"
      ? wrongUse(`the port ${port} is in use; choose another with --port`)
      : error;
  });
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => void issuer.close());
  }

  const claims = await createClaims(flags).catch(async (error) => {
    await issuer.close();
    throw error;
  });
  const issue = flags.opaque ? issuer.issueOpaque : issuer.sign;
  const sign = (roles: string[]) => issue({ roles, ...claims }, { expiresInSeconds });
  const more = {
    ...(flags.opaque && { introspection: issuer.introspection }),
    ...(flags.dpopKey && { dpop: true }),
    ...(flags.publicKey && { publicKey: issuer.publicKey }),
  };
  // What `oidcFromEnv` cannot read.
  const oidc = Object.keys(more).length > 0 ? { ...issuer.oidc, ...more } : undefined;
  const tokens = await Promise.all(
    roleLists.map(async (roles) => ({ roles, token: await sign(roles) })),
  );
  if (flags.json) {
    return printJson({ ok: true, issuer: issuer.url, audience, oidc, tokens });
  }
  const listed = tokens.flatMap(({ roles, token }) => [
    "",
    `# roles: ${roles.join(", ") || "none"}`,
    token,
  ]);
  const option = oidc === undefined ? [] : [`# oidc: ${JSON.stringify(oidc)}`];
  print([`OIDC_ISSUER=${issuer.url}`, `OIDC_AUDIENCE=${audience}`, ...option, ...listed].map(safe));
  process.stderr.write(
    "\nThe issuer is running. Its key, and so these tokens, end with it. Press Ctrl-C to stop.\n",
  );
}

async function createClaims(flags: IssuerFlags): Promise<Record<string, unknown>> {
  const { subject: sub, home: workspace, scopes, acr, authAge, dpopKey } = flags;
  return {
    sub,
    workspace,
    scope: scopes?.join(" "),
    acr,
    auth_time: authAge === undefined ? undefined : Math.floor(Date.now() / 1000) - authAge,
    cnf: dpopKey === undefined ? undefined : { jkt: await writeDpopKey(dpopKey) },
    ...flags.claims,
  };
}

/** Gives the new key's thumbprint. */
async function writeDpopKey(file: string): Promise<string> {
  const { privateJwk, thumbprint } = await createDpopKey();
  const text = `${JSON.stringify(privateJwk)}\n`;
  await writeFile(file, text, { flag: "wx", mode: 0o600 }).catch(
    ({ code }: NodeJS.ErrnoException) => {
      throw wrongUse(
        code === "EEXIST"
          ? `${file} exists; give --dpop-key a new file`
          : `${file} cannot be written (${code})`,
      );
    },
  );
  return thumbprint;
}
