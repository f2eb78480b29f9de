import { randomBytes } from "node:crypto";
import { createPermissions, type Permissions } from "claimgate/client";
import type { TestIssuer } from "claimgate/testing";
import type { Issue } from "./issues/types.ts";

/**
 * Walks through the life of a new workspace, and says whether every status was the expected one.
 */
export async function tour(url: string, issuer: TestIssuer): Promise<boolean> {
  let allRight = true;

  /** Gives a function that makes a request as this caller, and prints its status. */
  async function signIn(sub: string) {
    const headers = {
      authorization: `Bearer ${await issuer.sign({ sub })}`,
      "content-type": "application/json",
    };
    return async <Answer>(story: string, expected: number, route: string, body?: object) => {
      const [method, path] = route.split(" ");
      const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
      const answer = await response.json();
      const titles = Array.isArray(answer)
        ? `: ${answer.map(({ title }) => title).join(", ")}`
        : "";
      const mistake = response.status === expected ? "" : ` (expected ${expected})`;
      console.log(`${response.status}  The ${sub} ${story}${titles}${mistake}`);
      allRight &&= response.status === expected;
      return answer as Answer;
    };
  }

  const founder = await signIn("founder");
  const colleague = await signIn("colleague");
  const stranger = await signIn("stranger");
  const name = `acme-${randomBytes(3).toString("hex")}`;
  const [invite, accept] = [`POST /w/${name}/invitations`, "POST /invitations/accept"];
  const issues = `/w/${name}/issues`;

  await founder("signs up a workspace", 201, "POST /workspaces", { name });
  await stranger("cannot claim it", 409, "POST /workspaces", { name });
  const invitation = await founder<object>("invites a member", 201, invite, { role: "member" });
  await colleague("accepts", 200, accept, invitation);
  await stranger("cannot use the code again", 404, accept, invitation);
  await colleague("cannot invite", 403, invite, { role: "member" });

  await founder("files a confidential issue", 201, `POST ${issues}`, {
    title: "Payroll",
    confidential: true,
  });
  const roadmap = await founder<Issue>("files an open one", 201, `POST ${issues}`, {
    title: "Roadmap",
  });
  const bug = await colleague<Issue>("files one", 201, `POST ${issues}`, { title: "Bgu" });
  await colleague("edits their own", 200, `PATCH ${issues}/${bug.id}`, { title: "Bug" });
  await colleague("cannot edit the founder's", 403, `PATCH ${issues}/${roadmap.id}`, {
    title: "Mine",
  });
  await founder("edits any, as an admin", 200, `PATCH ${issues}/${bug.id}`, { title: "Login bug" });
  await founder("sees", 200, `GET ${issues}`);
  await colleague("sees", 200, `GET ${issues}`);

  await stranger("is kept out", 403, `GET ${issues}`);
  await stranger("signs up another workspace", 201, "POST /workspaces", { name: `${name}-2` });
  await stranger("cannot reach an issue from there", 404, `PATCH /w/${name}-2/issues/${bug.id}`, {
    title: "Mine",
  });

  const json = await colleague<Permissions>(
    "fetches their permissions",
    200,
    `GET /me/permissions?workspace=${name}`,
  );
  const { can } = createPermissions(json);
  console.log(
    `     Their front end shows Edit on their own issue: ${can("issues:edit", bug)}, on the founder's: ${can("issues:edit", roadmap)}`,
  );
  return allRight;
}
