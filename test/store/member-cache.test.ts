import { createGate } from "claimgate";
import { expect, it } from "vitest";
import { getRuntime } from "../../packages/gate/src/index.ts";
import { MemberCache } from "../../packages/store/src/cache/member-cache.ts";
import { POLICY } from "./fixture.ts";

const { snapshot } = getRuntime(await createGate({ policy: POLICY }));
const caller = { subject: "u1" };
const held = (role) => [{ workspace: "north", role, capabilities: new Set() }];

/** A cache whose queries the test answers, in the order that it likes. */
function startCache(max = 10) {
  const answers = [];
  const cache = new MemberCache(
    () => new Promise((resolve) => answers.push(resolve)),
    max,
    new Map(),
  );
  return {
    log: cache.log,
    answers,
    roles: async (who = caller) => (await cache.resolve(who, snapshot)).memberships.north,
  };
}

it.each([
  ["its subject", (log) => log.note("subject", "u1")],
  ["its workspace", (log) => log.note("workspace", "north")],
  ["everything", (log) => log.noteEverything()],
  [
    "its workspace, which the log then forgot",
    (log) => ["north", "a", "b"].map((name) => log.note("workspace", name)),
  ],
])(
  "neither shares nor keeps an answer that was under way during a change to %s",
  async (_, change) => {
    const { log, answers, roles } = startCache(2);
    const early = roles();
    change(log);
    const late = roles();
    answers[1](held("reader"));
    expect(await late).toEqual(["reader"]);
    answers[0](held("owner"));
    await early;
    const next = roles();
    answers[2]?.(held("reader"));
    expect(await next).toEqual(["reader"]);
  },
);

it("asks once for a subject, whatever its credential, while only others change", async () => {
  const { log, answers, roles } = startCache();
  const together = [roles(), roles({ subject: "u1" })];
  answers[0](held("reader"));
  await Promise.all(together);
  log.note("subject", "north");
  log.note("workspace", "u1");
  const later = [roles(), roles({ subject: "u1" })];
  expect(answers).toHaveLength(1);
  expect(await Promise.all(later)).toEqual([["reader"], ["reader"]]);
});
