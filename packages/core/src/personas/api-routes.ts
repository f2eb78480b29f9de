import { deny, type PartResult } from "../decision.ts";
import type { Diagnostics, Path } from "../diagnostics.ts";
import { foldCase } from "../patterns/matcher.ts";
import { compileNamePattern } from "../patterns/name-pattern.ts";
import { compilePathPattern, type PathMatcher, splitPath } from "../patterns/path-pattern.ts";
import { PatternIndex } from "../patterns/pattern-index.ts";
import { compilePatternList, compilePatterns, type PatternList } from "../patterns/pattern-list.ts";
import type { ApiRouteSection } from "./schema.ts";

interface PathRule {
  readonly text: string;
  readonly asWritten: PathMatcher;
  /** Only a deny rule has this, as only it matches in any letter case. */
  readonly folded: PathMatcher | undefined;
}

interface RouteRule {
  readonly denies: boolean;
  readonly methods: PatternList;
  readonly paths: readonly PathRule[];
}

/** A persona's rules for outgoing calls, indexed by connection. */
export type ApiRoutes = PatternIndex<RouteRule>;

/** Compiles a persona's `apiRoutes`. */
export function compileApiRoutes(
  rules: readonly ApiRouteSection[],
  path: Path,
  diagnostics: Diagnostics,
): ApiRoutes {
  const routes: ApiRoutes = new PatternIndex();
  for (const [index, { connection, methods = [], paths = [], action }] of rules.entries()) {
    const denies = action === "deny";
    const compilePath = (text: string): PathRule => ({
      text,
      asWritten: compilePathPattern(text),
      folded: denies ? compilePathPattern(text, true) : undefined,
    });
    const upperCased = methods.map((method) => method.toUpperCase());
    const rule = {
      denies,
      methods: compilePatternList(
        compilePatterns(upperCased, [...path, index, "methods"], diagnostics),
      ),
      paths: paths.flatMap(
        (text, at) =>
          diagnostics.parse([...path, index, "paths", at], () => compilePath(text)) ?? [],
      ),
    };
    diagnostics.parse([...path, index, "connection"], () =>
      routes.add(compileNamePattern(connection), rule),
    );
  }
  return routes;
}

/** The `route` part: its denial, or `undefined` if it allows. */
export function checkApiRoute(
  routes: ApiRoutes,
  connection: string,
  route: { method: string; path: string },
): PartResult | undefined {
  const segments = splitPath(route.path);
  if (segments === undefined) {
    return deny({ kind: "invalid_path" });
  }
  const rules = routes.all(connection);
  if (rules.length === 0) {
    return undefined;
  }

  const method = route.method.toUpperCase();
  const call = { connection, method, path: segments.join("/") };
  const folded = foldCase(call.path).split("/");
  const fits = (path: PathRule) => path.asWritten(segments) || path.folded?.(folded) === true;
  let isAllowed = false;
  for (const { denies, methods, paths } of rules) {
    if ((isAllowed && !denies) || !coversMethod(methods, method)) {
      continue;
    }
    const matched = paths.find(fits);
    if (paths.length > 0 && matched === undefined) {
      continue;
    }
    if (denies) {
      return deny({ kind: "route_deny", ...call, ...(matched && { pattern: matched.text }) });
    }
    isAllowed = true;
  }
  return isAllowed ? undefined : deny({ kind: "route_not_allowed", ...call });
}

function coversMethod(methods: PatternList, method: string): boolean {
  if (methods.size === 0 || methods.first(method) !== undefined) {
    return true;
  }
  return method === "HEAD" && methods.first("GET") !== undefined;
}
