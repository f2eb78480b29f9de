import * as z from "zod";
import { ENDPOINTS } from "./catalogue.ts";
import { QUESTION_SCHEMAS } from "./question-schema.ts";

const text = { type: "string" };
const json = (schema: object) => ({ content: { "application/json": { schema } } });

const SCHEMAS = {
  ...QUESTION_SCHEMAS,
  Page: {
    type: "object",
    required: ["items"],
    properties: {
      items: { type: "array", items: { type: "object" } },
      nextCursor: { ...text, description: "The `cursor` of the next page." },
    },
  },
  Error: {
    type: "object",
    required: ["error"],
    properties: {
      error: text,
      message: text,
      field: { ...text, description: "The first field that is wrong." },
      problems: {
        type: "array",
        items: { type: "object", properties: { field: text, message: text, hint: text } },
      },
    },
  },
};

const FAILURES = {
  400: "The input is wrong.",
  401: "There is no credential, or it is not accepted.",
  403: "The caller may not do this. The header Claimgate-Reason says why, percent-encoded.",
  404: "What the input names is not there.",
  405: "The gate has no store.",
  409: "The edit is based on a stale version, or conflicts with what is stored.",
  413: "The body is larger than 1 MB.",
  415: "The body is not sent as application/json.",
  429: "A rate limit of the policy is used up.",
  503: "The store or the issuer's keys cannot be reached.",
};

const DESCRIPTION =
  "A `definition` is described in full form. The API also takes a policy file's shorthands, such as one value for a list.";

let document: object | undefined;

/** The OpenAPI document, made from the schemas that check the requests. */
export function getOpenApiDocument(): object {
  const failures = Object.entries(FAILURES).map(([status, description]) => [
    status,
    { description, ...json({ $ref: "#/components/schemas/Error" }) },
  ]);
  document ??= {
    openapi: "3.1.0",
    info: { title: "claimgate admin API", version: "1", description: DESCRIPTION },
    servers: [{ url: "." }],
    security: [{ bearer: [] }, { apiKey: [] }],
    paths: Object.fromEntries(
      [...ENDPOINTS].map(([name, endpoint]) => [
        `/${name}`,
        { post: describeOperation(name, endpoint) },
      ]),
    ),
    components: {
      schemas: SCHEMAS,
      responses: Object.fromEntries(failures),
      securitySchemes: {
        bearer: { type: "http", scheme: "bearer" },
        apiKey: { type: "apiKey", in: "header", name: "X-API-Key" },
      },
    },
  };
  return document;
}

function describeOperation(
  name: string,
  { summary, input }: { summary: string; input: z.ZodType },
): object {
  const { $schema: _, ...schema } = z.toJSONSchema(input, { io: "input", unrepresentable: "any" });
  const result = name.endsWith(".list")
    ? { $ref: "#/components/schemas/Page" }
    : { type: name === "roles.bootstrap" ? "array" : "object" };
  const failures = Object.keys(FAILURES).map((status) => [
    status,
    { $ref: `#/components/responses/${status}` },
  ]);
  return {
    operationId: name,
    summary,
    tags: [name.split(".")[0]],
    requestBody: { required: true, ...json(schema) },
    responses: {
      200: { description: "The result.", ...json(result) },
      ...Object.fromEntries(failures),
    },
  };
}
