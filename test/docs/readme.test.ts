import { join } from "node:path";
import { startIssuer } from "claimgate/testing";
import { expect, it, onTestFinished } from "vitest";
import { root } from "../package/built.ts";
import { serve } from "../package/processes.ts";
import { FREE_PORT } from "./free-port.ts";
import { pages } from "./markdown.ts";

it("runs the README's first example against a local issuer", async () => {
  const issuer = await startIssuer();
  onTestFinished(() => issuer.close());
  const { code } = pages[0].blocks.find(({ language }) => language === "js");
  const ready = /port (\d+)\n/;
  const output = await serve(["--import", FREE_PORT, "--input-type=module", "--eval", code], {
    cwd: join(root, "examples/workspace-api"),
    env: { OIDC_ISSUER: issuer.url, OIDC_AUDIENCE: issuer.audience },
    ready,
  });
  const get = async (workspace, roles) =>
    fetch(`http://127.0.0.1:${output.match(ready)[1]}/w/${workspace}/documents`, {
      headers: roles && {
        authorization: `Bearer ${await issuer.sign({ sub: "caller", workspace: "north", roles })}`,
      },
    });

  expect(await (await get("north", ["reader"])).json()).toEqual({
    workspace: "north",
    documents: [],
  });
  expect((await get("south", ["reader"])).status).toBe(403);
  expect((await get("north", [])).status).toBe(403);
  expect((await get("north")).status).toBe(401);
});
