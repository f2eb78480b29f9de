import { ConfigError } from "claimgate";
import { requires } from "claimgate/rpc";
import { describe, expect, it } from "vitest";
import { call, echo, failure, openRpc, policy } from "./fixture.ts";

const reader = { subject: "reader", roles: ["reader"], workspace: "north" };
const writer = { subject: "writer", roles: ["writer"], workspace: "north" };
const refusal = (status, kind) =>
  expect.objectContaining({ status, reason: expect.objectContaining({ kind }) });
const noAccess = expect.objectContaining({ code: "no_access" });

/** The access that a handler is given. */
async function getAccess(identity, { workspace, ...gateOptions } = {}) {
  const question = workspace ? { authenticated: true, workspace } : "authenticated";
  const { rpc } = await openRpc(
    { enter: requires(question, (_params, access) => access) },
    gateOptions,
  );
  return (await rpc.handle(call("enter"), identity)).result;
}

describe("a method that the app calls itself", () => {
  const save = requires("documents:write", echo);

  it("runs for an access that meets its requirement, and for no other", async () => {
    const [allowed, refused] = [await getAccess(writer), await getAccess(reader)];
    expect(save({}, allowed)).toEqual({ subject: "writer", workspace: "north", params: {} });
    expect(() => save({}, refused)).toThrow(refusal(403, "missing_capability"));
  });

  it("throws without an access, or with a copy of one", async () => {
    for (const given of [undefined, null, writer, { ...(await getAccess(writer)) }]) {
      expect(() => save({}, given)).toThrow(noAccess);
    }
  });

  it("needs none if it is public or optional", () => {
    for (const word of ["public", "optional"]) {
      expect(requires(word, () => "ran")()).toBe("ran");
    }
    expect(() => requires("optional", echo)({}, { identity: writer })).toThrow(noAccess);
  });

  it("rejects if it is async, or if its requirement is", async () => {
    const methods = [
      requires("documents:write", async () => "ran"),
      requires(
        async () => ({ role: "writer" }),
        () => "ran",
      ),
    ];
    for (const method of methods) {
      await expect(method({}, await getAccess(writer))).resolves.toBe("ran");
      await expect(method({}, await getAccess(reader))).rejects.toMatchObject({ status: 403 });
    }
  });

  it("cannot have a requirement that spells a word", async () => {
    const access = await getAccess(writer);
    expect(() => requires(() => "public", echo)({}, access)).toThrow(
      refusal(403, "invalid_question"),
    );
  });

  it("stays in the workspace of the access", async () => {
    const access = await getAccess({ ...writer, roles: ["admin"] });
    const add = requires({ capability: "documents:write", workspaceFrom: "body" }, echo);
    expect(add({}, access).params).toEqual({ workspace: "north" });
    expect(() => add({ workspace: "south" }, access)).toThrow(refusal(403, "wrong_workspace"));
    const inSouth = requires({ capability: "documents:write", workspace: "south" }, echo);
    expect(() => inSouth({}, access)).toThrow(refusal(403, "wrong_workspace"));
  });

  it("never runs with an undefined tenant", async () => {
    const homeless = { subject: "homeless", roles: ["admin"] };
    const { rpc } = await openRpc(
      { outer: requires("authenticated", (params, access) => save(params, access)) },
      { workspace: { field: "workspace" } },
    );
    expect(await rpc.handle(call("outer"), homeless)).toEqual(failure(403));
    expect((await rpc.handle(call("outer"), writer)).result).toMatchObject({ workspace: "north" });
    expect(
      save({}, await getAccess(homeless, { oidc: undefined, identify: () => undefined })).subject,
    ).toBe("homeless");
  });

  it("is not opened by a membership if it has no workspace", async () => {
    const global = requires({ role: "writer", workspaceField: false }, () => "ran");
    const memberships = { south: ["writer"] };
    const guest = await getAccess({ ...reader, memberships }, { workspace: "south" });
    expect(() => global({}, guest)).toThrow(refusal(403, "missing_role"));
    expect(global({}, await getAccess({ ...writer, memberships }, { workspace: "south" }))).toBe(
      "ran",
    );
  });

  it("meets its own requirement only, not the policy's entry", async () => {
    const inner = requires("documents:read", () => "ran");
    const outer = requires("authenticated", (params, access) => inner(params, access));
    const methods = { ...policy.methods, inner: "documents:write" };
    const { rpc } = await openRpc({ inner, outer }, { policy: { ...policy, methods } });
    expect(await rpc.handle(call("inner"), reader)).toEqual(failure(403));
    expect((await rpc.handle(call("outer"), reader)).result).toBe("ran");
    expect(await rpc.handle(call("outer"), { ...reader, roles: [] })).toEqual(failure(403));
  });

  it("must be a function", () => {
    expect(() => requires("public", undefined)).toThrow(ConfigError);
  });
});
