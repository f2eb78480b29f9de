export { type MongoOptions, toMongo } from "../lists/translate/to-mongo.ts";
export { type PrismaOptions, toPrisma } from "../lists/translate/to-prisma.ts";
export { type SqlOptions, toSql } from "./to-sql.ts";
