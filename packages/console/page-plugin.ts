import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Rolldown } from "tsdown";

const MODULE = "virtual:console-page";
const RESOLVED = `\0${MODULE}`;
const STYLES = ["base", "layout", "forms", "tables", "marks", "chart", "narrow"];
const BUNDLED = ["preact/LICENSE", "oauth4webapi/LICENSE.md"];

/** Bundles the console's page into a module of two texts, for the build and for the tests alike. */
export function consolePage(root: string) {
  const page = join(root, "packages/console/page");
  return {
    name: "console-page",
    resolveId: (id: string) => (id === MODULE ? RESOLVED : undefined),
    async load(id: string) {
      if (id !== RESOLVED) {
        return undefined;
      }
      const input = join(page, "main.tsx");
      const tsconfig = join(page, "tsconfig.json");
      const { output } = await Rolldown.build({
        input,
        tsconfig,
        platform: "browser",
        write: false,
        output: { format: "iife", minify: true },
      });
      const licences = await Promise.all(
        BUNDLED.map(
          async (file) => `${file}\n${await readFile(join(root, "node_modules", file), "utf8")}`,
        ),
      );
      const script = `/*\n${licences.join("\n")}*/\n${output[0].code}`;
      const sheets = await Promise.all(
        STYLES.map((name) => readFile(join(page, `style/${name}.css`), "utf8")),
      );
      const style = sheets.join("");
      if (/<\/(script|style)|<!--/i.test(script + style)) {
        throw new Error("The page holds text that would end its own element.");
      }
      // A browser hashes what it parsed, in which every line ends with LF.
      const literal = (text: string) => JSON.stringify(text.replace(/\r\n?/g, "\n"));
      return `export const script = ${literal(script)};\nexport const style = ${literal(style)};\n`;
    },
  };
}
