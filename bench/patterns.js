// Holds patterns to their two limits, and exits with 1 if one is broken. Build first, then: node
// bench/patterns.js
//
// Each costly shape is grown to the largest size that loads, and checked against the longest name
// or path. "First" is the first check of a new process, so it includes what the engine compiles
// lazily. Other work on the machine only adds time, so each check counts with its best time over
// several processes.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { ConfigError, compilePolicy } from "../dist/core.js";

const MAX_MS = 10;
const MAX_RATIO = 3;
const PROCESSES = 5;
const caller = { subject: "u1", roles: ["user"] };

const name = (unit) => unit.repeat(256 / unit.length);
const path = (unit) =>
  `/${unit.repeat(8192)}`.slice(0, 1 + unit.length * Math.floor(8191 / unit.length));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
// Engines share what they compile for equal sources, so these sets all differ.
const letter = (index) => String.fromCodePoint(0x4e00 + index);
const wideSet = (index) => `[A-${String.fromCodePoint(0x1f700 + index)}]`;

/** Each shape: what it is, its pattern at a size, and the text that is worst for it. */
const SHAPES = [
  ["name: stars", (n) => `${"*a".repeat(n)}*b*`, name("a")],
  ["name: ? in a row", (n) => `*${"?".repeat(n)}b*`, name("я")],
  ["name: ? at the start", (n) => "?".repeat(n), name("😀")],
  ["name: ? in alternatives", (n) => `*{a,b,я,😀}${"?".repeat(n)}b*`, name("я")],
  ["name: ? in 32 alternatives", (n) => `*${"?".repeat(n)}{1..32}*`, name("я")],
  ["name: ? and text", (n) => `*?${"я".repeat(n)}{1..8}*`, name("я")],
  ["name: negated sets", (n) => `*${times(n, (i) => `[!${letter(i)}]`)}b*`, name("я")],
  ["name: wide sets", (n) => `${times(n, wideSet)}b`, name("😀")],
  [
    "name: sets between stars",
    (n) => `${times(n, (i) => `*${wideSet(i).repeat(6)}`)}*b*`,
    name("я"),
  ],
  ["name: one huge set", (n) => `*{1..4}[!${times(n, (i) => letter(2 * i))}]b*`, name("1я")],
  ["name: 128 alternatives", (n) => `*${"{a,b}".repeat(7)}${"c".repeat(n)}*`, name("a")],
  ["path: ** and *", (n) => `/**${"/*".repeat(n)}/b/**`, path("a/")],
  ["path: ** and text", (n) => `/**${"/я".repeat(n)}/b/**`, path("Я/")],
  ["path: ** and ?", (n) => `/**${"/?".repeat(n)}/b/**`, path("Я/")],
  ["path: ** and sets", (n) => `/**/*${times(n, wideSet)}/**`, path("Я/")],
  ["path: ** and *?*", (n) => `/**/${"*[!яЯ]".repeat(n)}*/**`, path("Я/")],
  ["path: ** and sets in alternatives", (n) => `/**/{${"[a-c],".repeat(n)}[d-f]}/**`, path("Я/")],
  ["path: many **", (n) => `${"/**/a".repeat(n)}/**/b/**`, path("a/")],
  ["path: ** in alternatives", (n) => `/**/{0..${n}}/**`, path("Я/")],
  ["path: ** and near misses", (n) => `/**/${"я/".repeat(3)}{0..${n}}/**`, path("я/")],
  ["path: ** and both searches", (n) => `/**/{я/{0..${n}},?/b}/**`, path("я/")],
  ["path: ** and * in alternatives", (n) => `/**/*/{0..${n}}/**`, path("Я/")],
  ["path: ? in one segment", (n) => `/*${"?".repeat(n)}b*`, path("Я")],
  ["path: ? and text in alternatives", (n) => `/*{?я{0..9},я{0..${n}}}*`, path("я")],
  ["path: ? around text", (n) => `/*${"?".repeat(n)}${"я".repeat(100)}b*`, path("я")],
  ["path: ? on astral text", (n) => `/*${"?".repeat(n)}b*`, path("𐐀")],
  ["path: sets in one segment", (n) => `/*${times(n, wideSet)}b*`, path("Я")],
  [
    "path: huge sets",
    (n) => `/*${times(n, (i) => `[!${times(12, (j) => letter(24 * i + 2 * j))}]`)}b*`,
    path("Я"),
  ],
  ["path: sets at the start", (n) => `/${times(n, wideSet)}b*`, path("Я")],
  ["path: ? at the end", (n) => `/*{a,b,c,я}${"?".repeat(n)}`, path("Я")],
  ["path: ? and text", (n) => `/*?${"я".repeat(n)}b*`, path("я")],
  ["path: text in one segment", (n) => `/*${"я".repeat(n)}bя*`, path("я")],
  ["path: ** and *text", (n) => `/**/{${"*b,".repeat(n)}c}/**`, path("Я/")],
  ["path: letters that grow in upper case", (n) => `/**${"/?".repeat(n)}/b/**`, path("ß/")],
  ["path: escapes", (n) => `/**/*${"?".repeat(n)}b*/**`, path("%D0%AF")],
];

/** A path goes in a deny rule, which is tried as written and again in any letter case. */
function checkerOf([label, patternAt, text], size) {
  const isPath = label.startsWith("path");
  const rules = isPath
    ? { apiRoutes: [{ connection: "api", paths: [patternAt(size)], action: "deny" }] }
    : { tools: { allow: ["*"], deny: [patternAt(size)] } };
  const policy = compilePolicy({ version: 1, personas: { user: { roles: ["user"], ...rules } } });
  const question = isPath
    ? { connection: "api", route: { method: "GET", path: text } }
    : { tool: text };
  return () => {
    const { kind } = policy.check(caller, question).reason;
    if (!/^(tool|route)_/.test(kind)) {
      throw new Error(`${label} never reached its pattern: ${kind}`);
    }
  };
}

function loads(shape, size) {
  try {
    return Boolean(checkerOf(shape, size));
  } catch (error) {
    if (error instanceof ConfigError) {
      return false;
    }
    throw error;
  }
}

function largestSize(shape) {
  let size = 0;
  for (let step = 1024; step >= 1; step /= 2) {
    if (loads(shape, size + step)) {
      size += step;
    }
  }
  return size;
}

/**
 * The clock also counts other processes, and CPU time the engine's other threads. Each only adds,
 * so the lower counts.
 */
function milliseconds(run) {
  const [cpu, start] = [process.cpuUsage(), performance.now()];
  run();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(cpu);
  return Math.min(elapsed, (user + system) / 1000);
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function measureHere(index, size) {
  const check = checkerOf(SHAPES[index], size);
  // Otherwise whichever check fills the young heap pays for moving all that loading the modules
  // left there.
  globalThis.gc();
  // An engine may interpret on first use and compile on the second, so the slowest of the later
  // checks counts too.
  return Array.from({ length: 6 }, () => milliseconds(check));
}

function measureShape(shape, index) {
  const size = largestSize(shape);
  const command = ["--expose-gc", fileURLToPath(import.meta.url), String(index), String(size)];
  const runs = Array.from({ length: PROCESSES }, () =>
    JSON.parse(execFileSync(process.execPath, command)),
  );
  const [first, ...later] = runs[0].map((_, at) =>
    Number(Math.min(...runs.map((run) => run[at])).toFixed(2)),
  );
  return { shape: shape[0], size, "first ms": first, "slowest later ms": Math.max(...later) };
}

/** Nanoseconds for a check against each number of prefix patterns. Half of the names match. */
function measurePrefixes(counts) {
  const CHECKS = 200_000;
  const id = (index) => String(index).padStart(4, "0");
  const loops = counts.map((count) => {
    const allow = Array.from({ length: count }, (_, index) => `service${id(index)}_*`);
    const policy = compilePolicy({
      version: 1,
      personas: { user: { roles: ["user"], tools: { allow } } },
    });
    const questions = Array.from({ length: 2000 }, (_, index) => ({
      tool: `service${id((index >> 1) % count)}${index % 2 ? "_" : "-"}read`,
    }));
    return () => {
      let allowed = 0;
      for (let index = 0; index < CHECKS; index++) {
        if (policy.can(caller, questions[index % 2000])) {
          allowed++;
        }
      }
      if (allowed !== CHECKS / 2) {
        throw new Error(`${allowed} of ${CHECKS} checks were allowed`);
      }
    };
  });
  const rounds = Array.from({ length: 9 }, () => loops.map(milliseconds));
  return counts.map((_, index) => (median(rounds.map((round) => round[index])) * 1e6) / CHECKS);
}

if (process.argv.length > 2) {
  console.log(JSON.stringify(measureHere(Number(process.argv[2]), Number(process.argv[3]))));
} else {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  const rows = SHAPES.map(measureShape);
  console.table(rows);
  const worst = Math.max(...rows.flatMap((row) => [row["first ms"], row["slowest later ms"]]));
  console.log(`Slowest check: ${worst} ms (limit ${MAX_MS})`);
  const [few, many] = measurePrefixes([10, 1000]);
  const ratio = many / few;
  console.log(
    `10 prefixes: ${few.toFixed(0)} ns; 1,000: ${many.toFixed(0)} ns; ${ratio.toFixed(2)}x (limit ${MAX_RATIO})`,
  );
  if (worst >= MAX_MS || ratio > MAX_RATIO) {
    process.exitCode = 1;
  }
}
