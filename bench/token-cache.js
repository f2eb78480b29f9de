// Authenticates a million distinct tokens, and fails if the heap goes on growing once the cache is
// full. Usage, after a build: node --expose-gc bench/token-cache.js [tokens] [cache]
import assert from "node:assert/strict";
import { createHmac, randomBytes } from "node:crypto";
import { cpus } from "node:os";
import { createGate } from "../dist/index.js";

const [total = 1_000_000, cache = 10_000] = process.argv.slice(2).map(Number);
const SAMPLES = 10;
const BATCH = 100;
const ALLOWED_GROWTH = 1.15;
assert(globalThis.gc, "Run this with node --expose-gc.");
assert(
  total > 0 && total % (SAMPLES * BATCH) === 0,
  `The number of tokens must be a multiple of ${SAMPLES * BATCH}.`,
);

const oidc = {
  issuer: "https://id.example.com",
  audience: "api",
  secret: randomBytes(32).toString("hex"),
  cache,
};
const gate = await createGate({ policy: { version: 1 }, oidc });
const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
const header = encode({ alg: "HS256", typ: "JWT" });
const exp = Math.floor(Date.now() / 1000) + 86_400;

function tokenOf(index) {
  const claims = {
    iss: oidc.issuer,
    aud: oidc.audience,
    sub: `u${index}`,
    exp,
    roles: ["reader"],
    workspace: "north",
  };
  const signed = `${header}.${encode(claims)}`;
  return `${signed}.${createHmac("sha256", oidc.secret).update(signed).digest("base64url")}`;
}

function sample(tokens) {
  globalThis.gc();
  const megabytes = process.memoryUsage().heapUsed / 2 ** 20;
  console.log(
    `${tokens.toLocaleString("en").padStart(10)} tokens  ${megabytes.toFixed(1)} MB of heap`,
  );
  return megabytes;
}

console.log(
  `Node ${process.version}, ${cpus()[0]?.model}, cache ${cache}, tokens of ${tokenOf(total).length} bytes`,
);
const first = await gate.authenticate(tokenOf(0));
sample(0);
const heaps = [];
let latest;
for (let done = BATCH; done <= total; done += BATCH) {
  latest = await Promise.all(
    Array.from({ length: BATCH }, (_, index) => gate.authenticate(tokenOf(done - index))),
  );
  if (done % (total / SAMPLES) === 0) {
    heaps.push(sample(done));
  }
}

// A hit gives the very same object, which tells a cached token from one that is verified again.
assert((await gate.authenticate(tokenOf(total))) === latest[0], "The newest token is not cached.");
assert(Math.max(...heaps) <= heaps[0] * ALLOWED_GROWTH, "The heap grew after the first sample.");
assert((await gate.authenticate(tokenOf(0))) !== first, "The oldest token is still cached.");
await gate.close();
