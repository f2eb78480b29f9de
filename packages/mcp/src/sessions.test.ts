import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { Sessions } from "./sessions.ts";

function setUp() {
  const [sessions, released] = [new Sessions(), []];
  onTestFinished(() => sessions.endAll());
  const open = (id, subject) =>
    sessions.add(id, { subject, upstream: { release: () => released.push(id) } });
  return { sessions, released, open };
}

test("a subject's 101st session ends their own oldest", () => {
  const { sessions, released, open } = setUp();
  open("other", "ben");
  for (let count = 0; count < 100; count++) {
    open(`s${count}`, "ana");
  }
  expect(released).toEqual([]);
  open("s100", "ana");
  expect([released, sessions.get("s0"), sessions.get("other").subject]).toEqual([
    ["s0"],
    undefined,
    "ben",
  ]);
});

test("the 10,001st session ends the least recently used", () => {
  const { sessions, released, open } = setUp();
  for (let count = 0; count < 10_000; count++) {
    open(`s${count}`, `user${count}`);
  }
  sessions.get("s0");
  expect(released).toEqual([]);
  open("last", "ana");
  expect(released).toEqual(["s1"]);
});

test("a session ends after an hour without use", async () => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(1);
  onTestFinished(() => clock.mockRestore());
  const { sessions, released, open } = setUp();
  for (const id of ["used", "idle"]) {
    open(id, "ana");
  }
  const subjectAt = async (minutes, id) => {
    clock.mockReturnValue(minutes * 60_000);
    // The cache keeps a reading of the clock for a millisecond.
    await sleep(5);
    return sessions.get(id)?.subject;
  };
  expect(await subjectAt(59, "used")).toBe("ana");
  expect(await subjectAt(61, "idle")).toBeUndefined();
  expect(await subjectAt(61, "used")).toBe("ana");
  expect(released).toEqual(["idle"]);
});
