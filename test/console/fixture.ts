import { createGate } from "claimgate";
import { createConsole } from "claimgate/console";
import { onTestFinished } from "vitest";
import { POLICY as STORE_POLICY } from "../store/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { serve } from "../support/serve.ts";

export const POLICY = {
  ...STORE_POLICY,
  methods: { "docs.list": "docs:read", "docs.save": "docs:write" },
};

export const DENIED = [403, { error: "access denied" }];

export const answer = ({ status, json }) => [status, json];

/**
 * A `setup` for `serve` that mounts an endpoint on a path and all below it, as docs/console.md
 * does.
 */
export function mountBelow({ family }, path: string, endpoint: object) {
  return ({ app, guard, router }) => {
    if (family === "express") {
      app.use(path || "/", guard.serve(endpoint));
    } else if (family === "koa") {
      router.all(`${path}{/*rest}`, guard.serve(endpoint));
    } else {
      for (const url of [path, `${path}/*`].filter(Boolean)) {
        app.all(url, app.serve(endpoint));
      }
    }
  };
}

/** A gate with no store, until the test ends. */
export async function plainGate({ issuer }, options = {}) {
  const gate = await createGate({ policy: POLICY, oidc: issuer.oidc, ...options });
  onTestFinished(() => gate.close());
  return gate;
}

/** Serves a gate's console at /console. */
export async function serveConsole(
  framework,
  gate,
  { options = {}, adapter = undefined, routes = [] } = {},
) {
  const setup = mountBelow(framework, "/console", createConsole(gate, options));
  const app = await serve(framework, { gate, routes, adapter, setup });
  return {
    ...app,
    send: (token, name, json = {}) => app.post(`/console/api/v1/${name}`, { token, json }),
  };
}

/**
 * A console on a store. `root` is staff, `nina` and `sam` own north and south, and `rita` reads in
 * north.
 */
export async function openConsole(
  engine,
  framework = frameworks[1],
  { served = {}, ...options } = {},
) {
  const opened = await engine.start({ policy: POLICY, ...options });
  await opened.assign("nina", "north", "owner");
  await opened.assign("rita", "north", "reader");
  await opened.assign("sam", "south", "owner");
  const root = await engine.issuer.sign({ sub: "root", roles: ["staff"], workspace: "hq" });
  const app = await serveConsole(framework, opened.gate, served);
  const ask = async (who, name, json = {}) =>
    app.send(who === "root" ? root : await opened.tokenOf(who), name, json);
  return { ...app, ...opened, root, ask };
}
