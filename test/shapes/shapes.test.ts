import express5 from "express";
import express4 from "express4";
import Koa3 from "koa";
import Koa2 from "koa2";
import { adapters } from "../support/adapters.ts";
import { expressBuilder } from "./builders/express.ts";
import { fastifyBuilder } from "./builders/fastify.ts";
import { fromDriver } from "./builders/from-driver.ts";
import { honoBuilder } from "./builders/hono.ts";
import { koaBuilder } from "./builders/koa.ts";
import { testShapes } from "./suite.ts";

const builders = [
  expressBuilder("Express 4", express4),
  expressBuilder("Express 5", express5),
  koaBuilder("Koa 2", Koa2),
  koaBuilder("Koa 3", Koa3),
  fastifyBuilder,
  honoBuilder,
];

// Every framework of the adapter suite takes part. Each gets apps of its own seed.
for (const [index, framework] of adapters.entries()) {
  testShapes(builders.find(({ name }) => name === framework.name) ?? fromDriver(framework), index);
}
