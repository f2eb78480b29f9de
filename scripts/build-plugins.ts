import { readFileSync } from "node:fs";
import type { Rolldown } from "tsdown";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/**
 * Lets apps bundle the package without its optional peers. esbuild fails on an `import()` that it
 * cannot resolve, unless a `catch` follows it directly.
 */
export function optionalPeers(): Rolldown.Plugin {
  const peers = Object.keys(manifest.peerDependencies);
  const isPeer = (specifier: string) =>
    peers.some((peer) => `${specifier}/`.startsWith(`${peer}/`));
  return {
    name: "optional-peers",
    renderChunk(code, { fileName }) {
      if (!fileName.endsWith(".js")) {
        return null;
      }
      return code.replace(/\bimport\("([^"]+)"\)/g, (call, specifier) =>
        isPeer(specifier) ? `${call}.catch((error) => Promise.reject(error))` : call,
      );
    },
  };
}

/**
 * Adds a CommonJS face to each entry point. It hands on the one ES module and its types, so an app
 * that mixes `require` and `import` still has one copy of everything.
 */
export function commonJsEntries(): Rolldown.Plugin {
  const names = Object.entries(manifest.exports)
    .filter(([, target]) => typeof target === "object")
    .map(([subpath]) => (subpath === "." ? "index" : subpath.slice(2)));
  return {
    name: "commonjs-entries",
    generateBundle() {
      for (const name of names) {
        const code = `module.exports = require("./${name}.js");\n`;
        const types = `// @ts-ignore Under "node16", TypeScript does not know that Node can require an ES module.\nexport * from "./${name}.js";\n`;
        this.emitFile({ type: "asset", fileName: `${name}.cjs`, source: code });
        this.emitFile({ type: "asset", fileName: `${name}.d.cts`, source: types });
      }
    },
  };
}
