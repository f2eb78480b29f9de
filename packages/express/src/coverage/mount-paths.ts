import { type CompiledPath, readCompiledPath } from "./hidden-paths.ts";
import { isPathless, type Layer, type Path, toPathList } from "./layers.ts";

/** One segment's parameter, as each version of path-to-regexp writes it. */
const PARAMETER =
  /\(\?:\\\/\(\[\^\\?\/\]\+\?\)\)|\\\/\(\?:\(\[\^\\?\/\]\+\?\)\)|\\\/\(\[\^\\?\/\]\+\)/g;
const MOUNT_ENDING = "(?=\\/|$)";

const known = new WeakMap<Layer, Path[] | undefined>();

/** The paths that a layer was mounted at, or `undefined` if they cannot be read. */
export function readMountPaths(layer: Layer): Path[] | undefined {
  if (!known.has(layer)) {
    known.set(layer, findMountPaths(layer));
  }
  return known.get(layer);
}

function findMountPaths(layer: Layer): Path[] | undefined {
  if (isPathless(layer)) {
    return [""];
  }
  if (layer.regexp !== undefined) {
    return recoverPaths({ regexp: layer.regexp, keys: layer.keys ?? [] });
  }
  if (layer.rawPath !== undefined) {
    return toPathList(layer.rawPath);
  }
  const compiled = layer.matchers?.map(readCompiledPath);
  return compiled?.every((each) => each !== undefined) ? compiled.flatMap(recoverPaths) : undefined;
}

/**
 * Plain segments and parameters read back from the regular expression. Any other path stays one,
 * with a name for each group.
 */
function recoverPaths({ regexp, keys }: CompiledPath): Path[] {
  const names = keys.map(({ name }) => name);
  const paths = regexp.source.split("|^").map((source) =>
    source
      .replace(/^\^\(\?:(.*)\)\(\?:\\\/\$\)\?\(\?=\\\/\|\$\)$/, "$1")
      .replace(/^\^|\\\/\?\(\?=\\\/\|\$\)$/g, "")
      .replace(PARAMETER, () => `/:${names.shift()}`)
      .replace(/\\([/.-])/g, "$1"),
  );
  const isPlain =
    regexp.source.endsWith(MOUNT_ENDING) && paths.every((path) => !/[()[\]{}\\*+?|^$]/.test(path));
  return isPlain ? paths : [nameGroups(regexp, keys)];
}

function nameGroups(regexp: RegExp, keys: CompiledPath["keys"]): RegExp {
  const names = keys.map(({ name }) => String(name));
  const used = new Set<string>();
  const source = regexp.source.replace(/\\.|\[(?:\\.|[^\]])*\]|\((?:\?<\w+>|(?!\?))/g, (token) => {
    const name = token.startsWith("(") ? names.shift() : undefined;
    // An optional part repeats its parameters, and a name may stand only once.
    if (token !== "(" || name === undefined || !/^[a-z_]\w*$/i.test(name)) {
      return token;
    }
    const group = used.has(name) ? "(?:" : `(?<${name}>`;
    used.add(name);
    return group;
  });
  return new RegExp(source, regexp.flags);
}
