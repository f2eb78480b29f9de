import type * as z from "zod";
import { defaultEmpty, idList, idSchema, nullish, section, textSchema } from "../schema/fields.ts";
import { namedMap } from "../schema/kit.ts";

/** The `scopes` section. */
export const scopesSchema = namedMap(
  defaultEmpty(
    section({
      description: nullish(textSchema),
      role: idSchema.optional(),
      implies: nullish(idList),
      assignableBy: idList.optional(),
    }),
  ),
);

/** The parsed `scopes` section. */
export type ScopesSection = z.output<typeof scopesSchema>;
