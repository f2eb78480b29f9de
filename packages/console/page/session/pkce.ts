import * as oauth from "oauth4webapi";
import type { SignIn, SignInSettings } from "../../src/sign-in.ts";
import { BASE } from "./api.ts";

const PENDING = "claimgate.signIn";

/** What the server wrote into the page. */
export const SIGN_IN: SignIn = JSON.parse(
  document.getElementById("sign-in")?.textContent ?? '"off"',
);

/**
 * Leaves for the issuer. The verifier must outlast that trip, so it alone is stored, until the
 * return.
 */
export async function leaveToSignIn({
  server,
  clientId,
  scope,
  parameters,
}: SignInSettings): Promise<void> {
  if (!isSecureContext) {
    throw new Error("Signing in needs https, or localhost.");
  }
  const [verifier, state] = [oauth.generateRandomCodeVerifier(), oauth.generateRandomState()];
  const url = new URL(server.authorization_endpoint);
  const query = {
    ...parameters,
    client_id: clientId,
    redirect_uri: BASE,
    response_type: "code",
    scope,
    state,
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: "S256",
  };
  for (const [name, value] of Object.entries(query)) {
    url.searchParams.set(name, value);
  }
  sessionStorage.setItem(PENDING, JSON.stringify({ verifier, state, view: location.hash }));
  location.assign(url);
}

/** The access token, if the page was loaded as the return from the issuer. */
export async function finishSignIn(): Promise<string | undefined> {
  const answer = new URL(location.href);
  if (typeof SIGN_IN === "string" || !answer.searchParams.has("state")) {
    return undefined;
  }
  const pending = JSON.parse(sessionStorage.getItem(PENDING) ?? "null");
  sessionStorage.removeItem(PENDING);
  history.replaceState(null, "", `${answer.origin}${answer.pathname}${pending?.view ?? ""}`);
  if (pending === null) {
    throw new Error("This sign-in was not started here. Sign in again.");
  }

  const { server, clientId, parameters } = SIGN_IN;
  const [issuer, client] = [{ ...server }, { client_id: clientId }];
  const options = {
    // The server has let an http address through only for loopback or `allowHttp`.
    [oauth.allowInsecureRequests]: server.token_endpoint.startsWith("http:"),
    additionalParameters:
      parameters.resource === undefined ? undefined : { resource: parameters.resource },
  };
  try {
    const code = oauth.validateAuthResponse(issuer, client, answer, pending.state);
    const response = await oauth.authorizationCodeGrantRequest(
      issuer,
      client,
      oauth.None(),
      code,
      BASE,
      pending.verifier,
      options,
    );
    return (await oauth.processAuthorizationCodeResponse(issuer, client, response)).access_token;
  } catch (cause) {
    const { error, message } = cause as Error & { error?: string };
    throw new Error(`The sign-in failed: ${error ?? message}.`);
  }
}
