import type { GuardInfo } from "../../request/guard-info.ts";

/** A guard, and the route's parameters that it can read. */
export interface GuardVisibility {
  readonly guard: GuardInfo;
  /** For each of the route's parameters, the name under which the guard gets it, if it does. */
  readonly names: readonly (string | undefined)[];
  /** Whether it is mounted above the route, and so stands for other routes too. */
  readonly isAbove: boolean;
}

/** What an adapter knows of one route. */
export interface RouteDescription {
  /** The whole pattern, mounts and prefixes included. */
  readonly path: string;
  /** The names of the parameters in that pattern. */
  readonly parameters: readonly string[];
  /** The guards above the route that every request to it passes. */
  readonly above?: readonly GuardVisibility[];
  /** The route's own middleware and handlers, in order. */
  readonly own: readonly unknown[];
  /** Whether the route's own middleware can read the parameter at an index. Default: all. */
  readonly isVisible?: (index: number) => boolean;
  /** The parameters that have a `router.param` callback, which runs before the guards on its path. */
  readonly withCallback?: readonly string[];
  /** How to let a guard see a parameter on this framework. */
  readonly visibilityHint?: string;
}

/** What is wrong with a route, and the fix. A doubt may be right, and stops only a strict gate. */
export interface RouteProblem {
  readonly kind: "error" | "doubt";
  readonly message: string;
}

/** What the check of one route found. */
export interface RouteResult {
  readonly requirements: readonly unknown[];
  readonly problems: readonly RouteProblem[];
}

/** The names of the groups in a route's regular expression. */
export function listGroupNames({ source }: RegExp): string[] {
  return Array.from(source.matchAll(/\(\?<([\w$]+)>/g), ([, name = ""]) => name);
}
