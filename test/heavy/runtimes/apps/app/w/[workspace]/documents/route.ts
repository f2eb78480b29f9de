import type { NextRequest } from "next/server";
import { guard } from "../../../../guard";

export const POST = guard(
  { capability: "documents:write", workspaceFrom: "body" },
  async (request: NextRequest, access, { params }) => {
    const isForm = request.headers.get("content-type")?.includes("form");
    const body = isForm ? Object.fromEntries(await request.formData()) : await request.json();
    const isIntact = request.nextUrl !== undefined && (await params).workspace === access.workspace;
    return Response.json(body, { status: isIntact ? 200 : 500 });
  },
);
