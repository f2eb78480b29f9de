import { MAX_NAME_LENGTH, type QuestionObject, type QuestionParts } from "@claimgate/core";

const name = { type: "string", minLength: 1, maxLength: MAX_NAME_LENGTH };
const optionalName = { type: ["string", "null"], maxLength: MAX_NAME_LENGTH };
const listSchema = (items: object) => ({ type: "array", minItems: 1, items });
const pairSchema = (properties: object) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

const PARTS: Record<keyof QuestionParts, object> = {
  authenticated: { const: true },
  method: name,
  role: name,
  owner: { const: true },
  persona: name,
  capability: name,
  entity: pairSchema({ kind: name, id: name }),
  tool: name,
  connection: name,
  route: pairSchema({ method: name, path: { type: "string", minLength: 1 } }),
  anyOf: listSchema({ $ref: "#/components/schemas/Alternative" }),
  scopes: listSchema(name),
  resourceUri: { type: "string", minLength: 1, maxLength: 8192 },
  prompt: name,
  acr: listSchema(name),
  maxAge: { type: "integer", minimum: 0 },
};

const CONTEXT: Record<Exclude<keyof QuestionObject, keyof QuestionParts>, object> = {
  workspace: { ...optionalName, type: ["string", "integer", "null"] },
  resource: { type: ["object", "null"] },
  agent: optionalName,
  channel: optionalName,
  group: optionalName,
  arguments: {},
  model: optionalName,
  traceId: optionalName,
};

function buildQuestionSchema(properties: object): object {
  const anyOf = Object.keys(PARTS).map((part) => ({ required: [part] }));
  const dependentRequired = { route: ["connection"] };
  return {
    anyOf: [
      name,
      { type: "object", properties, additionalProperties: false, anyOf, dependentRequired },
    ],
  };
}

/**
 * A question for the OpenAPI document. The evaluator checks its form in code, so there is no zod
 * schema to convert.
 */
export const QUESTION_SCHEMAS = {
  Question: buildQuestionSchema({ ...PARTS, ...CONTEXT }),
  Alternative: buildQuestionSchema(PARTS),
};
