export { type DrizzleOptions, toDrizzle } from "./to-drizzle.ts";
