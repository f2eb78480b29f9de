import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { median, range } from "../support/timing.js";
import { signerFor, withSignatureOf, workspaceOf } from "../support/tokens.js";
import { HOST } from "./apps.js";

const CONNECTIONS = 32;
const UNGUARDED = ["bare", "bare in dictionary mode"];
const [SERVER_CORE, LOAD_CORE] = ["0", "1"];

const CALLS = {
  read: (workspace) => ({ method: "GET", path: `/w/${workspace}/data` }),
  write: (workspace) => ({
    method: "POST",
    path: "/data",
    body: JSON.stringify({ workspace, title: "Quarterly report" }),
  }),
  rpc: (workspace) => ({
    method: "POST",
    path: "/rpc",
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "data.get", params: { workspace } }),
  }),
};

/** The server exits by itself, so that under `node --cpu-prof` it gets to write its profile. */
async function stop({ child }) {
  if (!child.connected) {
    return;
  }
  child.disconnect();
  await once(child, "exit");
}

/** Starts an issuer on loopback, and gives the means to hold two stacks against each other. */
export async function startRig({ warmUpSeconds, rounds, seconds }) {
  const provider = createServer((request, response) => {
    const discovery = {
      issuer,
      jwks_uri: jwksUri,
      id_token_signing_alg_values_supported: ["RS256"],
    };
    response
      .setHeader("content-type", "application/json")
      .end(JSON.stringify(request.url === "/jwks" ? jwks : discovery));
  }).listen(0, HOST);
  await once(provider, "listening");
  const issuer = `http://${HOST}:${provider.address().port}/`;
  const jwksUri = `${issuer}jwks`;
  const { sign, jwks, pem } = signerFor(issuer);
  const folder = mkdtempSync(join(tmpdir(), "claimgate-bench-"));
  const tokens = [];

  async function start(framework, stack) {
    const settings = JSON.stringify({ framework, stack, issuer, jwksUri, pem, folder });
    const command = [
      "-c",
      SERVER_CORE,
      process.execPath,
      ...process.execArgv,
      join(import.meta.dirname, "server.js"),
      settings,
    ];
    const child = spawn("taskset", command, { stdio: ["ignore", "inherit", "inherit", "ipc"] });
    const [port] = await Promise.race([once(child, "message"), once(child, "exit").then(() => [])]);
    assert(port, `${framework} with ${stack} did not start`);
    return { stack, child, url: `http://${HOST}:${port}`, sent: 0 };
  }

  async function probe({ stack, url }, call) {
    const send = (token, workspace) => {
      const { path, ...options } = CALLS[call](workspace);
      return fetch(url + path, {
        ...options,
        headers: {
          authorization: `Bearer ${token}`,
          ...(options.body && { "content-type": "application/json" }),
        },
      });
    };
    const [home, outsider] = [workspaceOf(0), await sign(0, { scope: "openid", roles: [] })];
    const answers = await Promise.all([
      send(tokens[0], home),
      send(withSignatureOf(tokens[0], tokens[1]), home),
      send(outsider, home),
      send(tokens[0], workspaceOf(1)),
    ]);
    assert.deepEqual(
      answers.map(({ status }) => status),
      UNGUARDED.includes(stack) ? [200, 200, 200, 200] : [200, 401, 403, 403],
      stack,
    );
    const body = await answers[0].json();
    assert.deepEqual(body.result ?? body, { workspace: home });
  }

  async function load(server, file, count, duration) {
    const usage = async () => {
      server.child.send("usage");
      const [{ user, system, dropped }] = await once(server.child, "message");
      assert.equal(dropped, 0, "audit records were dropped");
      return user + system;
    };
    const before = await usage();
    const options = [
      "-t1",
      `-c${CONNECTIONS}`,
      `-d${duration}s`,
      "--timeout",
      "10s",
      "-s",
      join(import.meta.dirname, "rotate.lua"),
    ];
    // Going on where the last round stopped keeps a token from coming back early.
    const { stdout } = await promisify(execFile)("taskset", [
      "-c",
      LOAD_CORE,
      "wrk",
      ...options,
      server.url,
      "--",
      file,
      String(server.sent % count),
    ]);
    assert.doesNotMatch(stdout, /Non-2xx|Socket errors/, server.stack);
    const answered = Number(/(\d+) requests in/.exec(stdout)[1]);
    server.sent += answered + 2 * CONNECTIONS;
    return {
      rate: Number(/Requests\/sec:\s+(\S+)/.exec(stdout)[1]),
      cost: ((await usage()) - before) / answered,
    };
  }

  /**
   * Loads both stacks at the same time on one core, so that whatever slows the machine slows both.
   */
  async function launch(framework, stacks, call, file, tokenCount) {
    const servers = [await start(framework, stacks[0]), await start(framework, stacks[1])];
    const loadBoth = (duration) =>
      Promise.all(servers.map((server) => load(server, file, tokenCount, duration)));
    try {
      for (const server of servers) {
        await probe(server, call);
      }
      await loadBoth(warmUpSeconds);
      const results = [];
      while (results.length < rounds) {
        results.push(await loadBoth(seconds));
      }
      return results;
    } finally {
      await Promise.all(servers.map(stop));
    }
  }

  /**
   * Two processes of one stack can differ by more than two rounds do, so several launches steady a
   * figure.
   */
  async function duel(
    framework,
    stack,
    against,
    { call = "read", tokenCount = 1000, launches = 1 } = {},
  ) {
    tokens.push(
      ...(await Promise.all(
        range(Math.max(0, tokenCount - tokens.length), (index) => sign(tokens.length + index)),
      )),
    );
    const lines = range(tokenCount, (user) => {
      const { method, path, body = "" } = CALLS[call](workspaceOf(user));
      return [method, path, tokens[user], body].join("\t");
    });
    const file = join(folder, "requests.tsv");
    writeFileSync(file, lines.join("\n"));
    const results = [];
    for (let count = 0; count < launches; count++) {
      results.push(...(await launch(framework, [stack, against], call, file, tokenCount)));
    }
    return {
      share: median(results.map(([one, other]) => one.rate / other.rate)),
      shareByCpu: median(results.map(([one, other]) => other.cost / one.cost)),
      cost: median(results.map(([one]) => one.cost)),
      otherCost: median(results.map(([, other]) => other.cost)),
    };
  }

  function close() {
    provider.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  }

  return { duel, close };
}
