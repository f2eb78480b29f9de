import { ConfigError, strictObject } from "@claimgate/core";
import type { GateRuntime } from "@claimgate/gate";
import { discover, findAddressProblem, withDeadline } from "@claimgate/identity";
import * as z from "zod";

/** A public client of the gate's issuer, whose redirect URI is the console's address. */
export interface SignInOptions {
  readonly clientId: string;
  /** Which of several issuers. Default: the first. */
  readonly issuer?: string;
  /** Default: `"openid"`. */
  readonly scope?: string;
  /**
   * Further parameters of the request, such as the `audience` or `resource` that gets a token for
   * this API.
   */
  readonly parameters?: Readonly<Record<string, string>>;
}

/** What the page needs to sign a user in. */
export interface SignInSettings extends Required<Omit<SignInOptions, "issuer">> {
  readonly server: {
    readonly issuer: string;
    readonly authorization_endpoint: string;
    readonly token_endpoint: string;
    readonly authorization_response_iss_parameter_supported: boolean;
    readonly id_token_signing_alg_values_supported?: string[];
  };
}

/** Those settings, or why there are none. */
export type SignIn = SignInSettings | "off" | "unavailable";

export const signInSchema = strictObject({
  clientId: z.string().min(1),
  issuer: z.string().optional(),
  scope: z.string().min(1).default("openid"),
  parameters: z.record(z.string(), z.string()).default({}),
});

/** Its origin goes into the content security policy, where other characters have a meaning. */
const PLAIN_ORIGIN = /^https?:\/\/[\w.:[\]-]+$/;

/**
 * Gives a function that finds the issuer's endpoints. However often the page is loaded, it seldom
 * asks the issuer.
 */
export function createSignInFinder(
  { issuers, logger }: GateRuntime,
  options: z.output<typeof signInSchema> | undefined,
): () => Promise<SignIn> {
  if (options === undefined) {
    return async () => "off";
  }
  const { issuer: name, ...client } = options;
  const settings = issuers.find(({ issuer }) => name === undefined || issuer === name);
  if (settings === undefined) {
    const hint = "Give the gate that issuer in `oidc`, or leave `signIn` out.";
    throw new ConfigError("invalid_options", [
      { path: ["signIn", "issuer"], message: "is not an issuer of the gate", hint },
    ]);
  }
  const { maxAgeMs, cooldownMs, timeoutMs } = settings.keys;
  const address = z
    .string()
    .refine(
      (url) =>
        findAddressProblem(url, settings.allowHttp) === undefined &&
        PLAIN_ORIGIN.test(new URL(url).origin),
    );
  const serverSchema = z.object({
    issuer: z.string(),
    authorization_endpoint: address,
    token_endpoint: address,
    authorization_response_iss_parameter_supported: z.boolean().catch(false),
    id_token_signing_alg_values_supported: z.array(z.string()).optional().catch(undefined),
  });
  let known: Promise<SignIn> | undefined;
  let staleAt = 0;

  const load = async (): Promise<SignIn> => {
    try {
      const { data: server } = serverSchema.safeParse(
        await withDeadline(discover(settings, AbortSignal.timeout(timeoutMs)), timeoutMs),
      );
      if (server === undefined) {
        throw new Error(
          "the discovery document has no usable authorization_endpoint or token_endpoint",
        );
      }
      staleAt = Date.now() + maxAgeMs;
      return { ...client, server };
    } catch (error) {
      logger.warn(
        { issuer: settings.issuer, problem: (error as Error).message },
        "the console cannot offer a sign-in",
      );
      staleAt = Date.now() + cooldownMs;
      return "unavailable";
    }
  };

  return () => {
    if (known !== undefined && Date.now() < staleAt) {
      return known;
    }
    staleAt = Infinity;
    known = load();
    return known;
  };
}
