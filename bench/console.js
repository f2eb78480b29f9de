// Times the calls behind the console's Matrix, Roles and Decisions, over HTTP and on SQLite, with
// 1,000 roles in the policy, 1,000 in one workspace and a million audit rows. It fails if an answer
// is wrong or takes a second. Usage, after a build: node bench/console.js
import assert from "node:assert/strict";
import { once } from "node:events";
import { cpus, loadavg } from "node:os";
import { createConsole } from "../dist/console.js";
import { expressGuard } from "../dist/express.js";
import { createGate } from "../dist/index.js";
import { createAdmin, openStore } from "../dist/store.js";
import { startIssuer } from "../dist/testing.js";
import { connect, ENGINES, fromTests } from "./store/engines.js";
import { figure, table } from "./support/report.js";

const [ROLES, CAPABILITIES, ROWS, RUNS, PAGE, LIMIT_MS] = [1000, 200, 1_000_000, 5, 50, 1000];
/** The rows end before the run, so that its own records do not change the counts. */
const START = Date.now() - 86_400_000;
const PERIOD = {
  from: new Date(START).toISOString(),
  to: new Date(START + ROWS * 80).toISOString(),
};
const CALLERS = {
  operator: { sub: "sam", roles: ["operator"], workspace: "hq" },
  "tenant's admin": { sub: "mia", roles: ["admin"], workspace: "north" },
};

const numbered = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const capabilityOf = (n) => `thing${n % CAPABILITIES}:read`;
const policy = {
  version: 1,
  capabilities: [
    ...numbered(CAPABILITIES, capabilityOf),
    "roles:view",
    "audit_logs:view",
    "platform:configure",
  ],
  roles: {
    ...Object.fromEntries(numbered(ROLES, (n) => [`role${n}`, { grants: [capabilityOf(n)] }])),
    operator: { priority: -1, grants: ["*"], workspaces: "*" },
    admin: { priority: -1, grants: ["roles:view", "audit_logs:view"] },
  },
};

/** Half of the rows are north's, one in 7 is a denial, and each of 625 subjects has as many. */
async function seedAudit(url) {
  const { run, end } = await connect(url);
  await run(`with recursive numbers(n) as (select 0 union all select n + 1 from numbers where n < ${ROWS - 1}),
    made as (select ${START} + n * 80 as time, printf('00000000-0000-4000-8000-%012d', n) as id, 'u' || (n % 625) as subject,
      iif(n % 2, 'w' || (n % 1000), 'north') as workspace, n % 7 = 0 as denied,
      iif(n % 7, 'granted', 'missing_capability') as reason from numbers)
    insert into claimgate_audit (time, id, subject, workspace, denied, reason, record)
    select *, json_object('id', id, 'traceId', id, 'time', strftime('%Y-%m-%dT%H:%M:%fZ', time / 1e3, 'unixepoch'),
      'subject', subject, 'workspace', workspace, 'roles', json_array('role1'), 'outcome', iif(denied, 'deny', 'allow'),
      'question', json_object('capability', 'thing1:read'), 'reason', json_object('kind', reason)) from made`);
  await end();
}

/**
 * The same rows, worked out apart from the database: the numbers of those that match, latest first.
 */
const expected = ({ workspace, subject, outcome }, isTenant) =>
  numbered(ROWS, (n) => ROWS - 1 - n).filter(
    (n) =>
      (n % 2 === 0 || !(isTenant || workspace)) &&
      (subject === undefined || subject === `u${n % 625}`) &&
      (outcome === undefined || n % 7 === 0),
  );

function checkMatrix({ columns, items }, rows, columnCount) {
  assert.deepEqual([items.length, columns.length], [rows, columnCount]);
  const cellOf = (role, name) =>
    capabilityOf(role.replace(/^(role|own)/, "")) === name ? "yes" : "no";
  for (const { name, cells } of items) {
    assert.deepEqual(
      cells,
      columns.map((role) => cellOf(role, name)),
    );
  }
  assert(items.some(({ cells }) => cells.includes("yes")));
}
const checkRoles = ({ items }, count, holds) =>
  assert.deepEqual([items.length, items.every(holds)], [count, true]);
const checkList = ({ items }, rows) =>
  assert.deepEqual(
    items.map(({ id }) => Number(id.slice(-12))),
    rows.slice(0, PAGE),
  );
function checkSummary({ buckets, reasons }, rows) {
  const sum = (values, key) => values.reduce((total, each) => total + each[key], 0);
  const denied = rows.filter((n) => n % 7 === 0).length;
  assert.deepEqual(
    [sum(buckets, "allowed"), sum(buckets, "denied")],
    [rows.length - denied, denied],
  );
  assert.equal(sum(reasons, "count"), Math.min(rows.length, 10_000));
}

const matrix = { kind: "capability", columnLimit: 8, limit: PAGE };
const roles = { workspace: "north", limit: PAGE };
const givesThing7 = ({ capabilities }) => capabilities[0].name === "thing7:read";
const FILTERS = {
  all: {},
  "all but the console's reads": { hideConsoleReads: true },
  denials: { outcome: "deny" },
  "one subject": { subject: "u7" },
  "a workspace's denials": { workspace: "north", outcome: "deny" },
  "an unknown subject": { subject: "nobody" },
};
/** Each is an operation, what is asked of it, its input, and the check of its answer. */
const CALLS = [
  ["matrix.list", "all", matrix, (answer) => checkMatrix(answer, PAGE, 8)],
  [
    "matrix.list",
    "filtered",
    { ...matrix, search: "thing199", columnSearch: "role999" },
    (answer) => checkMatrix(answer, 1, 1),
  ],
  [
    "roles.list",
    "all",
    roles,
    (answer) => checkRoles(answer, PAGE, ({ source }) => source === "database"),
  ],
  [
    "roles.list",
    "one capability",
    { ...roles, capability: "thing7:read" },
    (answer) => checkRoles(answer, 11, (role) => role.name === "operator" || givesThing7(role)),
  ],
  ...Object.entries(FILTERS).flatMap(([title, filter]) => [
    [
      "audit.list",
      title,
      { ...PERIOD, ...filter, limit: PAGE },
      (answer, isTenant) => checkList(answer, expected(filter, isTenant)),
    ],
    [
      "audit.summarize",
      title,
      { ...PERIOD, ...filter },
      (answer, isTenant) => checkSummary(answer, expected(filter, isTenant)),
    ],
  ]),
];

async function time(address, token, input, check) {
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const startedAt = performance.now();
    const response = await fetch(address, { method: "POST", headers, body: JSON.stringify(input) });
    const answer = await response.json();
    times.push(performance.now() - startedAt);
    assert.equal(response.status, 200, JSON.stringify(answer));
    if (run === 0) {
      check(answer);
    }
  }
  const worst = times.sort((a, b) => a - b).at(-1);
  if (worst >= LIMIT_MS) {
    process.exitCode = 1;
  }
  return `${figure(times[RUNS >> 1])} / ${figure(worst)}${worst >= LIMIT_MS ? " MISSED" : ""}`;
}

console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`,
);
const { url, stop } = await ENGINES.sqlite();
const [store, issuer] = await Promise.all([openStore(url), startIssuer()]);
const gate = await createGate({ policy, oidc: issuer.oidc, store, audit: store.audit });
const app = (await fromTests("express"))().use(
  "/console",
  expressGuard(gate).serve(createConsole(gate)),
);
const server = app.listen(0, "127.0.0.1");
try {
  await once(server, "listening");
  const admin = createAdmin(gate);
  for (let n = 0; n < ROLES; n++) {
    await admin.roles.create({
      workspace: "north",
      name: `own${n}`,
      priority: 1,
      grants: [capabilityOf(n)],
    });
  }
  await store.audit.flush();
  await seedAudit(url);
  const rows = [];
  for (const [name, title, input, check] of CALLS) {
    const address = `http://127.0.0.1:${server.address().port}/console/api/v1/${name}`;
    const cells = [];
    for (const claims of Object.values(CALLERS)) {
      cells.push(
        await time(address, await issuer.sign(claims), input, (answer) =>
          check(answer, claims !== CALLERS.operator),
        ),
      );
    }
    rows.push([name, title, ...cells]);
  }
  table(
    `Median / worst of ${RUNS} calls, the first included, in ms`,
    ["Call", "Of", ...Object.keys(CALLERS)],
    rows,
  );
} finally {
  server.close();
  await Promise.all([gate.close(), issuer.close()]);
  await store.close();
  stop();
}
