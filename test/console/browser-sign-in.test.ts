import { gzipSync } from "node:zlib";
import { expect, it, onTestFinished } from "vitest";
import { freePort } from "../support/listen.ts";
import { publicClient, startProvider } from "../support/oidc-provider.ts";
import {
  button,
  describeInBrowser,
  goTo,
  MANAGER,
  newPage,
  paste,
  READER,
  row,
  STAFF,
  soon,
  startApp,
  textOf,
} from "./browser-fixture.ts";

const resource = "https://api.example.com";
const signIn = { clientId: "console", parameters: { resource } };
const signInButton = (page) => page.getByRole("button", { name: /^Sign in with 127\.0\.0\.1/ });

async function startWithProvider() {
  let provider;
  async function optionsFor(url) {
    const clients = [publicClient("console", url)];
    provider = await startProvider({
      user: "mia",
      claims: { roles: ["manager"], workspace: "north" },
      clients,
    });
    onTestFinished(provider.close);
    return { oidc: { issuer: provider.url, audience: resource } };
  }
  const app = await startApp({ signIn, optionsFor });
  return { ...app, provider, page: await newPage() };
}

/** Everything that outlasts the page, or that somebody beside the user could read. */
async function tracesIn(page) {
  const inPage = await page.evaluate(async () => ({
    session: { ...sessionStorage },
    local: { ...localStorage },
    databases: await indexedDB.databases(),
    caches: await caches.keys(),
    state: history.state,
    name: window.name,
  }));
  expect(inPage).toEqual({
    session: {},
    local: {},
    databases: [],
    caches: [],
    state: null,
    name: "",
  });
  const visited = await page.evaluate(() => navigation.entries().map(({ url }) => url));
  return JSON.stringify([visited, await page.context().cookies(), await page.content()]);
}

describeInBrowser("the console's sign-in", () => {
  it("goes through the issuer with PKCE, returns to the view, and keeps the token in memory alone", async () => {
    const { url, provider, page } = await startWithProvider();
    const requests = [];
    page.on("request", (request) => requests.push(request));
    await page.goto(`${url}#roles`);
    await signInButton(page).click();
    await row(page, "manager").waitFor();

    const sentTo = (end) => requests.find((request) => request.url().split("?")[0].endsWith(end));
    expect(new URL(sentTo("/auth").url()).searchParams.get("code_challenge_method")).toBe("S256");
    expect(sentTo("/token").postData()).toMatch(/code_verifier=[\w-]{43}/);
    await textOf(page.getByRole("navigation")).toContain("mia");
    expect(page.url()).toBe(`${url}#roles`);
    const token = sentTo("/me").headers().authorization.replace("Bearer ", "");
    const traces = await tracesIn(page);
    expect(traces).not.toContain(token);
    expect(traces).not.toContain(new URLSearchParams(sentTo("/token").postData()).get("code"));
    const origins = new Set(requests.map((request) => new URL(request.url()).origin));
    expect([...origins]).toEqual([new URL(url).origin, provider.url]);

    await page.reload();
    await signInButton(page).waitFor();
  });

  it("refuses a return that was not started here, has another state, or carries an error", async () => {
    const { url, provider, page } = await startWithProvider();
    await page.goto(`${url}?code=a&state=b`);
    await textOf(page.getByRole("alert")).toContain("not started here");
    expect(page.url()).toBe(url);

    for (const [answer, message] of [
      [{ code: "a", state: "another" }, /failed: .*"state"/],
      [{ error: "access_denied" }, /failed: access_denied/],
      [{ code: "unknown" }, /failed: invalid_grant/],
    ]) {
      let state;
      await page.route(`${provider.url}/auth?*`, (route) => {
        state = new URL(route.request().url()).searchParams.get("state");
        const location = `${url}?${new URLSearchParams({ state, iss: provider.url, ...answer })}`;
        return route.fulfill({ status: 303, headers: { location } });
      });
      await Promise.all([page.waitForEvent("load"), signInButton(page).click()]);
      await textOf(page.getByRole("alert")).toMatch(message);
      expect(await tracesIn(page)).not.toContain(state);
      expect(page.url()).toBe(url);
    }
  });

  it("still takes a key when the issuer is down", async () => {
    const oidc = { issuer: `http://127.0.0.1:${await freePort()}`, audience: resource };
    const { url, admin } = await startApp({ signIn, optionsFor: () => ({ oidc }) });
    const { key } = await admin.keys.create({
      name: "ops",
      workspace: "north",
      scopes: ["api.manage"],
    });
    const page = await newPage();
    await page.goto(url);
    await textOf(page.getByRole("alert")).toContain("The issuer cannot be reached");
    await paste(page, key);
    await row(page, "documents:read").waitFor();
  });

  it("takes a pasted key, stores it nowhere, and ends the session once it is revoked", async () => {
    const { url, admin } = await startApp();
    const { id, key } = await admin.keys.create({
      name: "ops",
      workspace: "north",
      scopes: ["api.manage"],
    });
    const page = await newPage();
    await page.goto(`${url}/#keys`);
    await paste(page, "two words");
    await textOf(page.getByRole("alert")).toContain("not a token or a key");
    await paste(page, `${key.slice(0, -4)}0000`);
    await textOf(page.getByRole("alert")).toContain("not accepted");
    await paste(page, ` Bearer ${key} `);
    await row(page, "ops").waitFor();
    expect(await tracesIn(page)).not.toContain(key);
    expect(await page.context().cookies()).toEqual([]);

    await admin.keys.revoke(id);
    await goTo(page, "Members");
    await button(page, "Open the console").waitFor();
    await textOf(page.getByRole("alert")).toContain("expired or been revoked");
  });

  it("shows each caller their own views, and nothing of the last after a sign-out", async () => {
    const app = await startApp();
    const page = await app.open(STAFF);
    const links = page.getByRole("link");
    await textOf(links).toBe(
      "Matrix Explain Routes Decisions Members Roles API keys Personas Entities",
    );
    await button(page, "Sign out").click();
    expect(await page.getByLabel("Token or API key").inputValue()).toBe("");
    await paste(page, await app.credentialOf(MANAGER));
    await textOf(links).toBe("Matrix Explain Decisions Members Roles API keys");
    await button(page, "Sign out").click();
    await paste(page, await app.credentialOf(READER));
    await textOf(page.getByRole("main")).toContain("none of your roles opens a view");
    expect(await links.count()).toBe(0);
  });

  it("opens at once for a caller whom the app knows by its own cookie", async () => {
    const identify = ({ headers }) =>
      headers.cookie === "session=mia"
        ? { subject: "mia", roles: ["manager"], workspace: "north" }
        : undefined;
    const { url } = await startApp({ optionsFor: () => ({ identify }) });
    const page = await newPage();
    await page.goto(url);
    await button(page, "Open the console").waitFor();
    await page.context().addCookies([{ name: "session", value: "mia", url }]);
    await page.reload();
    await textOf(page.getByRole("navigation")).toContain("mia");
  });

  it("is one request of under 100 KB gzipped, whose policy lets no other style or script in", async () => {
    const { url } = await startApp();
    const page = await newPage();
    const requested = [];
    page.on("request", (request) => requested.push(request.url()));
    const response = await page.goto(url, { waitUntil: "networkidle" });
    expect(requested).toEqual([url]);
    expect(gzipSync(await response.body()).length).toBeLessThan(100_000);
    expect(page.problems).toEqual([]);

    // This also shows that the other tests would notice a breach.
    await page.evaluate(() => document.body.setAttribute("style", "color: red"));
    await soon(() => page.problems.join()).toContain("style-src");
    await expect(page.addScriptTag({ content: "window.ran = true" })).rejects.toThrow(
      /TrustedScript/,
    );
    await soon(() => page.problems.join()).toContain("TrustedScript");
    page.problems.length = 0;
  });
});
