export const range = (length, make = (index) => index) =>
  Array.from({ length }, (_, index) => make(index));
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of the ratios of two series, round by round. */
export const medianRatio = (above, below) =>
  median(above.map((value, round) => value / below[round]));

/** A repeatable generator of integers below its argument. */
export function random(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Times each `run(from, count)` in interleaved rounds, after one that warms up. Each goes on from
 * where it stopped. Gives, for each name, the nanoseconds per operation of every round. They are
 * CPU time, which other work on the machine disturbs less than the clock.
 */
export async function race(runs, { rounds, ms }) {
  const runners = Object.entries(runs).map(([name, run]) => ({
    name,
    run,
    at: 0,
    batch: 10,
    times: [],
  }));
  for (let round = -1; round < rounds; round++) {
    for (const runner of runners) {
      const [from, start] = [runner.at, cpuMs()];
      do {
        await runner.run(runner.at, runner.batch);
        runner.at += runner.batch;
      } while (cpuMs() - start < ms);
      if (round >= 0) {
        runner.times.push(((cpuMs() - start) * 1e6) / (runner.at - from));
      }
      runner.batch = Math.max(10, Math.ceil((runner.at - from) / 20));
    }
  }
  return Object.fromEntries(runners.map(({ name, times }) => [name, times]));
}

/** A run that holds every answer against the request's `allow`. */
export const checked = (requests, decide) => (from, count) => {
  for (let index = from; index < from + count; index++) {
    const request = requests[index % requests.length];
    if (decide(request) !== request.allow) {
      throw new Error(`Wrong answer to ${JSON.stringify(request)}`);
    }
  }
};

/** The same for an engine that answers with a promise. */
export const checkedAsync = (requests, decide) => async (from, count) => {
  for (let index = from; index < from + count; index++) {
    const request = requests[index % requests.length];
    if ((await decide(request)) !== request.allow) {
      throw new Error(`Wrong answer to ${JSON.stringify(request)}`);
    }
  }
};
