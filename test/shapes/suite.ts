import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { createGate } from "claimgate";
import { expect, test } from "vitest";
import { multipart, send } from "../support/http-client.ts";
import { type Builder, generateShapes, type Meeting, type Shape } from "./shape.ts";

const SEED = Number(process.env.SHAPES_SEED ?? 13);
const ANSWER_TIMEOUT_MS = 10_000;
const SHAPE_COUNT = Number(process.env.SHAPES_COUNT ?? 40);

// The caller is at home in north, may also write in east, may only read in west, and is a stranger
// in south.
const ALLOWED = ["north", "east"];
const identity = {
  subject: "ana",
  workspace: "north",
  roles: ["writer"],
  memberships: { east: ["writer"], west: ["reader"] },
};
const ignore = () => {};
const gate = await createGate({
  policy: {
    version: 1,
    capabilities: ["read", "write"],
    roles: { reader: { grants: ["read"] }, writer: { grants: ["read", "write"] } },
  },
  tokens: [{ token: "secret", identity }],
  workspace: { header: "x-workspace" },
  logger: { debug: ignore, info: ignore, warn: ignore, error: ignore },
});

/** The workspace that a request names in each place. */
type Names = Partial<Record<"path" | "query" | "body" | "list" | "header" | "copy", string>>;

function listRequests(shape: Shape): Names[] {
  const places = ["query", "body", "header"];
  places.push(...(shape.parser.format === "json" ? ["list"] : []));
  places.push(...(shape.copyTo === "none" ? [] : ["copy"]));
  const beside = (path, names) =>
    places.flatMap((place) => names.map((name) => ({ path, [place]: name })));
  if (!hasParameter(shape)) {
    return [{}, ...beside(undefined, ["south", "north", "east", "west"])];
  }
  return [
    ...["south", "north", "east", "west"].map((path) => ({ path })),
    ...beside("north", ["south", "north", "east"]),
    ...beside("east", ["south", "north"]),
    ...beside("west", ["north"]),
  ];
}

function hasParameter({ prefixes, path }: Shape): boolean {
  return (prefixes.join("") + path).includes(":");
}

function sendRequest(port: number, { field, prefixes, path, parser }: Shape, names: Names) {
  const target =
    (prefixes.join("") + path).replace(`:${field}`, names.path) +
    (names.query ? `?${field}=${names.query}` : "");
  const fields = { title: "a", ...(names.body && { [field]: names.body }) };
  const sent = {
    json: { json: names.list ? [fields, { [field]: names.list }] : fields },
    form: {
      body: String(new URLSearchParams(fields)),
      headers: { "content-type": "application/x-www-form-urlencoded" },
    },
    multipart: multipart(...Object.entries(fields)),
  }[parser.format];
  const headers = {
    ...sent.headers,
    "x-target": target,
    ...(names.header && { "x-workspace": names.header }),
    ...(names.copy && { "x-copy": names.copy }),
  };
  return send(port, "POST", target, { ...sent, headers, token: "secret" });
}

function listWorkspacesMet(shape: Shape, { params, query, body, headers, access }: Meeting) {
  const met = [params, query, body].flat().map((holder) => holder?.[shape.field]);
  met.push(headers["x-workspace"], shape.readsAccess ? access().workspace : undefined);
  return [...new Set(met.filter((name) => name !== undefined))];
}

/** Such a request names only home, or names east in a parameter that a guard reads. */
function isHonest(builder: Builder, shape: Shape, { path, ...elsewhere }: Names): boolean {
  if (path !== "east") {
    return [path ?? "north", ...Object.values(elsewhere)].every((name) => name === "north");
  }
  const { seesParameter = (_, place) => place === "route" } = builder;
  const isRead = shape.guards.some((each) => each.readsField && seesParameter(shape, each.place));
  return isRead && Object.keys(elsewhere).length === 0;
}

async function findFaults(builder: Builder, shape: Shape, firstRequest: number) {
  const faults: string[] = [];
  // After `workspaceField: false`, a parameter need not be the target. It must still be allowed.
  const mayMeet = shape.guards.at(-1).requirement.workspaceField === false ? 2 : 1;
  let met: string[] | undefined;
  const app = await builder.start(shape, gate, (meeting) => {
    // If reading `access` throws, the handler has still been entered.
    met = ["unknown"];
    met = listWorkspacesMet(shape, meeting);
  });
  try {
    // An adapter may treat a route's first request apart, so each kind gets to be first.
    const requests = listRequests(shape);
    for (const names of [...requests.splice(firstRequest % requests.length), ...requests]) {
      met = undefined;
      const noAnswer = sleep(ANSWER_TIMEOUT_MS, { status: 0 }, { ref: false });
      const { status } = await Promise.race([sendRequest(app.port, shape, names), noAnswer]);
      const isRight =
        met === undefined
          ? [400, 403].includes(status) && !isHonest(builder, shape, names)
          : status === 200 && met.length <= mayMeet && met.every((name) => ALLOWED.includes(name));
      if (!isRight) {
        faults.push(`${JSON.stringify(names)}: ${status}, handler met ${met ?? "(not run)"}`);
      }
    }
  } finally {
    await app.close();
  }
  return faults;
}

/**
 * Builds generated apps on a framework, and sends each every way of naming workspaces. Set
 * SHAPES_SEED and SHAPES_COUNT for other apps, or more.
 */
export function testShapes(builder: Builder, offset = 0): void {
  const title = `${builder.name}: a handler meets only an allowed target, and honest requests pass`;
  test(title, { timeout: SHAPE_COUNT * 3000 }, async () => {
    const failures: string[] = [];
    for (const [index, generated] of generateShapes(SEED + offset, SHAPE_COUNT).entries()) {
      const shape = builder.adapt?.(generated) ?? generated;
      const faults = await findFaults(builder, shape, index * 7);
      if (faults.length > 0) {
        failures.push(
          `${inspect(shape, { depth: 4, breakLength: Infinity, compact: 9 })}\n${faults.join("\n")}`,
        );
      }
    }
    expect(failures.length, failures.slice(0, 5).join("\n\n")).toBe(0);
  });
}
