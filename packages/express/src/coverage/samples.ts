import { listGroupNames } from "@claimgate/gate";
import { type Layer, matchLayer, type Path } from "./layers.ts";

const PARAMETER = /\\.|[:*](?:"([^"]*)"|([\p{L}\p{N}_$]+))/gu;
const MAX_SAMPLES = 256;
/** No literal path holds this, so only a guard that takes any text matches it. */
const PROBE = "0probe0";

/** One level of a route's path: a mount, or the route's own path. */
export interface Step {
  readonly layer: Layer;
  readonly path: Path;
  /** The index of its first parameter among those of the whole route. */
  readonly offset: number;
}

/** The names of the parameters in a path. */
export function listParameters(path: Path): string[] {
  if (typeof path !== "string") {
    return listGroupNames(path);
  }
  return Array.from(path.matchAll(PARAMETER), ([, quoted, name]) => quoted ?? name).filter(
    (name) => name !== undefined,
  );
}

/** The value that samples give the parameter at an index. */
export function createProbe(index: number): string {
  return `${PROBE}${index}`;
}

/** The usual request paths that reach a route through these steps, with and without its options. */
export function createSamples(steps: readonly Step[]): string[] {
  return combine(steps, (step) => listSpellings(step, ""));
}

/**
 * Paths that also reach the route: with doubled slashes, and in the other letter case. A guard that
 * matches these and the usual ones misses no request.
 */
export function createOddSamples(steps: readonly Step[]): string[] {
  return combine(steps, (step, isLast) => {
    const usual = listSpellings(step, "");
    if (usual === undefined) {
      return undefined;
    }
    // A wildcard takes an empty segment, which a guard's parameter in that place does not.
    const odd = [...(listSpellings(step, "/") ?? []), ...usual.map(swapCase)];
    const spellings = [...usual, ...odd.filter((each) => each && matchLayer(step.layer, each))];
    // An Express 4 mount swallows one further slash, which a guard on the longer path does not.
    const swallowsSlash = !isLast && step.layer.regexp !== undefined;
    const doubled = swallowsSlash ? spellings.filter(Boolean).map((each) => `${each}/`) : [];
    return [...new Set([...spellings, ...doubled])];
  });
}

function combine(
  [step, ...rest]: readonly Step[],
  spell: (step: Step, isLast: boolean) => string[] | undefined,
): string[] {
  if (step === undefined) {
    return [""];
  }
  const heads = spell(step, rest.length === 0);
  if (heads === undefined) {
    return ["/", `/${PROBE}`];
  }
  const tails = combine(rest, spell);
  const samples = heads.flatMap((head) => tails.map((tail) => head + tail));
  return samples.length > MAX_SAMPLES ? [`/${PROBE}`] : samples;
}

/** With and without optional parts. `undefined`: the path may be anything. */
function listSpellings({ layer, path, offset }: Step, beforeWildcard: string) {
  if (typeof path !== "string") {
    return undefined;
  }
  let index = offset;
  const filled = path
    .replace(PARAMETER, (text) => {
      const lead = text.startsWith("*") ? beforeWildcard : "";
      return text.startsWith("\\") ? text.slice(1) : lead + createProbe(index++);
    })
    .replace(/\*/g, beforeWildcard + PROBE);
  const full = filled.replace(/[{}]|(?<=\d)\?/g, "");
  const bare = filled.replace(/\{.*\}|\/0probe0\d+\?/g, "");
  if (/[()[\]+?|]/.test(full)) {
    return undefined;
  }
  return [...new Set([full, bare])].map((each) => (layer.route ? each : each.replace(/\/$/, "")));
}

function swapCase(path: string): string {
  return path.replace(/0probe0|[a-z]/gi, (text) => {
    if (text === PROBE) {
      return text;
    }
    return text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase();
  });
}
