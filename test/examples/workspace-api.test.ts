import { join } from "node:path";
import { startIssuer } from "claimgate/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { tour } from "../../examples/workspace-api/src/tour.ts";
import { root } from "../package/built.ts";
import { run, serve } from "../package/processes.ts";

const main = ["--import", "tsx", join(root, "examples/workspace-api/src/main.ts")];
const start = (args, env) => run(process.execPath, [...main, ...args], { cwd: root, env });
const statuses = (output) => output.match(/^\d{3}(?= )/gm).map(Number);

async function keepServing(args, env) {
  const output = await serve([...main, ...args], {
    cwd: root,
    env: { PORT: "0", ...env },
    ready: /Serving/,
  });
  return { output, url: output.match(/http:\/\/127\.0\.0\.1:\d+/)[0] };
}

describe.each(["express", "koa", "fastify"])("the example on %s", (framework) => {
  it("tours the API and exits with --once", async () => {
    const output = await start(["--framework", framework, "--once"]);
    expect(output).toContain(`on ${framework} at http://127.0.0.1:`);
    expect(statuses(output)).toEqual([200, 401, 401, 200, 403, 201, 403, 201]);
    expect(output).toMatch(/403 {2}A reader of north writes.*\n.*documents:write/);
    expect(output).toMatch(/403 {2}A writer of north writes in south.*\n.*south/);
  });

  it("keeps serving, and admits the tokens that it prints, to the API and the console", async () => {
    const { output, url } = await keepServing(["--framework", framework]);
    const headers = {
      authorization: `Bearer ${output.match(/^TOKEN=(.*)$/m)[1]}`,
      "content-type": "application/json",
    };
    const post = async (body) =>
      (await fetch(`${url}/documents`, { method: "POST", headers, body })).status;

    expect(await post('{"title":"Hello"}')).toBe(201);
    for (const body of ["{", "{}", "[]", "null", '{"title":7}']) {
      expect(await post(body), body).toBe(400);
    }
    const north = await (await fetch(`${url}/w/north/documents`, { headers })).json();
    expect(north.map(({ title }) => title)).toEqual(["Launch plan", "Minutes", "Hello"]);
    expect((await fetch(`${url}/w/south/documents`, { headers })).status).toBe(403);

    const [, address, admin] = output.match(/The console is at (\S+)\n.*\n\n(\S+)/);
    const createKey = (token) =>
      fetch(`${address}/api/v1/keys.create`, {
        method: "POST",
        headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
        body: JSON.stringify({ name: "ci", workspace: "south", scopes: ["documents.read"] }),
      });

    expect((await fetch(address)).headers.get("content-type")).toContain("text/html");
    expect((await createKey(output.match(/^TOKEN=(.*)$/m)[1])).status).toBe(403);
    const withKey = { headers: { "x-api-key": (await (await createKey(admin)).json()).key } };
    expect((await fetch(`${url}/w/south/documents`, withKey)).status).toBe(200);
    expect((await fetch(`${url}/w/north/documents`, withKey)).status).toBe(403);
  });
});

describe("the example", () => {
  it("trusts the provider in OIDC_ISSUER, and tours what needs no token", async () => {
    const issuer = await startIssuer();
    onTestFinished(() => issuer.close());
    const { output, url } = await keepServing([], {
      OIDC_ISSUER: issuer.url,
      OIDC_AUDIENCE: issuer.audience,
    });
    const token = await issuer.sign({ sub: "caller", roles: ["reader"], workspace: "south" });

    expect(statuses(output)).toEqual([200, 401, 401]);
    expect(
      (await fetch(`${url}/w/south/documents`, { headers: { authorization: `Bearer ${token}` } }))
        .status,
    ).toBe(200);
  });

  it("fails the tour when a status is wrong", async () => {
    const notTheApi = await startIssuer();
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    onTestFinished(() => notTheApi.close());
    onTestFinished(() => log.mockRestore());

    expect(await tour({ url: notTheApi.url })).toBe(false);
    expect(log).toHaveBeenCalledWith(expect.stringContaining("WRONG, expected 401"));
  });

  it.each([
    [["--framework", "hapi"], "Choose one of express, koa, fastify"],
    [["--port", "eighty"], "from 0 to 65535"],
    [["--host", ""], "The host is empty"],
    [["--onse"], "--onse"],
  ])("refuses %j", async (args, message) => {
    await expect(start(args)).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
  });

  it("says so when its port is taken", async () => {
    const { port } = new URL((await keepServing([])).url);
    await expect(start(["--port", port])).rejects.toMatchObject({
      stderr: expect.stringContaining("is in use"),
    });
  });
});
