import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compilePolicy } from "claimgate/core";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { root } from "../package/built.ts";
import { run, serve } from "../package/processes.ts";
import { send } from "../support/http-client.ts";

const cwd = join(root, "examples/rpc-gateway");
const main = ["--import", "tsx", "src/main.ts"];
const start = (...args) => run(process.execPath, [...main, ...args], { cwd });
const read = (path) => parse(readFileSync(join(root, path), "utf8"));

describe("the example", () => {
  it("tours both transports and exits with --once", async () => {
    const [overHttp, overSocket] = (await start("--once")).split("Over WebSocket");
    const outcomes = (text) => text.match(/^\S+(?= +\w+ calls)/gm).join(" ");
    expect(outcomes(overHttp)).toBe("ok 401 403 ok -32601 403 ok");
    expect(outcomes(overSocket)).toBe("ok ok ok 403");
    expect(overSocket).toContain('[{"from":"k2","text":"Hello again"}]');
  });

  it("keeps serving, and admits the token that it prints", async () => {
    const output = await serve([...main, "--port", "0"], { cwd, ready: /Serving/ });
    const [, port] = output.match(/127\.0\.0\.1:(\d+)/);
    const [, token] = output.match(/^TOKEN=(.*)$/m);
    const call = async (method, params) =>
      (
        await send(Number(port), "POST", "/rpc", {
          token,
          json: { jsonrpc: "2.0", id: 1, method, params },
        })
      ).json;

    expect(await call("whoami")).toMatchObject({ result: "k2" });
    expect(await call("tools.check", { tool: "read_file" })).toMatchObject({ result: true });
    expect(await call("tools.check", { tool: "write_file" })).toMatchObject({ result: false });
    expect(await call("chat.send")).toMatchObject({ error: { code: -32602 } });
    await expect(start("--port", port)).rejects.toMatchObject({
      stderr: expect.stringContaining("is in use"),
    });
  });

  it.each([["--port=eighty"], ["--onse"]])("refuses %s", async (option) => {
    await expect(start(option)).rejects.toMatchObject({ code: 1, stdout: "" });
  });
});

describe("the gateway template", () => {
  const policy = read("templates/gateway/policy.yaml");
  const { identities, cases } = read("templates/gateway/policy.test.yaml");

  it("is the policy of the conformance suite, without its hidden allow", () => {
    const { policy: expected } = read("test/conformance/gateway.test.yaml");
    expected.tools.agents.eager.allow = ["format_*", "exec"];
    expect(policy).toEqual(expected);
  });

  it("lets an admin who has no scopes call every method but the owner's, and no key without them", () => {
    const compiled = compilePolicy(policy);
    const methods = Object.keys(policy.methods).map((name) => name.replace("*", "any"));
    const listDenied = (more) =>
      methods.filter(
        (method) => !compiled.can({ subject: "ana", roles: ["admin"], ...more }, { method }),
      );
    expect(listDenied({ scopes: ["openid"] })).toEqual(["gateway.restart"]);
    expect(listDenied({ via: "api_key", scopes: [] })).toEqual(
      methods.filter((name) => name !== "health"),
    );
  });

  it.each(cases)(
    "passes its case $as, $ask",
    ({ as, ask, expect: outcome, reason = {}, persona }) => {
      expect(compilePolicy(policy).check(identities[as], ask)).toMatchObject({
        allowed: outcome === "allow",
        reason: typeof reason === "string" ? { kind: reason } : reason,
        ...(persona && { persona }),
      });
    },
  );
});
