import { AsyncLocalStorage } from "node:async_hooks";
import { context, metrics, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { expect, it, onTestFinished } from "vitest";
import { tokens } from "../adapters/fixture.ts";
import { ana, governed, served } from "../governance/fixture.ts";
import { frameworks } from "../support/frameworks.ts";

const telemetry = true;

class Reader extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
}

/** Registers the SDK until the current test ends. */
function startSdk() {
  const exporter = new InMemorySpanExporter();
  const reader = new Reader();
  const storage = new AsyncLocalStorage();
  trace.setGlobalTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  );
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  context.setGlobalContextManager({
    active: () => storage.getStore() ?? ROOT_CONTEXT,
    with: (active, run, self, ...rest) => storage.run(active, () => run.apply(self, rest)),
    disable: () => storage.disable(),
  });
  onTestFinished(() => {
    for (const api of [trace, metrics, context]) {
      api.disable();
    }
  });
  async function counts() {
    const all = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap(
      (scope) => scope.metrics,
    );
    const points =
      all.find(({ descriptor }) => descriptor.name === "claimgate.decisions")?.dataPoints ?? [];
    return Object.fromEntries(
      points.map(({ attributes, value }) => [Object.values(attributes).join(" "), value]),
    );
  }
  return { spans: () => exporter.getFinishedSpans(), counts };
}

it.each(frameworks)("$name gives each decision a span and a count", async (framework) => {
  const { spans, counts } = startSdk();
  const app = await served(framework, [], [{ path: "/", access: "documents:write" }], {
    telemetry,
  });
  for (const token of [tokens.writer, tokens.writer, tokens.reader, tokens.expired]) {
    await app.get("/", { token });
  }
  expect(await counts()).toEqual({
    "allow granted": 2,
    "deny missing_capability": 1,
    "deny invalid_credential": 1,
  });
  expect(spans().map(({ name }) => name)).toEqual(Array(4).fill("claimgate.decision"));
  expect(spans()[0].attributes).toEqual({
    "claimgate.outcome": "allow",
    "claimgate.reason": "granted",
    "claimgate.workspace": "north",
    "claimgate.persona": "author",
    "claimgate.record_id": app.records[0].id,
  });
});

it("puts the span under the active one, also after a hook, with no sink", async () => {
  const { spans } = startSdk();
  const { gate } = await governed([], {
    telemetry,
    audit: undefined,
    hooks: [() => new Promise(setImmediate)],
  });
  const parent = await trace.getTracer("app").startActiveSpan("request", async (span) => {
    await gate.authorize(ana, "documents:read");
    return span.spanContext();
  });
  expect(spans()).toMatchObject([
    { parentSpanContext: { traceId: parent.traceId, spanId: parent.spanId } },
  ]);
});

it("gives even the quickest decision a duration", async () => {
  const { spans } = startSdk();
  const { gate } = await governed([], { telemetry });
  for (let count = 0; count < 50; count++) {
    await gate.authorize(ana, "documents:read");
  }
  expect(spans().map(({ duration: [seconds, nanoseconds] }) => seconds + nanoseconds > 0)).toEqual(
    Array(50).fill(true),
  );
});

it("finds an SDK that starts after the gate", async () => {
  const { kind } = await governed([], { telemetry });
  expect(await kind(ana, "documents:read")).toBe("granted");
  const { spans, counts } = startSdk();
  await kind(ana, "documents:read");
  expect([spans().length, await counts()]).toEqual([1, { "allow granted": 1 }]);
});

it("gives nothing unless asked to", async () => {
  const { spans, counts } = startSdk();
  await (await governed([])).kind(ana, "documents:read");
  expect([spans(), await counts()]).toEqual([[], {}]);
});
