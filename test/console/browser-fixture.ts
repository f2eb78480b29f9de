import axe from "axe-core";
import { createGate } from "claimgate";
import { createConsole } from "claimgate/console";
import { expressGuard } from "claimgate/express";
import { createAdmin, openStore } from "claimgate/store";
import { startIssuer } from "claimgate/testing";
import express from "express";
import { afterAll, beforeAll, expect, onTestFinished, vi } from "vitest";
import { describeWithChromium, launchChromium } from "../support/chromium.ts";
import { listen } from "../support/listen.ts";
import { recordingLogger } from "../support/recording-logger.ts";

export const POLICY = {
  version: 1,
  platformWorkspace: "hq",
  capabilities: [
    ...[
      "documents:read",
      "documents:write",
      "invoices:approve",
      "users:view",
      "users:edit",
      "roles:view",
    ],
    ...[
      "roles:edit",
      "audit_logs:view",
      "apikeys:view",
      "apikeys:create",
      "apikeys:delete",
      "platform:configure",
    ],
  ],
  roles: {
    reader: {
      priority: 10,
      template: true,
      description: "Reads documents",
      grants: ["documents:read"],
    },
    author: {
      priority: 20,
      inherits: ["reader"],
      grants: ["write on documents where author = $subject"],
    },
    editor: { priority: 30, inherits: ["reader"], grants: ["documents:write"] },
    manager: {
      priority: 60,
      inherits: ["editor"],
      grants: [
        "users:*",
        "roles:*",
        "apikeys:*",
        "audit_logs:view",
        "approve on invoices where total <= 500",
      ],
    },
    staff: { priority: 100, platform: true, workspaces: "*", grants: ["*"] },
  },
  scopes: { "api.read": { role: "reader" }, "api.manage": { role: "manager" } },
  methods: {
    health: "public",
    "documents.*": "documents:read",
    "documents.save": "documents:write",
  },
  personas: { analyst: { roles: ["reader"], tools: { allow: ["sql_*"], deny: ["sql_drop"] } } },
  entities: { mcp_server: { wiki: { rules: [{ role: "reader" }] } } },
};

export const STAFF = { sub: "sam", roles: ["staff"], workspace: "hq" };
export const MANAGER = { sub: "mia", roles: ["manager"], workspace: "north" };
export const READER = { sub: "rob", roles: ["reader"], workspace: "north" };

const STEP_TIMEOUT_MS = 15_000;
/**
 * Chromium logs every refused request. The tests that cause one check what the page makes of it.
 */
const FAILED_REQUEST = /^Failed to load resource/;

let browser;
let issuer;

/** Defines a file's suite, with one browser and one issuer for all its tests. */
export function describeInBrowser(name: string, body: () => void) {
  // A test takes dozens of steps, and one that hangs fails by itself.
  vi.setConfig({ testTimeout: 8 * STEP_TIMEOUT_MS });
  describeWithChromium(name, () => {
    beforeAll(async () => {
      [browser, issuer] = await Promise.all([
        launchChromium(),
        startIssuer({ algorithm: "ES256" }),
      ]);
    });
    afterAll(() => Promise.all([browser?.close(), issuer?.close()]));
    body();
  });
}

/**
 * Serves an app with its console until the test ends. `optionsFor` gives the gate's, once the
 * address is known.
 */
export async function startApp({
  hasStore = true,
  policy = POLICY,
  signIn = undefined,
  optionsFor = (_) => ({}),
} = {}) {
  const app = express();
  const { port, close } = await listen(app);
  const origin = `http://127.0.0.1:${port}`;
  const url = `${origin}/admin/console`;
  const store = hasStore ? await openStore("sqlite::memory:") : undefined;
  const options = {
    policy,
    oidc: issuer.oidc,
    store,
    audit: store?.audit,
    logger: recordingLogger(),
  };
  const gate = await createGate({ ...options, ...(await optionsFor(url)) });
  onTestFinished(async () => {
    await close();
    await gate.close();
    await store?.close();
  });
  const guard = expressGuard(gate);
  const answer = (_req, res) => res.json({});
  app.get("/health", guard("public"), answer);
  app.get("/w/:workspace/documents", guard("documents:read"), answer);
  app.post("/w/:workspace/documents", guard("documents:write"), answer);
  app.use("/admin/console", guard.serve(createConsole(gate, { signIn })));
  guard.assertCovered(app);

  /** A caller is a key, or the claims of a token. */
  const credentialOf = async (caller) =>
    typeof caller === "string" ? caller : issuer.sign(caller);
  return {
    url,
    gate,
    store,
    admin: store && createAdmin(gate),
    credentialOf,
    /** The status that the app's own API gives a caller. */
    async statusOf(caller, method, workspace) {
      const headers = { authorization: `Bearer ${await credentialOf(caller)}` };
      return (await fetch(`${origin}/w/${workspace}/documents`, { method, headers })).status;
    },
    /** A page that is signed in, and shows a view. */
    async open(caller, view = "", contextOptions = {}) {
      const page = await newPage(contextOptions);
      await page.goto(`${url}#${view}`);
      await paste(page, await credentialOf(caller));
      await page.getByRole("navigation").waitFor();
      return page;
    },
  };
}

/**
 * A page in a profile of its own. An error in it, or a breach of its content security policy, fails
 * the test.
 */
export async function newPage(options = {}) {
  const context = await browser.newContext({ locale: "en-US", timezoneId: "UTC", ...options });
  context.setDefaultTimeout(STEP_TIMEOUT_MS);
  const page = await context.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error" && !FAILED_REQUEST.test(message.text())) {
      problems.push(message.text());
    }
  });
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  return Object.assign(page, { problems });
}

export async function paste(page, credential: string) {
  await page.getByLabel("Token or API key").fill(credential);
  await page.keyboard.press("Enter");
}

/** Runs axe on what the page shows, with the rule for labels that it leaves off by default. */
export async function expectAccessible(page) {
  await page.evaluate(`void (window.axe || (() => { ${axe.source} })())`);
  const { violations } = await page.evaluate(() =>
    window.axe.run({
      resultTypes: ["violations"],
      rules: { "label-content-name-mismatch": { enabled: true } },
    }),
  );
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  );
}

export const button = (within, name: string) => within.getByRole("button", { name, exact: true });
export const field = (within, label: string) => within.getByLabel(label, { exact: true });
export const row = (page, hasText: string | RegExp) => page.locator("tbody tr").filter({ hasText });
export const goTo = (page, name: string) => page.getByRole("link", { name, exact: true }).click();

/** `expect` for what the page will come to show. */
export const soon = (read: () => unknown) =>
  expect.poll(read, { timeout: STEP_TIMEOUT_MS, interval: 25 });
export const textOf = (locator) =>
  soon(async () => (await locator.allInnerTexts()).join(" ").replace(/\s+/g, " ").trim());
export const columnOf = (page, at: number) =>
  soon(() => page.locator(`tbody tr > :nth-child(${at})`).allInnerTexts());

/** Sets controls by their labels. */
export async function fill(within, values: Record<string, string | true>) {
  for (const [label, value] of Object.entries(values)) {
    const control = field(within, label);
    if (value === true) {
      await control.check();
    } else if (await control.evaluate(({ tagName }) => tagName === "SELECT")) {
      await control.selectOption(value);
    } else {
      await control.fill(value);
    }
  }
}

/** Opens a dialog with a button, fills it in and submits it. */
export async function submit(opener, values = {}) {
  await opener.click();
  const dialog = opener.page().getByRole("dialog");
  await fill(dialog, values);
  await dialog.locator("[type=submit]").click();
  return dialog;
}

/** The same, and waits until the change is accepted. */
export async function change(opener, values = {}) {
  await textOf(await submit(opener, values)).toBe("");
}
