import { createGate } from "claimgate";
import { afterAll, expect, test } from "vitest";
import { frameworks } from "../support/frameworks.ts";
import { startProvider } from "../support/oidc-provider.ts";
import { serve } from "../support/serve.ts";

const API = "https://api.example.com";
const provider = await startProvider({ claims: { roles: ["reader"], workspace: "north" } });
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
