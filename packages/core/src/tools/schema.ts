import type * as z from "zod";
import { idSchema, nullish, patternList, section } from "../schema/fields.ts";
import { namedMap } from "../schema/kit.ts";

const layer = { allow: patternList, deny: patternList, profile: idSchema.optional() };

/** What one layer says about tools. */
export const toolLayerSchema = section(layer);

/** The `tools` section. */
export const toolsSchema = section({
  ...layer,
  ownerOnly: patternList,
  groups: nullish(namedMap(patternList.unwrap())),
  profiles: nullish(namedMap(patternList.unwrap())),
  agents: namedMap(toolLayerSchema).optional(),
  channels: namedMap(toolLayerSchema).optional(),
});

/** One parsed layer. */
export type ToolLayerSection = z.output<typeof toolLayerSchema>;

/** The parsed `tools` section. */
export type ToolsSection = z.output<typeof toolsSchema>;
