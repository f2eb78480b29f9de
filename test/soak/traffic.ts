import { RATE_LIMIT } from "./world.ts";

const CALLS = {
  read: (workspace) => ({ path: `/w/${workspace}/docs` }),
  write: (workspace) => ({ path: "/docs", body: { workspace } }),
  rpc: (workspace) => ({
    path: "/rpc",
    body: { jsonrpc: "2.0", id: 1, method: "docs.list", params: { workspace } },
  }),
};

/** Each spoils a caller's good credential. */
const SPOILERS = {
  none: () => undefined,
  noise: () => "not-a-credential",
  altered: ({ text }) => `${text.slice(0, -9)}${text.at(-9) === "A" ? "B" : "A"}${text.slice(-8)}`,
  expired: (_credential, issuer) => issuer.signExpired(),
  otherAudience: (_credential, issuer) => issuer.sign({ aud: "another-api" }),
  unknownSigningKey: (_credential, issuer) => issuer.sign({}, { header: { kid: "unknown" } }),
};

async function credentialOf(caller, { random, signer }) {
  const { claims, credential, subject } = caller;
  if (!claims) {
    return credential;
  }
  if (credential && caller.neverRenews) {
    return credential;
  }
  const isOld = credential?.isValid !== signer.isTrusted;
  if (credential && !random.chance(isOld ? 0.7 : 0.2)) {
    return credential;
  }
  const { key, isTrusted } = signer;
  caller.credential = {
    text: await signer.sign({ ...claims, sub: subject }, { key }),
    isValid: isTrusted,
  };
  return caller.credential;
}

/**
 * The statuses that are right for a request. There is one, unless something changed while it was
 * under way.
 */
function rightStatuses(
  { caller, credential, spoiler, call, workspace, sentAt, admittedBefore },
  world,
) {
  const could = (fact, value) => fact.couldBe(value, sentAt);
  const statuses = new Set();
  if (could(world.isDatabaseUp, false) && spoiler !== "none") {
    statuses.add(503);
  }
  // A withdrawn signing key is an unknown one, whether or not the signature was altered.
  const keyCouldBeUnknown =
    spoiler === "unknownSigningKey" ||
    ([undefined, "altered"].includes(spoiler) && caller.claims && could(credential.isValid, false));
  if (keyCouldBeUnknown && could(world.isIssuerUp, false)) {
    statuses.add(503);
  }
  if (spoiler) {
    return statuses.add(401);
  }

  if (could(credential.isValid, false)) {
    statuses.add(401);
  }
  if (!could(credential.isValid, true)) {
    return statuses;
  }

  const needs = [caller.isMember, call === "write" && world.writersWrite].filter(Boolean);
  const isNeverAllowed =
    workspace !== caller.workspace || (call === "write" && caller.kind === "reader");
  if (isNeverAllowed || needs.some((fact) => could(fact, false))) {
    statuses.add(403);
  }
  if (isNeverAllowed || !needs.every((fact) => could(fact, true))) {
    return statuses;
  }

  if (admittedBefore < RATE_LIMIT) {
    statuses.add(200);
  }
  if (caller.admitted + caller.inFlight >= RATE_LIMIT) {
    statuses.add(429);
  }
  return statuses;
}

/** Sends one request, and enters it in `tally`. */
export async function sendOne(world, tally) {
  const { random, callers, signer } = world;
  // A few callers ask far more often, and so run into the rate limit.
  const caller = random.pick(random.chance(0.2) ? world.busiest : callers);
  const instance = random.pick(world.instances);
  const call = random.pick(Object.keys(CALLS));
  const { workspace } = random.chance(0.2) ? random.pick(callers) : caller;
  const spoiler = random.chance(0.15) ? random.pick(Object.keys(SPOILERS)) : undefined;
  const credential = await credentialOf(caller, world);
  const text = spoiler ? await SPOILERS[spoiler](credential, signer) : credential.text;

  const [sentAt, admittedBefore] = [performance.now(), caller.admitted];
  caller.inFlight++;
  const { status, seen } = await instance.send({ ...CALLS[call](workspace), credential: text });
  caller.inFlight--;
  const right = rightStatuses(
    { caller, credential, spoiler, call, workspace, sentAt, admittedBefore },
    world,
  );
  if (status === 200) {
    caller.admitted++;
  }

  tally.statuses[status] = (tally.statuses[status] ?? 0) + 1;
  if (right.size === 1) {
    tally.withOneRightAnswer++;
  }
  if (!spoiler && status === 401) {
    tally.refusedAsWithdrawn[caller.claims ? "tokens" : "keys"]++;
  }
  const isMixedUp =
    status === 200 && (seen.subject !== caller.subject || seen.workspace !== workspace);
  if (isMixedUp || !right.has(status) || caller.admitted > RATE_LIMIT) {
    const { framework } = instance;
    tally.wrong.push({
      framework,
      subject: caller.subject,
      call,
      workspace,
      spoiler,
      status,
      right: [...right],
      seen,
    });
  }
}
