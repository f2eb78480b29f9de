import {
  createPrivateField,
  type Pipeline,
  type PrivateField,
  type Refusal,
} from "@claimgate/gate";
import type { ExecutionContext } from "@nestjs/common";
import type { NestRequest } from "./reader.ts";

/** One call of a handler, which the module's guard has let through. */
export interface Admission {
  readonly pipeline: Pipeline<NestRequest>;
  readonly request: NestRequest;
  /** Sets a refusal's headers, and gives the exception that Nest's filters answer. */
  toException(refusal: Refusal): Error;
}

/** By `getCallKey`. */
export const admissions: PrivateField<Admission> = createPrivateField();

/**
 * What tells one call from another: the request, or GraphQL's `info`, which each field has anew.
 */
export function getCallKey(context: ExecutionContext): object {
  return context.getArgByIndex(context.getType<string>() === "graphql" ? 3 : 0);
}
