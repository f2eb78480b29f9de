// Scans 1 MB of arguments in many shapes, and exits with 1 if one takes 50 ms. Build first, then:
// node bench/secret-scan.js
//
// The size is that of the arguments as JSON. So that other work on the machine does not count, each
// shape has the CPU time of its best run. The shapes after the ordinary ones begin a secret over
// and over, and fail as late as they can.
import { createHash, randomUUID } from "node:crypto";
import { cpus } from "node:os";
import { createGate } from "../dist/index.js";

const MAX_MS = 50;
const RUNS = 15;
const MB = 1024 * 1024;
const caller = { subject: "u1", roles: ["user"] };

const hash = (index, encoding) => createHash("sha256").update(String(index)).digest(encoding);
const text = (unit) => ({ text: unit.repeat(Math.ceil(MB / unit.length)) });
const run = (start) => ({ text: start + "a".repeat(MB) });
const nested = (depth) => (depth === 0 ? 0 : [nested(depth - 1)]);

function items(make) {
  const made = [];
  for (let size = 0; size < MB; size += JSON.stringify(made.at(-1)).length + 1) {
    made.push(make(made.length));
  }
  return made;
}

const SHAPES = {
  prose: text("Please reset the password, and send the report to the team before Friday. "),
  "prose, not Latin": text("Отчёт за квартал отправлен. 報告書を送りました。"),
  SQL: text("SELECT id, name FROM users WHERE password = $1 AND team IN (1, 2, 3); "),
  hexadecimal: { text: items((index) => hash(index, "hex")).join(" ") },
  base64: { text: items((index) => hash(index, "base64")).join(" ") },
  rows: {
    rows: items((index) => ({
      id: randomUUID(),
      name: `Customer ${index}`,
      total: index,
      tags: ["a", "b"],
    })),
  },
  "short texts": { list: items((index) => `s${index}`.padEnd(6, "s")) },
  "short keys": Object.fromEntries(
    items((index) => `k${index}`.padEnd(6, "k")).map((key) => [key, 0]),
  ),
  numbers: { list: items(() => 0) },
  "empty objects": { list: items(() => ({})) },
  "deep lists": { list: items(() => nested(62)) },
  "one letter": text("s"),
  "URL starts": text("://:"),
  "URLs with no @": text(`://${"a".repeat(128)}:${"a".repeat(256)}`),
  "JWT starts": text("aaaaaaaaaaaa.eyJaaaaaaaaaaaa "),
  "one endless JWT": run("aaaaaaaaaaaa.eyJ"),
  "key headers": text("-----BEGIN PRIVATE PRIVATE PRIVATE "),
  "vendor prefixes": text("sk-AKIAghp_xoxb-SG.hf_dapiSK:AA "),
  "prefixes that overlap": text(`${"AKIA".repeat(4)}${"ATATT3".repeat(7)} `),
  "near misses": text(`cgk_${"a".repeat(31)} SG.${"a".repeat(22)}.${"a".repeat(42)} `),
  placeholders: text("password=? password        = "),
  "command flags": text(`curl ${"a".repeat(200)};${" -u -p".repeat(40)} --password - `),
  "a list of flags": { command: "curl", args: items((index) => (index % 2 === 0 ? "-u" : "-p")) },
  "lists of one flag": { list: items(() => ["-p"]) },
  "short command lines": { list: items(() => ["-pass"]) },
  "programs in turn": text("curl mysql az login redis-cli ".padEnd(1024, "-x ")),
  "prefixes inside words": text(`xhf_${"a".repeat(34)}`),
  "one endless placeholder": run("password=:"),
  "a secret at the very end": {
    text: `${text("sk-AKIA password ").text} secret_access_key: ${"a".repeat(40)}`,
  },
};

async function measureBest(step, given) {
  const personas = { user: { roles: ["user"], tools: { allow: ["*"] } } };
  const gate = await createGate({
    policy: { version: 1, personas, governance: [{ type: "secretScan", ...step }] },
  });
  const question = { tool: "search", arguments: JSON.parse(JSON.stringify(given)) };
  let best = Number.POSITIVE_INFINITY;
  let kind;
  for (let count = 0; count < RUNS; count++) {
    const start = process.cpuUsage();
    ({ kind } = (await gate.authorize(caller, question)).reason);
    const { user, system } = process.cpuUsage(start);
    best = Math.min(best, (user + system) / 1000);
  }
  await gate.close();
  return { ms: Number(best.toFixed(1)), kind };
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
const rows = [];
for (const [shape, given] of Object.entries(SHAPES)) {
  const { ms, kind } = await measureBest({}, given);
  if (kind !== (shape.startsWith("a secret") ? "secret_leak" : "tool_allow")) {
    throw new Error(`${shape}: ${kind}`);
  }
  rows.push({ shape, ms });
}
console.table(rows);
const worst = Math.max(...rows.map(({ ms }) => ms));
console.log(`Slowest shape: ${worst} ms (limit ${MAX_MS})`);
if (worst >= MAX_MS) {
  process.exitCode = 1;
}

// What a policy's own patterns add is up to its author, so these have no limit.
for (const pattern of ["acme_[a-z]{20,40}_key", "[a-z]+_key"]) {
  console.log(
    `With the extra pattern ${pattern}: ${(await measureBest({ extra: [pattern] }, text("acme"))).ms} ms`,
  );
}
