import { findRow } from "../../../../../gate.js";
import { guard } from "../../../../../guard";

export const DELETE = guard(
  { capability: "documents:delete", load: ({ params }) => findRow(params.id) },
  (_request, access) => Response.json(access.resource),
);
