import { AuthenticationError, ConfigError, createGate } from "claimgate";
import { startIssuer } from "claimgate/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { getRuntime } from "./runtime.ts";

const policy = {
  version: 1,
  capabilities: ["documents:read", "documents:write"],
  roles: { reader: { grants: ["documents:read"] } },
};
const reader = { subject: "ana", roles: ["reader"], workspace: "north" };

async function failureOf(options) {
  const error = await createGate(options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ConfigError);
  return error;
}

describe("createGate", () => {
  it("answers alike through can, check and authorize", async () => {
    const { can, check, authorize } = await createGate({ policy });
    for (const [question, allowed, kind] of [
      ["documents:read", true, "granted"],
      ["documents:write", false, "missing_capability"],
      [{ capability: "documents:read", workspace: "south" }, false, "wrong_workspace"],
    ]) {
      expect(can(reader, question)).toBe(allowed);
      expect(check(reader, question)).toMatchObject({ allowed, reason: { kind } });
      expect(await authorize(reader, question)).toEqual(check(reader, question));
    }
  });

  it("lists the policy's names", async () => {
    const gate = await createGate({ policy });
    expect(gate.roles().map(({ name }) => name)).toEqual(["reader"]);
    expect(gate.capabilities().map(({ name }) => name)).toEqual(policy.capabilities);
  });

  it("follows a swapped snapshot", async () => {
    const gate = await createGate({ policy });
    getRuntime(gate).snapshot = getRuntime(
      await createGate({ policy: { ...policy, roles: {} } }),
    ).snapshot;
    expect(gate.can(reader, "documents:read")).toBe(false);
  });

  it("holds a resource to the gate's own workspace field", async () => {
    const gate = await createGate({ policy, workspace: { field: "tenant" } });
    expect(gate.can(reader, { capability: "documents:read", resource: { tenant: "north" } })).toBe(
      true,
    );
    expect(gate.can(reader, { capability: "documents:read", resource: { tenant: "south" } })).toBe(
      false,
    );
  });

  it("authenticates a token of its issuer and rejects anything else", async () => {
    const issuer = await startIssuer();
    onTestFinished(() => issuer.close());
    const gate = await createGate({ policy, oidc: issuer.oidc });
    onTestFinished(() => gate.close());
    await gate.ready();
    const token = await issuer.sign({ sub: "ana", roles: ["reader"] });
    expect(await gate.authenticate(token)).toMatchObject({ subject: "ana", roles: ["reader"] });
    await expect(gate.authenticate("not-a-token")).rejects.toBeInstanceOf(AuthenticationError);
  });

  it("reports the problems of options and policy in one error", async () => {
    const error = await failureOf({
      policy: { ...policy, roles: { reader: { grants: ["documents:raed"] } } },
      oidc: { issuer: "https://id.example.com" },
      worksapce: {},
    });
    expect(error.code).toBe("invalid_options");
    expect(error.message).toContain('Did you mean "workspace"?');
    expect(error.message).toContain('Did you mean "documents:read"?');
    expect(error.message).toContain("oidc.audience");
  });

  it("blames the policy when the options are right", async () => {
    expect((await failureOf({ policy: { version: 2 } })).code).toBe("invalid_policy");
  });

  it.each([
    [undefined, []],
    [{}, ["policy"]],
    [{ policy, workspace: { field: "" } }, ["workspace", "field"]],
    [{ policy, workspace: { field: "__proto__" } }, ["workspace", "field"]],
    [{ policy, workspace: { from: "header" } }, ["workspace", "header"]],
    [{ policy, workspace: { from: ["cookie"] } }, ["workspace", "from", 0]],
    [{ policy, workspace: { header: "X Workspace" } }, ["workspace", "header"]],
    [{ policy, workspace: { header: "Authorization" } }, ["workspace", "header"]],
    [{ policy, conditions: { open: true } }, ["conditions", "open"]],
    [{ policy, logger: { info() {} } }, ["logger"]],
  ])("names the place of a bad option (%#)", async (options, path) => {
    expect(await failureOf(options)).toMatchObject({
      code: "invalid_options",
      problems: [{ path }],
    });
  });
});
