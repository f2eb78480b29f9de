import { Empty } from "../parts/states.tsx";
import { describeTime } from "../parts/text.ts";
import type { Result } from "../session/api.ts";

type Summary = Result<"audit.summarize">;

const [HEIGHT, STEP, GAP] = [100, 10, 2];
const formatCount = (count: number) => count.toLocaleString();

/** Allows and denials over time. Denials stand on the axis, where they are easiest to compare. */
export function Chart({ buckets }: Pick<Summary, "buckets">) {
  const sum = (key: "allowed" | "denied") =>
    buckets.reduce((total, bucket) => total + bucket[key], 0);
  const most = Math.max(...buckets.map(({ allowed, denied }) => allowed + denied));
  const toHeight = (count: number) => (count === 0 ? 0 : Math.max(1, (HEIGHT * count) / most));
  return (
    <>
      <div class="legend">
        <h2>Over time</h2>
        <span class="key allowed">{formatCount(sum("allowed"))} allowed</span>
        <span class="key denied">{formatCount(sum("denied"))} denied</span>
      </div>
      {most > 0 ? (
        <svg
          class="chart"
          viewBox={`0 0 ${buckets.length * STEP} ${HEIGHT}`}
          preserveAspectRatio="none"
          role="img"
          aria-label={`Decisions over time, at most ${formatCount(most)} in one bar`}
        >
          {buckets.map(({ from, allowed, denied }, at) => (
            <g key={from}>
              <title>{`${describeTime(from)}: ${formatCount(allowed)} allowed, ${formatCount(denied)} denied`}</title>
              <rect
                class="allowed"
                x={at * STEP}
                width={STEP - GAP}
                y={HEIGHT - toHeight(denied) - toHeight(allowed)}
                height={toHeight(allowed)}
              />
              <rect
                class="denied"
                x={at * STEP}
                width={STEP - GAP}
                y={HEIGHT - toHeight(denied)}
                height={toHeight(denied)}
              />
            </g>
          ))}
        </svg>
      ) : (
        <Empty>Nothing in this period.</Empty>
      )}
      <div class="axis muted">
        <span>{buckets[0] && describeTime(buckets[0].from)}</span>
        <span>{most > 0 && `tallest bar: ${formatCount(most)}`}</span>
        <span>now</span>
      </div>
    </>
  );
}

/** The commonest reasons. */
export function Reasons({ reasons }: Pick<Summary, "reasons">) {
  return (
    <>
      <h2>Commonest reasons</h2>
      {reasons.length === 0 && <Empty>None yet.</Empty>}
      <ul class="reasons">
        {reasons.map(({ kind, outcome, count }) => (
          <li key={`${outcome} ${kind}`}>
            <span class={`key ${outcome === "allow" ? "allowed" : "denied"}`}>{kind}</span>
            <span class="muted">{formatCount(count)}</span>
          </li>
        ))}
      </ul>
      {reasons.length > 0 && <small class="muted">Of the latest 10,000 records at most.</small>}
    </>
  );
}
