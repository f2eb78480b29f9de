// Each function is one turn of a kind of trouble. The soak repeats all of them side by side.
import { setTimeout as sleep } from "node:timers/promises";
import { hangUp, newKey } from "../support/faulty-issuer.ts";
import { Fact, policyWhere } from "./world.ts";

export const KEY_TIMES = { maxAgeMs: 1000, cooldownMs: 300 };

/** Publishes a signing key, moves to it, withdraws the old one, and then takes the issuer down. */
export async function issuerTrouble({ issuer, signer, isIssuerUp, graceMs, pauseMs }) {
  const [key, wasTrusted] = [await newKey(), signer.isTrusted];
  issuer.keys.push(key);
  await sleep(KEY_TIMES.cooldownMs + graceMs);
  Object.assign(signer, { key, isTrusted: new Fact(true) });
  await wasTrusted.change(false, () => issuer.keys.shift(), KEY_TIMES.maxAgeMs + graceMs);
  await sleep(KEY_TIMES.maxAgeMs + graceMs + pauseMs);

  await isIssuerUp.change(false, () =>
    Object.assign(issuer.faults, { discovery: hangUp, jwks: hangUp }),
  );
  await sleep(KEY_TIMES.maxAgeMs + pauseMs);
  await isIssuerUp.change(
    true,
    () => Object.assign(issuer, { faults: {} }),
    KEY_TIMES.cooldownMs + graceMs,
  );
}

/** Takes a capability from a role on both instances, and gives it back. */
export async function policyTrouble({ instances, writersWrite, pauseMs }) {
  for (const value of [false, true]) {
    const policy = policyWhere({ writersWrite: value });
    await writersWrite.change(value, () =>
      Promise.all(instances.map(({ perform }) => perform("own.reload", policy))),
    );
    await sleep(pauseMs);
  }
}

/** Revokes keys and removes members, each on either instance, and then restarts the database. */
export async function storeTrouble({
  instances,
  callers,
  postgres,
  isDatabaseUp,
  choices,
  graceMs,
  pauseMs,
}) {
  const perform = (operation, input) => choices.pick(instances).perform(operation, input);
  for (let count = 0; count < 60; count++) {
    const { id, credential, isMember, subject, workspace } = choices.pick(callers);
    if (id) {
      await credential.isValid.change(false, () => perform("keys.revoke", id), graceMs);
    }
    if (isMember?.couldBe(false, performance.now()) === false) {
      await isMember.change(
        false,
        () => perform("members.unassign", { subject, workspace, role: "writer" }),
        graceMs,
      );
    }
  }
  // An instance that is cut off before it has heard of a change may serve what it cached, for
  // `staleMs`.
  await sleep(graceMs + 2 * pauseMs);
  await isDatabaseUp.change(false, postgres.pause);
  await sleep(pauseMs / 2);
  await isDatabaseUp.change(true, postgres.resume, graceMs);
  await sleep(graceMs + pauseMs);
}
