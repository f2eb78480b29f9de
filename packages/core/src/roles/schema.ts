import * as z from "zod";
import {
  bare,
  emptiable,
  idList,
  numeric,
  patternList,
  section,
  textSchema,
} from "../schema/fields.ts";
import { listOf, namedMap } from "../schema/kit.ts";

/** The `roles` section. */
export const rolesSchema = namedMap(
  bare(
    section({
      description: emptiable(textSchema),
      grants: emptiable(listOf(textSchema)),
      inherits: emptiable(idList),
      priority: numeric(z.number()).optional(),
      workspaces: patternList,
      platform: z.boolean().optional(),
      template: z.boolean().optional(),
    }),
  ),
);

/** The parsed `roles` section. */
export type RolesSection = z.output<typeof rolesSchema>;
