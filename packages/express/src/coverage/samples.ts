import { type Layer, matchLayer } from "./layers.ts";

const PARAMETER = /\\.|[:*](?:"([^"]*)"|([\p{L}\p{N}_$]+))/gu;
const MAX_SAMPLES = 256;
/** No literal path holds this, so only a guard that takes any text matches it. */
const PROBE = "0probe0";

/** One level of a route's path: a mount, or the route's own path. */
export interface Step {
  readonly layer: Layer;
  readonly path: string | RegExp;
  /** The index of its first parameter among those of the whole route. */
  readonly offset: number;
}

/** The names of the parameters in one step. */
export function listParameters({ layer, path }: Pick<Step, "layer" | "path">): string[] {
  if (typeof path === "string") {
    return [...path.matchAll(PARAMETER)].flatMap(([, quoted, name]) => quoted ?? name ?? []);
  }
  if (layer.regexp !== undefined) {
    return (layer.keys ?? []).map(({ name }) => String(name));
  }
  return [...path.source.matchAll(/\(\?<(\w+)>/g)].map(([, name = ""]) => name);
}

/** The value that samples give the parameter at an index. */
export function createProbe(index: number): string {
  return `${PROBE}${index}`;
}

/**
 * Request paths that reach a route through these steps, chosen so that a guard that matches them
 * all misses none.
 */
export function createSamples([step, ...rest]: readonly Step[]): string[] {
  if (step === undefined) {
    return [""];
  }
  const own = listSpellings(step);
  if (own === undefined) {
    return ["/", `/${PROBE}`];
  }
  const tails = createSamples(rest);
  // An Express 4 mount swallows one further slash, which a guard on the longer path does not.
  const heads = own.flatMap((head) =>
    rest.length > 0 && step.layer.regexp && head !== "" ? [head, `${head}/`] : [head],
  );
  const samples = heads.flatMap((head) => tails.map((tail) => head + tail));
  return samples.length > MAX_SAMPLES ? [`/${PROBE}`] : samples;
}

/**
 * With and without optional parts, and in the other letter case if the layer takes it. `undefined`:
 * it may be anything.
 */
function listSpellings({ layer, path, offset }: Step): string[] | undefined {
  if (typeof path !== "string") {
    return undefined;
  }
  let index = offset;
  const filled = path.replace(PARAMETER, (text) =>
    text.startsWith("\\") ? text.slice(1) : createProbe(index++),
  );
  const full = filled.replace(/[{}]|(?<=\d)\?/g, "").replace(/\*/g, PROBE);
  const bare = filled.replace(/\{.*\}|\/0probe0\d+\?/g, "").replace(/\*/g, PROBE);
  if (/[()[\]+?|]/.test(full)) {
    return undefined;
  }
  const spellings = [...new Set([full, bare])].map((spelling) =>
    layer.route ? spelling : spelling.replace(/\/$/, ""),
  );
  return [
    ...spellings,
    ...spellings.map(swapCase).filter((spelling) => spelling !== "" && matchLayer(layer, spelling)),
  ];
}

function swapCase(path: string): string {
  return path.replace(/0probe0|[a-z]/gi, (text) => {
    if (text === PROBE) {
      return text;
    }
    return text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase();
  });
}
