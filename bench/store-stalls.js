// Fills a workspace to every limit, and measures the longest that each admin call holds the event
// loop. It fails at 50 ms. Usage, after a build: node bench/store-stalls.js [sqlite | postgres]
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { createGate } from "../dist/index.js";
import { createAdmin, openStore } from "../dist/store.js";
import { ENGINES } from "./store/engines.js";
import { POLICY } from "./store/seed.js";

const LIMIT_MS = 50;
const THREAD_STATISTICS = "/proc/thread-self/schedstat";
const HOUR_MS = 3_600_000;
const MEMBERS = 20_000;
const workspace = "north";
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const outcomeOf = (operation) =>
  operation.then(
    () => "done",
    (error) => error.code,
  );

/** The CPU time of the main thread in milliseconds, or of all threads where the system hides it. */
function readCpuTime() {
  if (existsSync(THREAD_STATISTICS)) {
    return Number.parseInt(readFileSync(THREAD_STATISTICS, "utf8"), 10) / 1e6;
  }
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The most CPU time between two turns of the event loop. Other processes do not add to it. */
async function measure(title, expected, work) {
  await sleep(20);
  let longest = 0;
  let last = readCpuTime();
  const timer = setInterval(() => {
    const now = readCpuTime();
    longest = Math.max(longest, now - last);
    last = now;
  }, 1);
  assert.equal(await outcomeOf(work()), expected, title);
  await sleep(5);
  clearInterval(timer);
  console.log(
    `  ${title.padEnd(56)}${longest.toFixed(0).padStart(4)} ms${longest < LIMIT_MS ? "" : "  MISSED"}`,
  );
  if (longest >= LIMIT_MS) {
    process.exitCode = 1;
  }
}

/** 1,000 capabilities, nearly 1,000 roles with nearly 50,000 entries, and a member of 100 roles. */
function createData() {
  const names = times(1000, (n) => `x:${n}`.padEnd(40, "a"));
  const role = (name, text, capabilities) => ({
    name,
    priority: 0,
    grants: [{ text, capabilities }],
  });
  const member = (subject, name) => ({ subject, role: name, roleSource: "database" });
  return {
    version: 1,
    workspace,
    capabilities: names.map((name) => ({ name })),
    roles: [
      { name: "owner", priority: 80, template: "owner", owner: true, grants: [] },
      ...times(40, (n) => role(`r${n}`, `* on x where a = ${n}`, names)),
      ...times(950, (n) => role(`r${n + 40}`, names[n], [names[n]])),
    ],
    members: [
      member("olga", "owner"),
      ...times(99, (n) => member("olga", `r${n}`)),
      { ...member("tess", "owner"), expiresAt: new Date(Date.now() + 200 * HOUR_MS) },
      ...times(99, (n) => ({
        ...member("tess", `r${n}`),
        expiresAt: new Date(Date.now() + (n + 1) * HOUR_MS),
      })),
      ...times(MEMBERS, (n) => ({ ...member(`u${n}`, `r${n % 2}`), displayName: `User ${n}` })),
    ],
  };
}

async function run(admin) {
  const olga = admin.as({ subject: "olga" });
  const create = (name, grants) => () => olga.roles.create({ workspace, name, grants });
  const data = createData();
  const wrongGrants = times(400_000, () => 0);
  const calls = [
    ["import", "done", () => admin.workspaces.import({ data })],
    ["the first call of a member of 100 roles", "done", () => olga.members.list({ workspace })],
    [
      "a role of 500 grants of 1,000 capabilities",
      "limit_reached",
      create(
        "a",
        times(500, (n) => `* on x where a = ${n}`),
      ),
    ],
    ["a role of 2,000 entries", "done", create("b", ["* on x where a = 1", "* on x where a = 2"])],
    [
      "a role of 500 conditions",
      "done",
      create(
        "c",
        times(500, (n) => `view on users where total <= ${n} and state != paid or a in b`),
      ),
    ],
    [
      "a role of 500 patterns that match nothing",
      "invalid_input",
      create(
        "d",
        times(500, (n) => `*a*b${n}*`),
      ),
    ],
    [
      "assign a large role",
      "done",
      () => olga.members.assign({ workspace, subject: "sam", role: "b" }),
    ],
    [
      "assign it as a member of 100 roles that expire",
      "done",
      () => admin.as({ subject: "tess" }).members.assign({ workspace, subject: "tom", role: "b" }),
    ],
    ["a list of 400,000 wrong grants", "invalid_input", create("e", wrongGrants)],
    [
      "bootstrap with 100 clones",
      "done",
      () =>
        admin.roles.bootstrap({
          workspace: "east",
          owner: "eve",
          templates: times(100, (n) => ({
            template: "owner",
            name: `c${n}`,
            pick: times(20, () => "*"),
          })),
        }),
    ],
    ["list 1,000 roles", "done", () => olga.roles.list({ workspace, limit: 1000 })],
    [
      "list the roles of a capability",
      "done",
      () => olga.roles.list({ workspace, capability: "users:view" }),
    ],
    [
      "list what can be given",
      "done",
      () => olga.grantable.list({ workspace, kind: "role", limit: 1000 }),
    ],
    [
      "an entity of 256 KB",
      "done",
      () =>
        admin.entities.set({
          kind: "agent",
          id: "a",
          definition: { rules: times(8000, (n) => ({ user: `u${n}` })) },
        }),
    ],
    ["search the members", "done", () => olga.members.list({ workspace, search: "nobody" })],
    ["remove the last owner", "last_owner", () => olga.members.leave({ workspace })],
    [
      "a loop of 300 changes",
      "done",
      async () => {
        for (let n = 0; n < 300; n++) {
          await admin.members.assign({ workspace: "south", subject: `s${n}`, role: "member" });
        }
      },
    ],
    ["summarize the audit trail", "done", () => olga.audit.summarize({ workspace })],
    ["export", "done", () => olga.workspaces.export({ workspace })],
    [
      "delete a role of 10,000 members",
      "done",
      () => olga.roles.delete({ workspace, name: "r1", unassign: true }),
    ],
    ["delete the workspace", "done", () => olga.workspaces.delete({ workspace })],
  ];
  for (const call of calls) {
    await measure(...call);
  }
}

console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`,
);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ENGINES)) {
  assert(Object.hasOwn(ENGINES, name), `${name} is neither sqlite nor postgres.`);
  console.log(name);
  const { url, stop } = await ENGINES[name]();
  const store = await openStore(url);
  try {
    await run(createAdmin(await createGate({ policy: POLICY, store })));
  } finally {
    await store.close();
    await stop();
  }
}
