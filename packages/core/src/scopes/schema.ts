import type * as z from "zod";
import { bare, emptiable, idList, idSchema, section, textSchema } from "../schema/fields.ts";
import { namedMap } from "../schema/kit.ts";

/** The `scopes` section. */
export const scopesSchema = namedMap(
  bare(
    section({
      description: emptiable(textSchema),
      role: idSchema.optional(),
      implies: emptiable(idList),
    }),
  ),
);

/** The parsed `scopes` section. */
export type ScopesSection = z.output<typeof scopesSchema>;
