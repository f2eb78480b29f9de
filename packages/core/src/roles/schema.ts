import * as z from "zod";
import {
  defaultEmpty,
  idList,
  nullish,
  numeric,
  patternList,
  section,
  textSchema,
} from "../schema/fields.ts";
import { listOf, namedMap } from "../schema/kit.ts";

/** The `roles` section. */
export const rolesSchema = namedMap(
  defaultEmpty(
    section({
      description: nullish(textSchema),
      grants: nullish(listOf(textSchema)),
      inherits: nullish(idList),
      priority: numeric(z.number()).optional(),
      workspaces: patternList,
      platform: z.boolean().optional(),
      template: z.boolean().optional(),
      crossTenant: z.boolean().optional(),
      assignableBy: idList.optional(),
      defaultScopes: nullish(idList),
    }),
  ),
);

/** The parsed `roles` section. */
export type RolesSection = z.output<typeof rolesSchema>;
