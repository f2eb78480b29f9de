import * as z from "zod";
import { idSchema, nullish, patternList, section } from "../schema/fields.ts";
import { namedMap } from "../schema/kit.ts";

const layer = { allow: patternList, deny: patternList, profile: idSchema.optional() };

/** What one layer says about tools. */
export const toolLayerSchema = section(layer);

const namedLayer = { ...layer, exactName: z.boolean().optional() };
const channelSchema = section({ ...namedLayer, groups: namedMap(section(namedLayer)).optional() });

/** The `tools` section. */
export const toolsSchema = section({
  ...layer,
  ownerOnly: patternList,
  groups: nullish(namedMap(patternList.unwrap())),
  profiles: nullish(namedMap(patternList.unwrap())),
  agents: namedMap(section(namedLayer)).optional(),
  channels: namedMap(channelSchema).optional(),
});

/** One parsed layer. */
export type ToolLayerSection = z.output<typeof toolLayerSchema>;

/** One parsed channel. An agent and a channel's group are the same, without `groups`. */
export type NamedLayerSection = z.output<typeof channelSchema>;

/** The parsed `tools` section. */
export type ToolsSection = z.output<typeof toolsSchema>;
