import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { exportJWK, generateKeyPair } from "jose";
import Provider from "oidc-provider";

/** The confidential client that every provider has. */
export const SERVICE_CLIENT = { client_id: "service", client_secret: "service-secret" };

/**
 * A public client, which logs users in with an authorization code and PKCE. Others may register
 * themselves.
 */
export function publicClient(clientId: string, redirectUri: string) {
  return { client_id: clientId, redirect_uris: [redirectUri], token_endpoint_auth_method: "none" };
}

/**
 * Starts oidc-provider on loopback. Its access tokens are JWTs with `claims`, for the resource that
 * is asked for, which offers `scope`. Whoever comes to log in is `user`, and consents to all.
 */
export async function startProvider({
  claims = {},
  scope = "",
  user = "user",
  clients = [],
  configuration = {},
} = {}) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const { privateKey } = await generateKeyPair("RS256", { extractable: true });
  const provider = new Provider(url, {
    clients: [
      {
        ...SERVICE_CLIENT,
        grant_types: ["client_credentials"],
        redirect_uris: [],
        response_types: [],
      },
      ...clients,
    ],
    jwks: { keys: [await exportJWK(privateKey)] },
    extraTokenClaims: () => claims,
    ttl: {
      ClientCredentials: 600,
      AccessToken: 600,
      IdToken: 600,
      Interaction: 600,
      Session: 600,
      Grant: 600,
    },
    scopes: ["openid", "offline_access", ...scope.split(" ").filter(Boolean)],
    // A client that registers with a scope would be held to it, and could never step up.
    extraClientMetadata: {
      properties: ["scope"],
      validator: (_, key, __, metadata) => void delete metadata[key],
    },
    cookies: { keys: [randomBytes(32).toString("hex")] },
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    ...configuration,
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      registration: { enabled: true },
      resourceIndicators: {
        getResourceServerInfo: (_, audience) => ({ scope, audience, accessTokenFormat: "jwt" }),
        useGrantedResource: () => true,
      },
      ...configuration.features,
    },
  });
  const callback = provider.callback();
  server.on("request", (req, res) => {
    if (!req.url.startsWith("/interaction/")) {
      return callback(req, res);
    }
    consent(provider, user, req, res).catch((error) => res.writeHead(500).end(String(error)));
  });

  return {
    url,
    async clientToken(resource: string) {
      const authorization = `Basic ${btoa(`${SERVICE_CLIENT.client_id}:${SERVICE_CLIENT.client_secret}`)}`;
      const body = new URLSearchParams({ grant_type: "client_credentials", resource });
      return (
        await (
          await fetch(`${url}/token`, { method: "POST", headers: { authorization }, body })
        ).json()
      ).access_token;
    },
    /** Plays the browser from an authorization URL, and gives the URL that it is sent back to. */
    logIn: (authorizationUrl: string | URL) => browse(url, new URL(authorizationUrl)),
    /**
     * The whole authorization-code flow, with PKCE, for a `publicClient`. Gives the token response.
     */
    async userTokens(
      { client_id, redirect_uris: [redirect_uri] },
      asked: { resource: string; scope: string },
    ) {
      const code_verifier = randomBytes(32).toString("base64url");
      const code_challenge = createHash("sha256").update(code_verifier).digest("base64url");
      const client = { client_id, redirect_uri };
      const query = {
        ...client,
        ...asked,
        response_type: "code",
        code_challenge,
        code_challenge_method: "S256",
      };
      const back = await browse(url, new URL(`/auth?${new URLSearchParams(query)}`, url));
      const code = back.searchParams.get("code");
      const body = new URLSearchParams({
        ...client,
        grant_type: "authorization_code",
        code,
        code_verifier,
      });
      return (await fetch(`${url}/token`, { method: "POST", body })).json();
    },
    close: () => void server.close().closeAllConnections(),
  };
}

async function consent(provider, accountId: string, req, res) {
  const { params } = await provider.interactionDetails(req, res);
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope ?? "");
  for (const resource of [params.resource ?? []].flat()) {
    grant.addResourceScope(resource, params.scope ?? "");
  }
  await provider.interactionFinished(req, res, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}

/** Follows redirects, with cookies, until one leaves the provider. That one is not fetched. */
async function browse(origin: string, start: URL) {
  const cookies = new Map();
  let at = start;
  while (at.origin === origin) {
    const response = await fetch(at, {
      redirect: "manual",
      headers: { cookie: [...cookies.values()].join("; ") },
    });
    for (const line of response.headers.getSetCookie()) {
      cookies.set(line.split("=")[0], line.split(";")[0]);
    }
    const text = await response.text();
    if (!response.headers.has("location")) {
      throw new Error(`The login stopped with ${response.status}: ${text}`);
    }
    at = new URL(response.headers.get("location"), at);
  }
  return at;
}
