import { type Trace, traceDecision } from "@claimgate/analysis";
import { ClaimgateError, formatPath, type Identity } from "@claimgate/core";
import type { DetachedPolicy } from "@claimgate/testing";
import { defineCommand, type JsonFlag } from "../input/command.ts";
import {
  conditionsOption,
  listGovernanceNotes,
  openPolicy,
  type PolicyFlags,
  policyArgument,
  workspaceFieldOption,
} from "../input/policy.ts";
import {
  type CallerFlags,
  parseCaller,
  parseQuestion,
  type QuestionFlags,
  withCallerOptions,
  withQuestionOptions,
} from "../input/question.ts";
import {
  type IssuerFlags,
  loadOidcOptions,
  readToken,
  verify,
  withIssuerOptions,
} from "../input/token.ts";
import { FINDINGS, wrongUse } from "../output/failure.ts";
import { formatLocation, paint, print, printJson, safe } from "../output/terminal.ts";

type ExplainFlags = JsonFlag &
  PolicyFlags &
  CallerFlags &
  QuestionFlags &
  IssuerFlags & { token?: boolean };

/** `claimgate explain`. */
export function explainCommand() {
  const command = defineCommand(
    "explain",
    "show each step from a caller to a decision",
    "claimgate explain policy.yaml --roles writer --home north --ask documents:write --workspace south",
    'echo "$TOKEN" | claimgate explain policy.yaml --token --ask documents:read',
  )
    .addArgument(policyArgument())
    .addOption(conditionsOption())
    .addOption(workspaceFieldOption());
  withCallerOptions(command).option(
    "--token",
    "in place of these, verify a token from standard input",
  );
  return withIssuerOptions(withQuestionOptions(command)).action(explain);
}

async function explain(files: string[], flags: ExplainFlags): Promise<void> {
  const question = parseQuestion(flags);
  const policy = await openPolicy(files, flags);
  const identity = flags.token ? await authenticateToken(flags, policy) : parseCaller(flags);
  const trace = traceDecision(policy.snapshot, identity, question);
  const notes = [
    ...[...policy.called].map(
      (name) => `${name}() was taken to be false. Give --conditions to run it.`,
    ),
    ...listGovernanceNotes(policy.snapshot),
  ];
  if (!trace.decision.allowed) {
    process.exitCode = FINDINGS;
  }
  const steps = trace.steps.map((step) => ({
    ...step,
    rules: step.rules.map((rule) => ({ ...rule, ...policy.placeOf(rule.path) })),
  }));
  // No store is read here, so no workspace has roles of its own.
  const { workspaceRoles: _, ...shown } = trace;
  if (flags.json) {
    return printJson({ ok: trace.decision.allowed, identity, question, ...shown, steps, notes });
  }
  const facts = listFacts(identity, trace).map(
    ([label, value]) => `${paint("bold", label.padEnd(13))}${safe(value || "none")}`,
  );
  const tried = steps.flatMap(({ depth, part, allowed, explanation, rules }) => {
    const indent = "  ".repeat(depth + 1);
    const named = rules.map(
      (rule) => `rule: ${formatLocation(rule)}: ${formatPath(rule.path)}: ${rule.text}`,
    );
    const heading = `${indent}${allowed ? paint("green", "allow") : paint("red", "deny ")} ${safe(JSON.stringify(part))}`;
    return [heading, ...[explanation, ...named].map((line) => `${indent}      ${safe(line)}`)];
  });
  const verdict = paint(
    trace.decision.allowed ? "green" : "red",
    `${trace.explanation} [${trace.decision.reason.kind}]`,
  );
  print([
    ...facts,
    ...(tried.length > 0 ? [paint("bold", "Steps"), ...tried] : []),
    "",
    ...notes.map(safe),
    verdict,
  ]);
}

async function authenticateToken(flags: ExplainFlags, policy: DetachedPolicy): Promise<Identity> {
  if (parseCaller(flags) !== undefined) {
    throw wrongUse("give --token or the caller's flags, not both");
  }
  const oidc = await loadOidcOptions(flags);
  if (oidc === undefined) {
    throw wrongUse("--token needs --issuer and --audience, or --oidc");
  }
  const { identity, refusal, advice } = await verify(await readToken(), oidc, policy);
  if (identity !== undefined) {
    return identity;
  }
  throw new ClaimgateError(
    refusal?.code ?? "failed",
    [`the token is refused: ${refusal?.message}`, ...advice].join("\n"),
  );
}

function listFacts(
  identity: Identity | undefined,
  { activeRoles, decision }: Trace,
): [string, string | undefined][] {
  if (identity === undefined) {
    return [["Caller", "anonymous"]];
  }
  const memberships = Object.entries(identity.memberships ?? {}).map(
    ([workspace, roles]) => `${workspace}: ${roles.join(", ")}`,
  );
  return [
    ["Claims", JSON.stringify(identity.claims)],
    ["Subject", identity.subject],
    ["Roles", identity.roles?.join(", ")],
    ["Home", identity.workspace],
    ["Memberships", memberships.join("; ")],
    ["Scopes", identity.scopes?.join(", ")],
    ["Department", identity.department],
    ["Target", decision.workspace],
    ["Active roles", activeRoles.join(", ")],
    ["Persona", decision.persona],
  ];
}
