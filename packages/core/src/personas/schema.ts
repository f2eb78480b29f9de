import * as z from "zod";
import {
  bare,
  emptiable,
  idList,
  idSchema,
  numeric,
  patternList,
  section,
  textSchema,
} from "../schema/fields.ts";
import { listOf, namedMap } from "../schema/kit.ts";
import { toolLayerSchema } from "../tools/schema.ts";

const apiRouteSchema = section({
  connection: idSchema,
  methods: patternList,
  paths: patternList,
  action: z.enum(["allow", "deny"]).optional(),
});

/** One persona. */
export const personaSchema = section({
  displayName: emptiable(textSchema),
  description: emptiable(textSchema),
  roles: emptiable(idList),
  priority: numeric(z.number()).optional(),
  tools: emptiable(toolLayerSchema),
  connections: emptiable(section({ allow: patternList, deny: patternList })),
  apiRoutes: emptiable(listOf(apiRouteSchema)),
  context: emptiable(
    section({
      descriptionPrefix: emptiable(textSchema),
      descriptionOverride: emptiable(textSchema),
      agentInstructionsSuffix: emptiable(textSchema),
      agentInstructionsOverride: emptiable(textSchema),
    }),
  ),
});

/** The `personas` section. */
export const personasSchema = namedMap(bare(personaSchema));

/** One parsed persona. */
export type PersonaSection = z.output<typeof personaSchema>;

/** One parsed rule of `apiRoutes`. */
export type ApiRouteSection = z.output<typeof apiRouteSchema>;
