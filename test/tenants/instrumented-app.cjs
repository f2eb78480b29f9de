// An Express app under the wrapper that its first argument names. It sends itself requests, and prints what happened.
const { once } = require("node:events");
const { createRequire } = require("node:module");

const [wrapper, major] = process.argv.slice(2);
const requireExpress = major === "4" ? createRequire(`${__dirname}/../support/express4/`) : require;
const spans = [];

const WRAPPERS = {
  OpenTelemetry() {
    const { BasicTracerProvider } = require("@opentelemetry/sdk-trace-base");
    const { ExpressInstrumentation } = require("@opentelemetry/instrumentation-express");
    const processor = { onStart: (span) => spans.push(span.name), onEnd() {} };
    const provider = new BasicTracerProvider({ spanProcessors: [processor] });
    // The instrumentation traces only below a span, so one is always active here.
    const { context, ROOT_CONTEXT, trace } = require("@opentelemetry/api");
    const parent = trace.setSpan(ROOT_CONTEXT, provider.getTracer("test").startSpan("parent"));
    context.setGlobalContextManager({
      active: () => parent,
      with: (_context, call, self, ...parameters) => call.apply(self, parameters),
      bind: (_context, target) => target,
    });
    new ExpressInstrumentation().setTracerProvider(provider);
  },
  Sentry() {
    const Sentry = require("@sentry/node");
    const transport = () => ({ send: async () => ({}), flush: async () => true });
    Sentry.init({ dsn: "http://key@127.0.0.1/1", tracesSampleRate: 1, transport });
    Sentry.getClient().on("spanStart", (span) =>
      spans.push(JSON.stringify(Sentry.spanToJSON(span))),
    );
  },
  "express-async-errors": () => requireExpress("express-async-errors"),
};

async function main() {
  WRAPPERS[wrapper]();
  const express = requireExpress("express");
  const { createGate } = require("../../dist/index.js");
  const { expressGuard } = require("../../dist/express.js");
  const identity = { subject: "member", workspace: "north", memberships: { south: [] } };
  const gate = await createGate({
    policy: { version: 1 },
    tokens: [{ token: "secret", identity }],
  });
  const guard = expressGuard(gate);

  let entered = false;
  const handler = async (req, res) => {
    entered = true;
    res.json(guard.access(req).workspace);
  };
  const app = express().use(guard("authenticated"));
  app.post("/body", express.json(), handler);
  app.post("/guarded/:workspace", express.json(), guard("authenticated"), handler);
  const routes = guard.assertCovered(app).length;
  app.use("/bare", express.Router().post("/:workspace", handler));
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");

  const results = [];
  for (const workspace of ["south", "north"]) {
    for (const path of ["/body", `/bare/${workspace}`, `/guarded/${workspace}`]) {
      entered = false;
      const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, {
        method: "POST",
        headers: { authorization: "Bearer secret", "content-type": "application/json" },
        body: JSON.stringify({ workspace }),
      });
      results.push(entered ? await response.json() : response.status);
    }
  }
  const [layer] = (app._router ?? app.router).stack.slice(-1);
  const isWrapped = "__handle" in layer || spans.some((span) => span.includes("claimgate"));
  console.log(JSON.stringify({ results, routes, isWrapped }));
  process.exit();
}

main();
