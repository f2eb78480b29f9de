// One instance of an app, in a process of its own, so that its start-up and its memory are its
// alone.
import assert from "node:assert/strict";
import { createHmac, randomBytes } from "node:crypto";
import { once } from "node:events";
import { Agent, get } from "node:http";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { expressGuard } from "../../dist/express.js";
import { createGate } from "../../dist/index.js";
import { createAdmin, openStore } from "../../dist/store.js";
import { fromTests, watchStatements } from "./engines.js";
import { POLICY, WORKSPACES } from "./seed.js";

const WARM_REQUESTS = 2000;
/**
 * What timers send, with or without requests: the poll, the batches of audit records, and a key's
 * last use. Each write first takes a lock and reads the schema's version.
 */
const BACKGROUND =
  /^(begin|commit|select set_config\('lock_timeout'|select (\*|"version") from "claimgate_meta"|insert (or ignore )?into "claimgate_audit"|update "claimgate_keys" set "last_used_at")/;

const url = process.argv[2];
const oidc = {
  issuer: "https://id.example.com",
  audience: "api",
  secret: randomBytes(32).toString("hex"),
};
const store = await openStore(url);
const gate = await createGate({ policy: POLICY, oidc, store, audit: store.audit });
const admin = createAdmin(gate);
const app = (await fromTests("express"))();
app.get("/w/:workspace", expressGuard(gate)("dashboard:view"), (_request, response) =>
  response.end(),
);
const server = app.listen(0, "127.0.0.1");
await once(server, "listening");

const agent = new Agent({ keepAlive: true });
const exp = Math.floor(Date.now() / 1000) + 86_400;
const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

function tokenOf(index) {
  const signed = `${encode({ alg: "HS256" })}.${encode({ iss: oidc.issuer, aud: oidc.audience, sub: `u${index}`, exp })}`;
  return `${signed}.${createHmac("sha256", oidc.secret).update(signed).digest("base64url")}`;
}

async function request(workspace, credential) {
  const headers = { authorization: `Bearer ${credential}` };
  const target = {
    host: "127.0.0.1",
    port: server.address().port,
    path: `/w/${workspace}`,
    headers,
    agent,
  };
  const [response] = await once(get(target), "response");
  await once(response.resume(), "end");
  assert.equal(response.statusCode, 200);
}

const may = async (index, capability) =>
  gate.can(await gate.authenticate(tokenOf(index)), {
    capability,
    workspace: `w${index % WORKSPACES}`,
  });

const tasks = {
  resident: () => process.memoryUsage.rss() / 1e6,
  mayEdit: (index) => may(index, "settings:edit"),
  async untilMayEdit(index) {
    const deadline = performance.now() + 10_000;
    while (!(await tasks.mayEdit(index))) {
      await sleep(1, assert(performance.now() < deadline, "No change arrived."));
    }
  },
  async change(index) {
    assert(!(await tasks.mayEdit(index)));
    const startedAt = performance.now();
    await admin.roles.addGrants({
      workspace: `w${index}`,
      name: "support",
      grants: ["settings:edit"],
    });
    assert(await tasks.mayEdit(index));
    return performance.now() - startedAt;
  },
  async countQueries() {
    const { key } = await admin.keys.create({
      name: "bench",
      workspace: "w9000",
      scopes: ["api.member"],
    });
    const credentials = [tokenOf(9000), key];
    let queries = 0;
    await watchStatements(url, (text) => BACKGROUND.test(text) || queries++);
    for (const credential of credentials) {
      await request("w9000", credential);
    }
    const cold = queries;
    for (let count = 0; count < WARM_REQUESTS; count++) {
      await request("w9000", credentials[count % 2]);
    }
    return { requests: WARM_REQUESTS, cold, warm: queries - cold };
  },
  /** Fills every cache, with callers from every workspace. */
  async crowd(callers) {
    const times = new Float64Array(callers);
    let peakMb = 0;
    for (let index = 0; index < callers; index++) {
      const startedAt = performance.now();
      assert(await may(index, "dashboard:view"));
      times[index] = performance.now() - startedAt;
      if (index % 100 === 0) {
        peakMb = Math.max(peakMb, await nextTurn(tasks.resident()));
      }
    }
    return { medianMs: times.sort()[callers >> 1], peakMb };
  },
};

process.on("message", async ({ task, input }) =>
  process.send({ result: await tasks[task](...input) }),
);
process.on("disconnect", () => process.exit());
process.send({});
