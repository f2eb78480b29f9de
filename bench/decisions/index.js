import { atLeast, atMost, figure, table } from "../support/report.js";
import { median, medianRatio, race } from "../support/timing.js";
import { conditionEngines, toolEngines } from "./others.js";
import { fastEngines, slowEngines } from "./roles.js";
import { requestsFor, SHAPES } from "./workloads.js";

const CAN = "claimgate can";
const CASL = "CASL, prebuilt";

/**
 * Races every workload in one process, so that no engine is compiled for just one kind of question.
 */
export async function decisions({ quick }) {
  const runs = {};
  const add = (workload, engines) => {
    for (const [name, run] of Object.entries(engines)) {
      runs[`${workload}/${name}`] = run;
    }
  };
  const shapes = Object.entries(SHAPES).map(([name, make]) => ({ name, shape: make() }));
  for (const workload of shapes) {
    workload.requests = requestsFor(workload.shape);
    add(workload.name, await fastEngines(workload.shape, workload.requests));
  }
  add("condition", await conditionEngines());
  add("tools", await toolEngines());
  const results = await race(runs, { rounds: quick ? 9 : 21, ms: 50 });
  for (const { name, shape, requests } of quick ? [] : shapes) {
    // One at a time, so that none pays for collecting another's garbage.
    for (const [engine, run] of Object.entries(await slowEngines(shape, requests))) {
      Object.assign(results, await race({ [`${name}/${engine}`]: run }, { rounds: 7, ms: 200 }));
    }
  }

  const of = (workload, engine) => results[`${workload}/${engine}`];
  const workloads = [...Object.keys(SHAPES), "condition", "tools"];
  const engines = [...new Set(Object.keys(results).map((key) => key.slice(key.indexOf("/") + 1)))];
  const cell = (workload, engine) =>
    of(workload, engine) ? figure(median(of(workload, engine))) : "";
  table(
    "Nanoseconds for each decision",
    ["", ...workloads],
    engines.map((engine) => [engine, ...workloads.map((workload) => cell(workload, engine))]),
  );

  const ratio = (workload, above, below) => medianRatio(of(workload, above), of(workload, below));
  const casbin = of("1,000 roles", "casbin");
  return [
    ...shapes.map(({ name }) =>
      atLeast(`\`can\` against prebuilt CASL, ${name}`, ratio(name, CASL, CAN), 1.5),
    ),
    atMost(
      "`can`, time with 10,000 roles against 100",
      medianRatio(of("10,000 roles", CAN), of("100 roles", CAN)),
      1.5,
    ),
    ...(casbin
      ? [
          atLeast(
            "`can` against casbin, 1,000 roles",
            median(casbin) / median(of("1,000 roles", CAN)),
            5000,
          ),
        ]
      : []),
    atMost(
      "`check`, time against `can`, worst workload",
      Math.max(...shapes.map(({ name }) => ratio(name, "claimgate check", CAN))),
      3,
    ),
    atLeast("A conditional grant against prebuilt CASL", ratio("condition", CASL, CAN), 1),
    atMost(
      "A tool among 1,000 prefixes, time against the trie",
      ratio("tools", CAN, "trie floor"),
      3,
    ),
  ];
}
