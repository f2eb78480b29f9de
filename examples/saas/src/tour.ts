import { randomBytes } from "node:crypto";
import type { TestIssuer } from "claimgate/testing";

/**
 * Walks through the life of a new workspace, and says whether every answer was the expected one.
 */
export async function tour(url: string, issuer: TestIssuer) {
  const founder = await issuer.sign({ sub: "founder" });
  const colleague = await issuer.sign({ sub: "colleague" });
  const stranger = await issuer.sign({ sub: "stranger" });
  const name = `acme-${randomBytes(3).toString("hex")}`;
  let allRight = true;

  async function step(
    title: string,
    expected: number,
    credential: string,
    path: string,
    body?: object,
  ) {
    const response = await fetch(url + path, {
      method: body ? "POST" : "GET",
      headers: { authorization: `Bearer ${credential}`, "content-type": "application/json" },
      body: JSON.stringify(body),
    });
    const answer = await response.json();
    const rows = Array.isArray(answer) ? `: ${answer.map((row) => row.name).join(", ")}` : "";
    console.log(
      `${response.status}  ${title}${rows}${response.status === expected ? "" : ` (expected ${expected})`}`,
    );
    allRight &&= response.status === expected;
    return answer as { id: string; key: string };
  }

  const members = `/w/${name}/members`;
  const roles = `/w/${name}/roles`;
  const keys = `/w/${name}/keys`;
  const projects = `/w/${name}/projects`;
  await step("The founder signs up a workspace", 201, founder, "/workspaces", { name });
  await step("A stranger cannot claim it", 409, stranger, "/workspaces", { name });
  await step("The founder invites a member", 201, founder, members, {
    subject: "colleague",
    role: "member",
  });
  await step("The member cannot invite", 403, colleague, members, {
    subject: "stranger",
    role: "member",
  });

  await step("The founder defines a role", 201, founder, roles, {
    name: "recruiter",
    grants: ["view,edit on users"],
  });
  await step("but none beyond their own rights", 403, founder, roles, {
    name: "root",
    grants: ["*"],
  });
  await step("The member gets the role", 201, founder, members, {
    subject: "colleague",
    role: "recruiter",
  });
  await step("and can now invite", 201, colleague, members, {
    subject: "newcomer",
    role: "member",
  });
  await step("but not make an owner", 403, colleague, members, {
    subject: "colleague",
    role: "owner",
  });

  const { key } = await step("The founder issues a key", 201, founder, keys, {
    name: "ci",
    scopes: ["api.member"],
  });
  await step("The key adds a project", 201, key, projects, { name: "Build", readers: ["founder"] });
  await step("The founder adds a private one", 201, founder, projects, { name: "Payroll" });
  const { id } = await step("and a shared one", 201, founder, projects, {
    name: "Plans",
    readers: ["colleague"],
  });
  const rename = `${projects}/${id}/name`;
  await step("Its reader cannot rename it", 403, colleague, rename, { name: "Mine" });
  await step("but its owner can", 200, founder, rename, { name: "Roadmap" });
  await step("The founder sees", 200, founder, projects);
  await step("The member sees", 200, colleague, projects);
  await step("The stranger is kept out", 403, stranger, projects);
  return allRight;
}
