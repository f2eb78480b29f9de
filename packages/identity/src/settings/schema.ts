import { type Identity, listOf, strictObject } from "@claimgate/core";
import * as z from "zod";
import { sourceFields } from "../options/source-fields.ts";
import { findIdentityProblem } from "../plain-identity.ts";
import { listIssuerNames } from "../providers/presets.ts";
import { issuerSchema } from "./issuer-schema.ts";

const issuers = z
  .array(issuerSchema)
  .min(1)
  .superRefine((list, context) => {
    for (const [index, options] of list.entries()) {
      const { issuer, subjectPrefix: prefix } = options;
      const names = new Set(listIssuerNames(options));
      const reportProblem = (key: string, message: string, hint: string) =>
        context.addIssue({ code: "custom", path: [index, key], message, params: { hint } });
      const earlier = list.slice(0, index);
      if (options.introspection && earlier.some((other) => other.introspection)) {
        const hint =
          "An opaque token does not name its issuer, and must not be shown to the wrong one.";
        reportProblem(
          "introspection",
          "is set for an earlier issuer too, and only one may have it",
          hint,
        );
      }
      if (
        earlier.some(
          (other) =>
            other.issuer === issuer || listIssuerNames(other).some((name) => names.has(name)),
        )
      ) {
        reportProblem("issuer", "is listed twice", "List it once; `audience` takes a list.");
      } else if (earlier.some((other) => canCollide(prefix, other.subjectPrefix))) {
        const hint =
          "Give every issuer but one a prefix of its own, none being the start of another.";
        reportProblem(
          "subjectPrefix",
          "does not keep this issuer's subjects apart from an earlier one's",
          hint,
        );
      }
    }
  });

function canCollide(one: string | undefined, other: string | undefined): boolean {
  return one === undefined || other === undefined
    ? one === other
    : one.startsWith(other) || other.startsWith(one);
}

const fixedToken = strictObject({
  token: z
    .string()
    .regex(/^[\x21-\x7e]{1,16384}$/, "must be printable ASCII without spaces, and not empty"),
  identity: z.custom<Identity>().superRefine((identity, context) => {
    const message = findIdentityProblem(identity);
    if (message !== undefined) {
      context.addIssue({ code: "custom", message });
    }
  }),
});

const isDistinct = (list: readonly { token: string }[]) =>
  new Set(list.map(({ token }) => token)).size === list.length;

/**
 * The gate's options that say which credentials are accepted. The gate spreads them into its own
 * schema.
 */
export const credentialOptions = {
  oidc: z.union([issuers, issuerSchema]).optional(),
  tokens: listOf(fixedToken).refine(isDistinct, "holds the same token twice").optional(),
  ...sourceFields,
};

/** Those options, checked. */
export type CredentialOptions = z.output<z.ZodObject<typeof credentialOptions>>;
