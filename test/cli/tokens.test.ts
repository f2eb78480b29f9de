import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createGate } from "claimgate";
import { startIssuer } from "claimgate/testing";
import { afterAll, describe, expect, it } from "vitest";
import { serve } from "../package/processes.ts";
import { frameworks } from "../support/frameworks.ts";
import { serve as serveRoutes } from "../support/serve.ts";
import { CLI, claimgate, folderWith } from "./run.ts";

const issuer = await startIssuer({ algorithm: "ES256" });
afterAll(() => issuer.close());
const cwd = folderWith({
  "policy.yaml":
    "version: 1\ncapabilities: [read]\nroles: { reader: { grants: [read] }, guest: }\n",
  "oidc.json": JSON.stringify({
    ...issuer.oidc,
    claims: { roles: "realm_access.roles", workspace: "org.id" },
  }),
  "broken.yaml": "secret: hunter2\nsecret: hunter2\n",
});
const env = { OIDC_ISSUER: issuer.url, OIDC_AUDIENCE: issuer.audience };
const reader = await issuer.sign({ sub: "ana", roles: ["reader"], workspace: "north" });
const nested = await issuer.sign({
  sub: "bo",
  realm_access: { roles: ["reader"] },
  org: { id: "south" },
});

/** Runs a command on a token, none of whose parts may come out again. */
async function run(line, token, options = {}) {
  const result = await claimgate(line.split(" "), { cwd, env, input: token, ...options });
  for (const part of token.split(".")) {
    expect(result.stdout + result.stderr).not.toContain(part);
  }
  return line.endsWith("--json") ? { code: result.code, ...JSON.parse(result.stdout) } : result;
}

describe("token", () => {
  it("verifies a token, pasted as a header from a UTF-16 file, and shows its identity", async () => {
    const input = Buffer.from(`\uFEFFAuthorization: Bearer ${reader}\r\n`, "utf16le");
    const { code, stdout } = await run("token", reader, { input });
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /^Header.*"ES256".*^Claims.*^Identity.*"subject": "ana".*^Verified\.$/ms,
    );
  });

  it("only decodes without issuer settings, and suggests claim paths", async () => {
    const result = await run("token --json", nested, { env: {} });
    expect(result).toMatchObject({ code: 1, ok: false, claims: { sub: "bo" } });
    expect(result.suggestions).toEqual({ roles: ["realm_access.roles"], workspace: ["org.id"] });
    expect(result).not.toHaveProperty("identity");
  });

  it("maps claims as --oidc says", async () => {
    expect(await run("token --oidc oidc.json --json", nested)).toMatchObject({
      code: 0,
      identity: { subject: "bo", roles: ["reader"], workspace: "south" },
    });
  });

  it("says why it refuses one", async () => {
    const forged = [...nested.split(".").slice(0, 2), reader.split(".")[2]].join(".");
    expect(await run("token --json", forged)).toMatchObject({
      code: 1,
      error: { code: "bad_signature" },
    });
    expect(await run("token --audience other", reader)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^Refused: .*audience/m),
    });
    expect(await run("token --json", "opaque-credential")).toMatchObject({
      code: 1,
      error: { code: "malformed_token" },
    });
  });

  it("does not show the lines of a broken --oidc file", async () => {
    const { code, stderr } = await run("token --oidc broken.yaml", reader);
    expect([code, stderr]).toEqual([2, expect.stringContaining("line 2")]);
    expect(stderr).not.toContain("hunter2");
  });
});

describe("explain --token", () => {
  it("decides for the token's identity", async () => {
    expect(await run("explain --token --ask read --json", reader)).toMatchObject({
      code: 0,
      identity: { subject: "ana", claims: { workspace: "north" } },
      activeRoles: ["reader"],
    });
  });

  it("decides nothing for an expired one", async () => {
    const expired = await issuer.sign({ roles: ["reader"] }, { expiresInSeconds: -600 });
    expect(await run("explain --token --ask read", expired)).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("expired"),
    });
  });
});

describe("issuer", () => {
  it("prints a token for each role, which verifies against it", async () => {
    const args = [CLI, "issuer", "--policy", "policy.yaml", "--home", "north", "--json"];
    const {
      issuer: url,
      audience,
      tokens,
    } = JSON.parse(await serve(args, { cwd, ready: /^}\n/m }));
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(tokens.flatMap(({ roles }) => roles).sort()).toEqual(["guest", "reader"]);
    for (const { roles, token } of tokens) {
      const { code } = await run(
        `explain --token --issuer ${url} --audience ${audience} --ask read --workspace north`,
        token,
      );
      expect(code).toBe(roles[0] === "reader" ? 0 : 1);
    }
  });

  it("makes opaque, bound tokens with a login's details, for which `token` makes proofs", async () => {
    const flags = "--opaque --dpop-key key.json --public-key --acr mfa --auth-age 60 --json".split(
      " ",
    );
    const {
      oidc,
      tokens: [{ token }],
    } = JSON.parse(await serve([CLI, "issuer", ...flags], { cwd, ready: /^}\n/m }));
    writeFileSync(join(cwd, "printed.json"), JSON.stringify(oidc));
    const [verified, { proof }] = await Promise.all([
      run("token --oidc printed.json --json", token),
      run("token --dpop-key key.json --url https://api.example.com/pay --json", token),
    ]);
    expect(verified).toMatchObject({
      code: 0,
      identity: { via: "introspection" },
      advice: [expect.stringContaining("needs a DPoP proof")],
    });

    const gate = await createGate({
      policy: { version: 1 },
      oidc,
      publicUrl: "https://api.example.com",
    });
    const routes = [{ path: "/pay", access: { acr: ["mfa"], maxAge: 300 } }];
    const app = await serveRoutes(frameworks[0], { gate, routes });
    expect(
      (await app.get("/pay", { headers: { authorization: `DPoP ${token}`, dpop: proof } })).status,
    ).toBe(200);
  });

  it("says so when its port is taken", async () => {
    const result = await claimgate(["issuer", "--port", new URL(issuer.url).port]);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("is in use") });
  });
});
