import { readdirSync, readFileSync } from "node:fs";
import { createGate } from "claimgate";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { frameworks } from "../support/frameworks.ts";
import { recordingLogger } from "../support/recording-logger.ts";
import { serve } from "../support/serve.ts";

const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".test.yaml"));
// A guard with one of these stops start-up, so they are asked through a function.
const NEVER_FIXED = /^(invalid_|unknown_)/;

describe.each(frameworks)("as route requirements on $name", (framework) => {
  test.each(files)("%s", async (file) => {
    const { policy, identities, cases } = parse(
      readFileSync(`${import.meta.dirname}/${file}`, "utf8"),
    );
    const tokens = Object.entries(identities).map(([token, identity]) => ({ token, identity }));
    const gate = await createGate({ policy, tokens, logger: recordingLogger() });
    const routes = cases.map(({ ask, reason }, index) => ({
      path: `/${index}`,
      access: NEVER_FIXED.test(reason)
        ? () => (typeof ask === "string" ? { capability: ask } : ask)
        : ask,
      handler: ({ optionalAccess }) => ({ persona: optionalAccess()?.persona }),
    }));
    const app = await serve(framework, { gate, routes });

    for (const [index, item] of cases.entries()) {
      const { status, handled, json } = await app.get(`/${index}`, { token: item.as });
      const expected = item.expect === "allow" ? 200 : item.as === undefined ? 401 : 403;
      expect({ status, handled }, JSON.stringify(item)).toEqual({
        status: expected,
        handled: expected === 200,
      });
      if (item.persona && handled) {
        expect(json.persona).toBe(item.persona);
      }
    }
  });
});
