import { once } from "node:events";
import { expect, test } from "vitest";
import { openGate } from "../adapters/fixture.ts";
import { root } from "../package/built.ts";
import { run } from "../package/processes.ts";
import { hangUp, startFaultyIssuer } from "../support/faulty-issuer.ts";
import { outcomeOf } from "../support/outcome.ts";

test("`ready` fetches the keys, which nothing did before and no request does after", async () => {
  const issuer = await startFaultyIssuer();
  const gate = await openGate({ oidc: issuer.oidc });
  const token = await issuer.sign();
  expect(issuer.requests.discovery).toBe(0);
  await Promise.all([gate.ready(), gate.ready()]);
  expect(issuer.requests.jwks).toBe(1);
  await gate.ready();
  expect(await outcomeOf(gate, token)).toBe("admitted");
  expect(issuer.requests).toMatchObject({ discovery: 1, jwks: 1 });
});

test("`ready` rejects while the provider is down, and can be tried again", async () => {
  const issuer = await startFaultyIssuer();
  issuer.faults.jwks = hangUp;
  const gate = await openGate({ oidc: { ...issuer.oidc, keys: { cooldownMs: 0 } } });
  await expect(gate.ready()).rejects.toMatchObject({ code: "keys_unavailable", unavailable: true });
  issuer.faults = {};
  await expect(gate.ready()).resolves.toBeUndefined();
});

test.each([
  ["a fetch that hangs", undefined],
  ["a `fetch` of the app's that ignores its signal", (address) => fetch(address)],
])("`close` ends the wait for %s", async (_, fetch) => {
  const issuer = await startFaultyIssuer();
  issuer.faults.discovery = () => {};
  const gate = await openGate({ oidc: { ...issuer.oidc, fetch, keys: { timeoutMs: 3_600_000 } } });
  const outcome = outcomeOf(gate, await issuer.sign());
  await once(issuer.server, "request");
  await gate.close();
  expect(await outcome).toBe("keys_unavailable");
});

test.each([
  ["admitted", {}],
  ["keys_unavailable", { jwks: hangUp }],
])("a process exits without `close` after a token was %s", async (expected, faults) => {
  const issuer = await startFaultyIssuer();
  issuer.faults = faults;
  const script = `
    import { createGate } from "claimgate";
    const hooks = { mapClaims: async () => ({}), isRevoked: async () => false };
    const oidc = { ...${JSON.stringify(issuer.oidc)}, ...hooks, keys: { timeoutMs: 3_600_000 } };
    const gate = await createGate({ policy: { version: 1 }, oidc });
    const outcome = await gate.authenticate(process.env.TOKEN).then(() => "admitted", (error) => error.code);
    await new Promise(setImmediate);
    console.log(outcome, process.getActiveResourcesInfo().includes("Timeout") ? "with a timer" : "with no timer");`;
  const env = { TOKEN: await issuer.sign() };
  const output = await run(process.execPath, ["--input-type=module", "--eval", script], {
    cwd: root,
    env,
  });
  expect(output).toContain(`${expected} with no timer`);
});
