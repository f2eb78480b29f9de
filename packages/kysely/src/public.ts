export { type KyselyOptions, toKysely } from "./to-kysely.ts";
