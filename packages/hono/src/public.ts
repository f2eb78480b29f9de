export { type HonoGuard, type HonoGuardOptions, honoGuard } from "./guard.ts";
