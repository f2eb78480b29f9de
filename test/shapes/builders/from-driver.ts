import type { Framework } from "../../support/drivers/driver.ts";
import { type Builder, withOneGuard } from "../shape.ts";

/** Builds what a driver of the adapter suite can express: one guard, nesting and parser places. */
export function fromDriver(framework: Framework): Builder {
  return {
    name: framework.name,
    adapt: withOneGuard,
    start({ prefixes, path, guards, parser, field }, gate, handle) {
      const place = parser.isFirst ? "before" : "after";
      const pattern = (prefixes.join("") + path).split("/");
      async function handler({ body, headers, access }) {
        // A driver gives no parameters or query, so the test also sends its target as a header.
        const url = new URL(headers["x-target"], "http://localhost");
        const params = { [field]: url.pathname.split("/")[pattern.indexOf(`:${field}`)] };
        handle({ params, query: Object.fromEntries(url.searchParams), body, headers, access });
        return {};
      }
      const access = guards[0].requirement;
      return framework.start({
        gate,
        routes: [{ method: "POST", path, under: prefixes, access, parser: place, handler }],
        multipart: parser.format === "multipart" ? place : undefined,
        onError() {},
      });
    },
  };
}
