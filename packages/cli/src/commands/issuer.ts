import { listRoleNames } from "@claimgate/analysis";
import { startIssuer } from "@claimgate/testing";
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
    .option("--expires-in <seconds>", "how long they last", wholeNumber(1, 31_536_000), 28_800)
    .action(serve);

async function serve(flags: IssuerFlags): Promise<void> {
  const {
    port,
    audience,
    subject: sub,
    home: workspace,
    scopes,
    claims,
    expiresIn: expiresInSeconds,
  } = flags;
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

  const sign = (roles: string[]) =>
    issuer.sign(
      { sub, roles, workspace, scope: scopes?.join(" "), ...claims },
      { expiresInSeconds },
    );
  const tokens = await Promise.all(
    roleLists.map(async (roles) => ({ roles, token: await sign(roles) })),
  );
  if (flags.json) {
    return printJson({ ok: true, issuer: issuer.url, audience, tokens });
  }
  const listed = tokens.flatMap(({ roles, token }) => [
    "",
    `# roles: ${roles.join(", ") || "none"}`,
    token,
  ]);
  print([`OIDC_ISSUER=${issuer.url}`, `OIDC_AUDIENCE=${audience}`, ...listed].map(safe));
  process.stderr.write(
    "\nThe issuer is running. Its key, and so these tokens, end with it. Press Ctrl-C to stop.\n",
  );
}
