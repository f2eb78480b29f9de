import { isRecord } from "@claimgate/core";
import { RefusalError } from "@claimgate/gate";
import { andThen, attempt, type MaybePromise, toMaybePromise } from "@claimgate/identity";
import { type NestInterceptor, Req } from "@nestjs/common";
import { type Admission, admissions, getCallKey } from "./admissions.ts";
import { getFunction, type Method } from "./handlers.ts";
import { pipedValues } from "./reader.ts";
import { findOwner } from "./requirements.ts";

const ARGUMENTS_METADATA = "__routeArguments__";
const INTERCEPTORS_METADATA = "__interceptors__";
/** The keys of `@Body()`, `@Query()` and `@Param()` among a method's arguments. */
const REQUEST_PART = /^[345]:/;

type Arguments = Record<string, { readonly index: number; readonly data?: unknown }>;

const wrappers = new WeakSet<object>();

/** Follows each of the app's interceptors, since `FileInterceptor` parses a body after guards. */
const checkingInterceptor: NestInterceptor = {
  intercept: (context, next) =>
    andThen(checkLast(admissions.get(getCallKey(context))), () => next.handle()),
};

/**
 * Puts the last check before each later function of a route. Nest has no hook between its pipes and
 * the handler, so the method is wrapped, and takes the request as one more argument. That happens
 * once, before Nest reads the routes, and holds nothing of any one app.
 */
export function addLastCheck(method: Method): void {
  const { prototype, name } = method;
  addInterceptors(prototype.constructor);
  const original = getFunction(method) as (...args: unknown[]) => unknown;
  if (wrappers.has(original)) {
    return;
  }
  const owner = findOwner(prototype, name);
  const declared: Arguments =
    Reflect.getMetadata(ARGUMENTS_METADATA, owner.constructor, name) ?? {};
  const position = Math.max(original.length, ...Object.values(declared).map((a) => a.index + 1));
  const parts = Object.entries(declared)
    .filter(([key]) => REQUEST_PART.test(key))
    .map(([, part]) => part);

  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const request = args[position];
    const admission = isRecord(request) ? admissions.get(request) : undefined;
    if (admission === undefined) {
      return original.apply(this, args);
    }
    const piped = parts.map(({ index, data }) => toRequestPart(admission, data, args[index]));
    return andThen(checkLast(admission, piped), () =>
      runHandler(admission, () => original.apply(this, args.slice(0, position))),
    );
  }
  for (const key of Reflect.getOwnMetadataKeys(original)) {
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, original), wrapper);
  }
  Object.defineProperty(wrapper, "name", { value: original.name });
  Object.defineProperty(owner, name, { value: wrapper });
  Req()(owner, name, position);
  addInterceptors(wrapper);
  wrappers.add(wrapper);
}

/**
 * An argument as the body or the query would hold it: `@Query("a")` gives `{ a }`. An object that a
 * pipe has made of the workspace itself is its row, and names no other.
 */
function toRequestPart({ pipeline, request }: Admission, key: unknown, value: unknown): unknown {
  if (typeof key !== "string") {
    return value;
  }
  let reading = pipeline.states.get(request)?.evaluation;
  while (reading !== undefined && reading.check.field !== key) {
    reading = reading.earlier;
  }
  return reading !== undefined && isRecord(value) ? undefined : { [key]: value };
}

function addInterceptors(target: object): void {
  const interceptors: unknown[] = Reflect.getMetadata(INTERCEPTORS_METADATA, target) ?? [];
  if (interceptors.length > 0) {
    const own = interceptors.filter((each) => each !== checkingInterceptor);
    const checked = own.flatMap((each) => [each, checkingInterceptor]);
    Reflect.defineMetadata(INTERCEPTORS_METADATA, checked, target);
  }
}

/**
 * Throws the refusal of a value that came late. A DTO's default or alias may be one, in `piped`.
 */
function checkLast(admission: Admission | undefined, piped: unknown[] = []): MaybePromise<void> {
  if (admission === undefined) {
    return;
  }
  const { pipeline, request } = admission;
  if (piped.some((value) => value !== request.body)) {
    pipedValues.set(request, piped);
  }
  return andThen(pipeline.checkLast(request), (refusal) => {
    pipedValues.delete(request);
    if (refusal !== undefined) {
      throw admission.toException(refusal);
    }
  });
}

/** Nest would log the refusal that `access.assert` throws as a failure, and drop its headers. */
function runHandler(admission: Admission, call: () => unknown): unknown {
  return attempt(
    () => toMaybePromise(call()),
    (error) => {
      throw error instanceof RefusalError ? admission.toException(error) : error;
    },
  );
}
