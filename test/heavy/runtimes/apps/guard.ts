import { fetchGuard } from "claimgate/fetch";
import { after } from "next/server";
import { openGate } from "./gate.js";

export const guard = fetchGuard(await openGate(process.env), { waitUntil: after });
