import type { Gate } from "claimgate";
import fc from "fast-check";

/** From the outside in: the app, the mount path, that router, and the route. */
export const PLACES = ["app", "mount", "router", "route"] as const;
type Place = (typeof PLACES)[number];

/** One way to put an app with one POST route together. */
export interface Shape {
  /** The field in which requests name a workspace, and from which the handler reads it. */
  field: string;
  /** One for each nested router, outermost first. */
  prefixes: string[];
  path: string;
  mergeParams: boolean;
  /** In the order in which a request passes them. One of them asks for `write`. */
  guards: { place: Place; requirement: unknown; readsField: boolean }[];
  /** Where the body is parsed: before or after the guards of that place. */
  parser: { place: Place; isFirst: boolean; format: "json" | "form" | "multipart" };
  /** Where a last middleware or hook copies the header `x-copy` to, under the field. */
  copyTo: "body" | "params" | "none";
  readsAccess: boolean;
}

/** What a handler can meet. */
export interface Meeting {
  params: unknown;
  query: unknown;
  body: unknown;
  headers: object;
  access(): { workspace?: string };
}

/** Builds shapes on one framework. A new adapter needs one, or gets one from `fromDriver`. */
export interface Builder {
  name: string;
  /** Gives the nearest shape that the framework can express. */
  adapt?(shape: Shape): Shape;
  /** Whether a guard in a place gets the path's parameter. Default: only on the route. */
  seesParameter?(shape: Shape, place: Place): boolean;
  start(
    shape: Shape,
    gate: Gate,
    handle: (meeting: Meeting) => void,
  ): Promise<{ port: number; close(): Promise<unknown> }>;
}

const place = fc.constantFrom(...PLACES);

const choices = fc.record({
  field: fc.constantFrom("workspace", "org"),
  depth: fc.integer({ min: 0, max: 2 }),
  // The level that has the parameter. Past the last one, the path has none.
  parameterAt: fc.integer({ min: 0, max: 3 }),
  mergeParams: fc.boolean(),
  writePlace: place,
  writeForm: fc.constantFrom("fixed", "function"),
  other: fc.option(
    fc.record({
      place,
      isFirst: fc.boolean(),
      role: fc.constantFrom("reads the field", "selects", "has no workspace", "plain"),
    }),
    { freq: 4 },
  ),
  parser: fc.record({
    place,
    isFirst: fc.boolean(),
    format: fc.constantFrom("json", "json", "form", "multipart"),
  }),
  copyTo: fc.constantFrom("body", "params", "none"),
  readsAccess: fc.boolean(),
});

function createGuards({ field, writePlace, writeForm, other }): Shape["guards"] {
  // Where the other guard selects, the one that asks for `write` has to inherit its target.
  const inherits = other?.role === "selects";
  const write = { capability: "write", ...(!inherits && { workspaceField: field }) };
  const asksLater = writeForm === "function" && !inherits;
  const guards = [
    {
      place: writePlace,
      requirement: asksLater ? async () => write : write,
      readsField: !inherits || field === "workspace",
    },
  ];
  if (other !== null) {
    const workspaceField = { "has no workspace": false, plain: "workspace" }[other.role] ?? field;
    guards[other.isFirst ? "unshift" : "push"]({
      place: other.place,
      requirement:
        other.role === "plain" ? "authenticated" : { authenticated: true, workspaceField },
      readsField: workspaceField === field,
    });
  }
  return guards.toSorted((a, b) => PLACES.indexOf(a.place) - PLACES.indexOf(b.place));
}

/** The same shapes for the same seed. */
export function generateShapes(seed: number, count: number): Shape[] {
  return fc.sample(choices, { seed, numRuns: count, unbiased: true }).map((chosen) => {
    const { field, depth, parameterAt, mergeParams, parser, copyTo, readsAccess } = chosen;
    const levels = Array.from({ length: depth + 1 }, (_, level) =>
      level === Math.min(parameterAt, depth) && parameterAt < 3 ? `/in/:${field}` : `/at${level}`,
    );
    const [prefixes, path] = [levels.slice(0, -1), levels.at(-1)];
    const guards = createGuards(chosen);
    return { field, prefixes, path, mergeParams, guards, parser, copyTo, readsAccess };
  });
}

/** The guards and the parser of one place, in order. */
export function listMiddleware(shape: Shape, at: Place, guard, parser): unknown[] {
  const guards = shape.guards
    .filter((each) => each.place === at)
    .map(({ requirement }) => guard(requirement));
  if (shape.parser.place !== at) {
    return guards;
  }
  return shape.parser.isFirst ? [parser, ...guards] : [...guards, parser];
}

/** The same shape with one guard, on the route, for a framework that has no other place. */
export function withOneGuard(shape: Shape): Shape {
  const write = { capability: "write", workspaceField: shape.field };
  const asksLater = shape.guards.some(({ requirement }) => typeof requirement === "function");
  const requirement = asksLater ? async () => write : write;
  return {
    ...shape,
    mergeParams: true,
    guards: [{ place: "route", requirement, readsField: true }],
  };
}

/** What the middleware or hook of `copyTo` does. */
export function copyHeader({ copyTo, field }: Shape, headers, holders): void {
  if (headers["x-copy"] !== undefined && holders[copyTo] !== undefined) {
    holders[copyTo][field] = headers["x-copy"];
  }
}
