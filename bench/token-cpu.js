// The CPU time that a token costs: first seen, beside plain jose, and then from the cache.
// Usage, after a build: node bench/token-cpu.js [rounds]
import assert from "node:assert/strict";
import { cpus } from "node:os";
import { importJWK, jwtVerify } from "jose";
import { createGate } from "../dist/index.js";
import { AUDIENCE, signerFor } from "./support/tokens.js";

const ISSUER = "https://id.example.com";
const TOKENS = 1000;
const WARM_UP_ROUNDS = 5;
const HITS_PER_TOKEN = 20;
const rounds = Number(process.argv[2] ?? 31);

const { sign, jwks } = signerFor(ISSUER);
const tokens = await Promise.all(Array.from({ length: TOKENS }, (_, user) => sign(user)));
const key = await importJWK(jwks.keys[0]);
const joseOptions = { issuer: ISSUER, audience: AUDIENCE, algorithms: ["RS256"] };
const openGate = (cache) =>
  createGate({ policy: { version: 1 }, oidc: { issuer: ISSUER, audience: AUDIENCE, jwks, cache } });

// This cache is too small to hold a token until its next turn, so each one is verified, cached and
// evicted.
const missing = await openGate(TOKENS / 2);
const hitting = await openGate(TOKENS * 2);
const cases = [
  { name: "jose", passes: 1, run: (token) => jwtVerify(token, key, joseOptions) },
  { name: "first seen", passes: 1, run: (token) => missing.authenticate(token) },
  { name: "cached", passes: HITS_PER_TOKEN, run: (token) => hitting.authenticate(token) },
].map((each) => ({ ...each, samples: [] }));

/** Microseconds for each token, on all threads, since Node checks signatures off the main one. */
async function measure({ run, passes }) {
  const before = process.cpuUsage();
  for (let pass = 0; pass < passes; pass++) {
    for (const token of tokens) {
      await run(token);
    }
  }
  const { user, system } = process.cpuUsage(before);
  return (user + system) / (TOKENS * passes);
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const earlier = await missing.authenticate(tokens[0]);
for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
  for (const each of round % 2 === 0 ? cases : cases.toReversed()) {
    const microseconds = await measure(each);
    if (round >= 0) {
      each.samples.push(microseconds);
    }
  }
}
assert((await missing.authenticate(tokens[0])) !== earlier, "A first-seen token was a cache hit.");

const [jose, firstSeen] = cases;
const ratio = median(firstSeen.samples.map((sample, round) => sample / jose.samples[round]));
console.log(`Node ${process.version}, ${cpus()[0]?.model}, RS256, ${tokens[0].length} bytes`);
for (const { name, samples } of cases) {
  console.log(`${name.padEnd(12)}${median(samples).toFixed(2).padStart(8)} µs`);
}
console.log(`First seen is ${ratio.toFixed(2)} times jose, as the median of ${rounds} rounds.`);
