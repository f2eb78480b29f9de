import { findAddressProblem } from "../options/address.ts";
import { leadsInto } from "../options/claim-path.ts";
import { type IssuerOptions, listKeySources, SECRET_ALGORITHM } from "../options/issuer-fields.ts";
import type { OptionProblem, Preset } from "../providers/preset.ts";
import { resolvePreset } from "../providers/presets.ts";

/** The mistakes that lie between one issuer's options, each of which is well formed. */
export function* findIssuerProblems(options: IssuerOptions): Iterable<OptionProblem> {
  const preset = resolvePreset(options);
  yield* findKeyProblems(options, preset);
  yield* findPresetProblems(options, preset);
  const url = options.introspection?.url;
  const urlProblem = url && findAddressProblem(url, options.allowHttp);
  if (urlProblem) {
    yield { path: ["introspection", "url"], message: urlProblem };
  }
  if (options.audience === false && !options.requiredClaims?.size) {
    const hint = "Name the client in `requiredClaims`, as in { azp: id }.";
    yield { path: ["audience"], message: "is false, which admits tokens meant for any app", hint };
  }
  const hasPathPrefix = options.claims.roles?.some(
    (path) => typeof path !== "string" && path.prefix,
  );
  if (options.stripRolePrefix && options.rolePrefix === undefined && !hasPathPrefix) {
    yield { path: ["stripRolePrefix"], message: "needs `rolePrefix`" };
  }
}

function* findKeyProblems(options: IssuerOptions, { keySource }: Preset): Iterable<OptionProblem> {
  const [source, second] = listKeySources(options);
  if (second !== undefined) {
    yield {
      path: [second],
      message: `cannot stand beside \`${source}\``,
      hint: "Keep one source of keys.",
    };
  }
  if (source === undefined || source === "discoveryUrl" || source === "jwksUri") {
    const address =
      source === undefined
        ? (Object.values(keySource ?? {})[0] ?? options.issuer)
        : options[source];
    const message = findAddressProblem(address ?? "", options.allowHttp);
    const hint =
      source === undefined
        ? "Or say where the keys are in `jwksUri` (OIDC_JWKS_URI), or give `publicKey`."
        : "On a private network, such as Docker's, set `allowHttp` (OIDC_ALLOW_HTTP=true).";
    if (message !== undefined) {
      yield { path: [source ?? "issuer"], message, hint };
    }
  }
  const hasSecret = options.secret !== undefined;
  if (options.algorithms?.some((algorithm) => (algorithm === SECRET_ALGORITHM) !== hasSecret)) {
    const message = hasSecret
      ? "can hold only HS256 beside `secret`"
      : "holds HS256, which needs `secret`";
    yield { path: ["algorithms"], message };
  }
}

function* findPresetProblems(
  { requiredClaims, claims }: IssuerOptions,
  preset: Preset,
): Iterable<OptionProblem> {
  const { restrictBy, userEditable = [], problems = [] } = preset;
  yield* problems;
  if (restrictBy !== undefined && !restrictBy.some((claim) => requiredClaims?.has(claim))) {
    const hint = `List the accepted values of ${restrictBy.map((claim) => `\`${claim}\``).join(" or ")}.`;
    const message =
      "must say who is admitted, since anyone in the world can get a token from this issuer";
    yield { path: ["requiredClaims"], message, hint };
  }
  const uses = [
    ...Object.entries(claims).map(([part, paths]) => ({
      path: ["claims", part],
      reads: [paths ?? []].flat(),
    })),
    ...[...(requiredClaims?.keys() ?? [])].map((key) => ({
      path: ["requiredClaims", key],
      reads: [key],
    })),
  ];
  for (const { path, reads } of uses) {
    const claim = userEditable.find((name) => reads.some((read) => leadsInto(read, name)));
    const hint = "Use a claim that only your server can set.";
    if (claim !== undefined) {
      yield { path, message: `leads into \`${claim}\`, which users can edit themselves`, hint };
    }
  }
}
