import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { bodyParser } from "@koa/bodyparser";
import express from "express";
import { describe, expect, it } from "vitest";
import { tokens } from "../adapters/fixture.ts";
import { frameworksOf } from "../support/frameworks.ts";
import { mount } from "../support/mount.ts";
import { serve } from "../support/serve.ts";
import { call, callWeighing, failure, MEGABYTE, openRpc, success } from "./fixture.ts";

const headers = { "content-type": "application/json" };
const limit = "5mb";
const parsers = [
  ["express", "express.json", () => express.json({ limit })],
  ["express", "express.raw", () => express.raw({ limit, type: "*/*" })],
  ["express", "express.text", () => express.text({ limit, type: "*/*" })],
  ["koa", "@koa/bodyparser", () => bodyParser({ jsonLimit: limit })],
];

async function start(framework, parser) {
  const { gate, rpc } = await openRpc();
  const setup = (native) => {
    if (parser) {
      native.app.use(parser);
    }
    mount("/rpc", rpc)(native);
  };
  return serve(framework, { gate, routes: [], setup });
}

describe.each(parsers)("on %s behind %s", (family, _name, parser) => {
  describe.each(frameworksOf(family))("$name", (framework) => {
    it("decides the parsed body", async () => {
      const { post } = await start(framework, parser());
      const json = call("documents.save", {});
      expect((await post("/rpc", { token: tokens.writer, json })).json.result.params).toEqual({
        workspace: "north",
      });
      expect((await post("/rpc", { token: tokens.reader, json })).json).toEqual(failure(403));
    });

    it("weighs a compressed message as it is unpacked", async () => {
      const { post } = await start(framework, parser());
      const send = (text) =>
        post("/rpc", { headers: { ...headers, "content-encoding": "gzip" }, body: gzipSync(text) });
      expect((await send(callWeighing(MEGABYTE))).json).toEqual(success("ok"));
      expect((await send(callWeighing(MEGABYTE + 1))).status).toBe(413);
      expect((await send(JSON.stringify(call("health", ["é".repeat(MEGABYTE / 2)])))).status).toBe(
        413,
      );
    });
  });
});

it.each(frameworksOf("express", "koa", "fastify"))(
  "$name weighs a message of no stated length",
  async (framework) => {
    const { port } = await start(framework);
    const send = async (bytes) => {
      const body = Readable.from([Buffer.from(callWeighing(bytes))]);
      return (
        await fetch(`http://127.0.0.1:${port}/rpc`, {
          method: "POST",
          headers,
          body,
          duplex: "half",
        })
      ).status;
    };
    expect([await send(MEGABYTE), await send(MEGABYTE + 1)]).toEqual([200, 413]);
  },
);
