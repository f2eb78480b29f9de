// npm run bench -- [part...] [--quick] [--only FRAMEWORK] [--launches N]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { FRAMEWORKS } from "./http/frameworks.js";
import { table } from "./support/report.js";

const PARTS = {
  decisions: "./decisions/index.js",
  compile: "./start-up/index.js",
  imports: "./start-up/index.js",
  routes: "./http/index.js",
  bodies: "./http/index.js",
  tokens: "./http/index.js",
  audit: "./http/index.js",
};

const ONLY_VALUES = FRAMEWORKS.map((name) => name.toLowerCase());

function readArguments() {
  try {
    const options = {
      quick: { type: "boolean" },
      only: { type: "string" },
      launches: { type: "string", default: "3" },
    };
    const { values, positionals } = parseArgs({ allowPositionals: true, options });
    const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
    if (unknown !== undefined) {
      throw new Error(
        `There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`,
      );
    }
    if (values.only !== undefined && !ONLY_VALUES.includes(values.only)) {
      throw new Error(`--only takes one of ${ONLY_VALUES.join(", ")}.`);
    }
    if (!/^[1-9]$/.test(values.launches)) {
      throw new Error("--launches takes a number from 1 to 9.");
    }
    return { values, positionals };
  } catch ({ message }) {
    console.error(
      `${message}\nUsage: npm run bench -- [part...] [--quick] [--only FRAMEWORK] [--launches N]`,
    );
    process.exit(2);
  }
}

const { values, positionals } = readArguments();
console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0].model}${values.quick ? "; a quick run, too short to quote" : ""}`,
);
const targets = [];
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  targets.push(...(await (await import(PARTS[name]))[name](values)));
}
const rows = targets.map(({ work, measured, target, isMet }) => [
  work,
  measured,
  target,
  isMet ? "met" : "missed",
]);
if (rows.length > 0) {
  table("Targets", ["Work", "Measured", "Target", ""], rows);
}
