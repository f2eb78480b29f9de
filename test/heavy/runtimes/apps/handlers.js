import { fetchGuard } from "claimgate/fetch";
import { findRow } from "./gate.js";

export function createHandlers(gate) {
  const guard = fetchGuard(gate);
  return {
    add: guard({ capability: "documents:write", workspaceFrom: "body" }, async (request) => {
      const isForm = request.headers.get("content-type").includes("form");
      return Response.json(
        isForm ? Object.fromEntries(await request.formData()) : await request.json(),
      );
    }),
    remove: guard(
      { capability: "documents:delete", load: ({ params }) => findRow(params.id) },
      (_, access) => Response.json(access.resource),
    ),
  };
}
