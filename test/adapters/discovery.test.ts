import { resourceMetadata } from "claimgate";
import { describe, expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";
import { frameworks } from "../support/frameworks.ts";
import { mount } from "../support/mount.ts";
import { serve } from "../support/serve.ts";
import {
  expectAdmitted,
  expectRefused,
  issuer,
  openGate,
  readRequest,
  start,
  tokens,
} from "./fixture.ts";

const protectedResource = { resource: "https://api.example.com/mcp" };
const POINTER =
  'resource_metadata="https://api.example.com/.well-known/oauth-protected-resource/mcp"';

describe.each(adapters)("$name", (framework) => {
  test("every challenge points to the resource's metadata, whatever the Host", async () => {
    const routes = [{ path: "/a", access: { role: "reader", scopes: ["api.read"] } }];
    const app = await start(framework, routes, { gate: { protectedResource } });
    const challenge = async (token?) =>
      (await app.get("/a", { token, headers: { host: "other.test" } })).headers["www-authenticate"];
    expect(await challenge()).toBe(`Bearer ${POINTER}`);
    expect(await challenge(tokens.expired)).toBe(`Bearer error="invalid_token", ${POINTER}`);
    expect(await challenge(tokens.reader)).toBe(
      `Bearer error="insufficient_scope", scope="api.read", ${POINTER}`,
    );
    expect(await challenge(tokens.roleless)).toBeUndefined();
  });

  // A Fetch handler has no router to mount it on.
  test.skipIf(framework.family === "fetch")(
    "serves the metadata to anyone, and counts as covered",
    async () => {
      const gate = await openGate({ protectedResource });
      const metadata = resourceMetadata(gate);
      const app = await serve(framework, {
        gate,
        routes: [],
        setup: mount(metadata.path, metadata),
      });
      const { status, json, headers } = await app.get("/.well-known/oauth-protected-resource/mcp", {
        token: "bad",
      });
      expect([status, headers["access-control-allow-origin"]]).toEqual([200, "*"]);
      expect(json).toEqual({
        ...protectedResource,
        authorization_servers: [issuer.url],
        scopes_supported: ["api.read", "api.write"],
        bearer_methods_supported: ["header"],
      });
      expect((await app.post(metadata.path)).status).toBe(405);
      expect((app.guard ?? app.app).assertCovered(app.router ?? app.app)).toContainEqual(
        expect.objectContaining({ requirements: ["public"] }),
      );
    },
  );

  test("identify is asked only when no credential came, and fails closed", async () => {
    const reader = { subject: "c", roles: ["reader"], workspace: "north" };
    const sessions = {
      good: () => reader,
      old: () => ({ ...reader, expiresAt: 1 }),
      odd: () => ({ roles: ["admin"] }),
      broken: () => JSON.parse(""),
    };
    const identify = async (request) =>
      sessions[readRequest(framework, request).headers.cookie]?.();
    const app = await start(framework, [{ path: "/w/:workspace", access: "documents:read" }], {
      gate: { identify },
    });
    const get = (cookie, token?, path = "/w/north") =>
      app.get(path, { token, headers: { cookie } });

    expectAdmitted(await get("good"), "north");
    expect(Object.isFrozen(reader.roles)).toBe(false);
    expectRefused(await get("good", undefined, "/w/south"), 403);
    expectRefused(await get("good", tokens.expired), 401);
    expectRefused(await get("unknown"), 401);
    expectRefused(await get("old"), 401);
    expectRefused(await get("odd"), 503);
    expectRefused(await get("broken"), 503);
  });
});

test("the metadata of a resource at the root has no final slash, and needs the option", async () => {
  const gate = await openGate({ protectedResource: { resource: "https://api.example.com/" } });
  expect(resourceMetadata(gate).path).toBe("/.well-known/oauth-protected-resource");
  const plain = await openGate();
  expect(() => resourceMetadata(plain)).toThrow(/protectedResource: is not set/);
  await expect(
    openGate({ protectedResource: { resource: "http://api.example.com" } }),
  ).rejects.toThrow(/https/);
});

test("lists each tenant's issuer for a multi-tenant Entra", async () => {
  const tid = "11111111-2222-3333-4444-555555555555";
  const template = "https://login.microsoftonline.com/{tenantid}/v2.0";
  const oidc = { provider: "entra", issuer: template, audience: "api", requiredClaims: { tid } };
  const gate = await openGate({ protectedResource, oidc });
  const app = await serve(frameworks[0], {
    gate,
    routes: [],
    setup: mount("/metadata", resourceMetadata(gate)),
  });
  expect((await app.get("/metadata")).json.authorization_servers).toEqual([
    template.replace("{tenantid}", tid),
  ]);
});
