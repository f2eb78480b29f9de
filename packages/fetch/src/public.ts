export { type FetchGuard, type FetchGuardOptions, fetchGuard } from "./guard.ts";
