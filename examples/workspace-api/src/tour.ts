import { explain, type Gate, type Question } from "claimgate";

/** The claims of the callers that the local issuer signs for. */
export const CALLERS = {
  reader: { sub: "reader", roles: ["reader"], workspace: "north" },
  writer: { sub: "writer", roles: ["writer"], workspace: "north" },
  // The role counts only in the policy's `platformWorkspace`.
  admin: { sub: "admin", roles: ["admin"], workspace: "hq" },
};

/** A signed token for each caller. */
export type Tokens = Record<keyof typeof CALLERS, string>;

interface Step {
  readonly story: string;
  readonly token?: string;
  readonly method: string;
  readonly path: string;
  readonly body?: string;
  /** What the route's guard asks. */
  readonly question: Question;
  readonly expected: number;
}

const read = (workspace: string) => ({
  method: "GET",
  path: `/w/${workspace}/documents`,
  question: { capability: "documents:read", workspace },
});
const write = (workspace: string) => ({
  method: "POST",
  path: "/documents",
  body: JSON.stringify({ workspace, title: "Minutes" }),
  question: { capability: "documents:write", workspace },
});

function listSteps(tokens: Tokens | undefined): Step[] {
  const withoutSigning = [
    {
      story: "Anyone checks health",
      method: "GET",
      path: "/health",
      question: "public",
      expected: 200,
    },
    { story: "No token", ...read("north"), expected: 401 },
    { story: "Not a real token", token: "not-a-token", ...read("north"), expected: 401 },
  ];
  if (!tokens) {
    return withoutSigning;
  }
  return [
    ...withoutSigning,
    { story: "A reader of north reads", token: tokens.reader, ...read("north"), expected: 200 },
    { story: "A reader of north writes", token: tokens.reader, ...write("north"), expected: 403 },
    { story: "A writer of north writes", token: tokens.writer, ...write("north"), expected: 201 },
    {
      story: "A writer of north writes in south",
      token: tokens.writer,
      ...write("south"),
      expected: 403,
    },
    { story: "An admin writes in south", token: tokens.admin, ...write("south"), expected: 201 },
  ];
}

// A response never says why, so the tour asks the gate the question that the route asked.
async function explainStep(gate: Gate, { token, question }: Step) {
  try {
    return explain(gate.check(token ? await gate.authenticate(token) : undefined, question));
  } catch (error) {
    return (error as Error).message;
  }
}

/**
 * Makes real requests and prints each status with its reason. Resolves to whether all were as
 * expected.
 */
export async function tour({ url, gate, tokens }: { url: string; gate: Gate; tokens?: Tokens }) {
  let allRight = true;
  for (const step of listSteps(tokens)) {
    const { story, token, method, path, body, expected } = step;
    const headers = {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { "content-type": "application/json" }),
    };
    const response = await fetch(url + path, { method, headers, body });
    await response.arrayBuffer();
    const right = response.status === expected;
    allRight &&= right;
    console.log(
      `${response.status}  ${story}: ${method} ${path}${right ? "" : `  WRONG, expected ${expected}`}`,
    );
    console.log(`     ${await explainStep(gate, step)}`);
  }
  return allRight;
}

/** Prints commands to paste into another terminal. */
export function printCurlLines(url: string, token: string | undefined) {
  console.log("\nTry it from another terminal:\n");
  console.log(`TOKEN=${token ?? "'an access token from your provider'"}`);
  const curl = `curl -i -H "Authorization: Bearer $TOKEN"`;
  console.log(`${curl} ${url}/w/north/documents`);
  console.log(`${curl} ${url}/w/south/documents`);
  console.log(
    `${curl} -H "Content-Type: application/json" -d '{"title":"Hello"}' ${url}/documents`,
  );
}
