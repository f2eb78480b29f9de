import { createGate } from "claimgate";
import * as client from "openid-client";
import { afterAll, describe, expect, test } from "vitest";
import { frameworks } from "../support/frameworks.ts";
import { SERVICE_CLIENT, startProvider } from "../support/oidc-provider.ts";
import { recordingLogger } from "../support/recording-logger.ts";
import { serve } from "../support/serve.ts";

const API = "https://api.example.com";
const OPAQUE_API = "https://opaque.example.com";
const features = {
  dPoP: { enabled: true },
  introspection: { enabled: true },
  revocation: { enabled: true },
  resourceIndicators: {
    getResourceServerInfo: (_, audience) => ({
      scope: "",
      audience,
      accessTokenFormat: audience === API ? "jwt" : "opaque",
    }),
  },
};
const provider = await startProvider({
  claims: { roles: ["reader"], workspace: "north" },
  configuration: { features },
});
afterAll(provider.close);

test.each(frameworks)(
  "a client-credentials token is admitted by discovery alone on $name",
  async (framework) => {
    const gate = await createGate({
      policy: { version: 1, capabilities: ["read"], roles: { reader: { grants: ["read"] } } },
      oidc: { issuer: provider.url, audience: API },
    });
    const app = await serve(framework, {
      gate,
      routes: [{ path: "/w/:workspace", access: "read" }],
    });
    const token = await provider.clientToken(API);

    expect(await app.get("/w/north", { token })).toMatchObject({
      status: 200,
      json: { subject: "service" },
    });
    expect((await app.get("/w/south", { token })).status).toBe(403);
    expect(
      (
        await app.get("/w/north", {
          token: await provider.clientToken("https://other.example.com"),
        })
      ).status,
    ).toBe(401);
  },
);

describe("with openid-client", async () => {
  const { client_id: clientId, client_secret: clientSecret } = SERVICE_CLIENT;
  const config = await client.discovery(
    new URL(provider.url),
    clientId,
    {},
    client.ClientSecretBasic(clientSecret),
    {
      execute: [client.allowInsecureRequests],
    },
  );
  const getToken = async (resource, options?) =>
    (await client.clientCredentialsGrant(config, { resource }, options)).access_token;

  async function open(audience) {
    const gate = await createGate({
      policy: { version: 1, capabilities: ["read"], roles: { reader: { grants: ["read"] } } },
      oidc: {
        issuer: provider.url,
        audience,
        dpop: true,
        introspection: { clientId, clientSecret, cacheMs: 0 },
      },
      logger: recordingLogger(),
    });
    const app = await serve(frameworks[0], {
      gate,
      routes: [{ path: "/w/:workspace", access: "read" }],
    });
    const url = new URL(`http://127.0.0.1:${app.port}/w/north?page=1`);
    return (token, options?) =>
      client.fetchProtectedResource(config, token, url, "GET", undefined, undefined, options);
  }
  const challenge = (scheme, error) => ({
    status: 401,
    cause: expect.arrayContaining([{ scheme, parameters: expect.objectContaining({ error }) }]),
  });

  test("an opaque token is admitted for its own API, until it is revoked", async () => {
    const call = await open(OPAQUE_API);
    const token = await getToken(OPAQUE_API);
    expect(token).not.toContain(".");
    expect(await (await call(token)).json()).toMatchObject({
      subject: "service",
      workspace: "north",
    });
    await expect(call(await getToken("https://other.example.com"))).rejects.toMatchObject(
      challenge("bearer", "invalid_token"),
    );
    await client.tokenRevocation(config, token);
    await expect(call(token)).rejects.toMatchObject(challenge("bearer", "invalid_token"));
  });

  test.each([API, OPAQUE_API])(
    "a bound token for %s is admitted with its own key only",
    async (audience) => {
      const call = await open(audience);
      const [own, other] = [await client.randomDPoPKeyPair(), await client.randomDPoPKeyPair()];
      const DPoP = client.getDPoPHandle(config, own);
      const token = await getToken(audience, { DPoP });
      expect([(await call(token, { DPoP })).status, (await call(token, { DPoP })).status]).toEqual([
        200, 200,
      ]);
      await expect(call(token)).rejects.toMatchObject(challenge("bearer", "invalid_token"));
      await expect(
        call(token, { DPoP: client.getDPoPHandle(config, other) }),
      ).rejects.toMatchObject(challenge("dpop", "invalid_dpop_proof"));
    },
  );
});
