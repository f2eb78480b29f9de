import * as z from "zod";
import { isKeyword } from "../question/keywords.ts";
import { defaultEmpty, idSchema, nullish, section, textSchema } from "../schema/fields.ts";
import { listOf, namedMap } from "../schema/kit.ts";

const described = namedMap(
  defaultEmpty(section({ description: nullish(textSchema), category: nullish(textSchema) })),
);

/** The parsed `capabilities` section: name -> what is said about it. */
export type CapabilitiesSection = z.output<typeof described>;

/** The `capabilities` section: names, or names with a description and a category. */
export const capabilitiesSchema = z
  .union([described, listOf(z.union([idSchema, described]))])
  .transform((declared, context) => {
    const capabilities: CapabilitiesSection = new Map();
    for (const [index, item] of [declared].flat().entries()) {
      for (const [name, about] of typeof item === "string" ? [[item, undefined] as const] : item) {
        capabilities.set(name, about ?? capabilities.get(name) ?? {});
        if (!isKeyword(name)) {
          continue;
        }
        const path = [Array.isArray(declared) ? index : name];
        context.addIssue({
          code: "custom",
          path,
          message: `"${name}" is a keyword`,
          params: { hint: "Rename the capability." },
        });
      }
    }
    return capabilities;
  });
