import { importPeer } from "../peers.ts";
import type { Observer } from "./trail.ts";

/** Gives each decision a span, under the one that is active, and a count. */
export async function createTelemetryObserver(): Promise<Observer> {
  const { metrics, trace } = await importPeer(
    "@opentelemetry/api",
    "telemetry",
    () => import("@opentelemetry/api"),
  );
  const tracer = trace.getTracer("claimgate");
  let provider: unknown;
  let counter: { add(count: number, attributes: Record<string, string>): void } | undefined;

  return (record, startTime) => {
    // Unlike a tracer, a counter stays tied to the provider that was there when it was made.
    if (counter === undefined || provider !== metrics.getMeterProvider()) {
      provider = metrics.getMeterProvider();
      counter = metrics
        .getMeter("claimgate")
        .createCounter("claimgate.decisions", { unit: "{decision}" });
    }
    const outcome = { "claimgate.outcome": record.outcome, "claimgate.reason": record.reason.kind };
    counter.add(1, outcome);
    const attributes = {
      ...outcome,
      "claimgate.workspace": record.workspace,
      "claimgate.persona": record.persona,
      "claimgate.shadow": record.shadow,
      "claimgate.record_id": record.id,
    };
    // Given a start, the SDK would take the end from `Date.now()`, whose whole milliseconds can lie
    // before it.
    tracer.startSpan("claimgate.decision", { startTime, attributes }).end(performance.now());
  };
}
