import * as z from "zod";
import { policySchema } from "../model/schema.ts";
import { snakeCase } from "../schema/fields.ts";

type JsonSchema = z.core.JSONSchema.BaseSchema;

const DESCRIPTIONS: Readonly<Record<string, string>> = {
  version: "The policy format. At least one source of a policy must give it.",
  capabilities: "What can be granted: a list of names, or name -> { description, category }.",
  platformWorkspace: "The only workspace in which a platform role counts.",
  roles: "Role name -> its grants, parents and reach.",
  rules: "SUBJECT:ACTIONS on TYPE[:ID] [where CONDITION]",
  scopes: "Scope name -> the role that it gives an API key, and the scopes that it implies.",
  owners: "The subjects that pass `owner: true` and `tools.ownerOnly`.",
  methods: "An RPC method's name, or prefix* -> its requirement.",
  personas: "Persona name -> its roles, tools, connections and API routes.",
  personaMapping: "Role -> persona. The first entry that the caller holds decides.",
  defaultPersona: "The persona of callers whose roles lead to none.",
  tools: "The tool layers that come before the persona's.",
  entities: "Kind -> id -> who may use it.",
  governance: "Steps that run, in order, on what the policy allows.",
};

/** The JSON Schema of one policy file, for editors. */
export function policyJsonSchema(): JsonSchema {
  const definitions: Record<string, JsonSchema> = {};

  function convert(schema: z.core.$ZodType): JsonSchema {
    const options = { target: "draft-7", io: "input", unrepresentable: "any", override } as const;
    const { $schema: _, definitions: nested, ...converted } = z.toJSONSchema(schema, options);
    Object.assign(definitions, nested);
    return converted;
  }

  function override({
    zodSchema,
    jsonSchema,
  }: {
    zodSchema: z.core.$ZodTypes;
    jsonSchema: JsonSchema;
  }): void {
    const { def } = zodSchema._zod;
    if (def.type === "map") {
      Object.assign(jsonSchema, { type: "object", additionalProperties: convert(def.valueType) });
    }
    if (def.type === "object") {
      addSnakeCase(jsonSchema);
    }
    if (def.type !== "pipe" || def.in._zod.def.type !== "transform") {
      return;
    }
    const others = listOtherForms(def.in, jsonSchema);
    if (others.length === 0) {
      return;
    }
    const strict = { ...jsonSchema };
    for (const key of Object.keys(jsonSchema)) {
      delete jsonSchema[key];
    }
    jsonSchema.anyOf = [strict, ...others];
  }

  const { properties = {}, ...root } = convert(policySchema);
  const described = Object.entries(properties).map(([key, schema]) => [
    key,
    { description: DESCRIPTIONS[key], ...(schema as JsonSchema) },
  ]);
  const header = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "claimgate policy",
  } as const;
  return { ...header, ...root, properties: Object.fromEntries(described), definitions };
}

/**
 * Tries what a loader's preprocessing makes of other forms, so that the schema accepts what the
 * loader does.
 */
function listOtherForms(preprocess: z.core.$ZodType, strict: JsonSchema): JsonSchema[] {
  const read = (input: unknown) => {
    const result = z.safeParse(preprocess, input);
    return result.success ? result.data : input;
  };
  return [
    ...(read(null) === null ? [] : [{ type: "null" } as const]),
    ...(Array.isArray(read("a")) ? [strict.items as JsonSchema] : []),
    ...(read(7) === "7" ? [{ type: read(0.5) === "0.5" ? "number" : "integer" } as const] : []),
    ...(read("7") === 7 ? [createQuotedSchema(strict)] : []),
  ];
}

function createQuotedSchema(number: JsonSchema): JsonSchema {
  return number.const === undefined
    ? { type: "string", pattern: "^[-+]?\\d+(\\.\\d+)?$" }
    : { const: String(number.const) };
}

function addSnakeCase({ properties = {} }: JsonSchema): void {
  for (const [key, schema] of Object.entries(properties)) {
    properties[snakeCase(key)] = schema;
  }
}
