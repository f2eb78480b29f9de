import { writeFileSync } from "node:fs";
import { percent } from "../support/report.js";

const [WIDTH, LABELS, SCALE, ROW, GAP, TOP] = [720, 220, 440, 24, 34, 50];

/** Draws each stack's share of its bare framework into docs/performance.svg. */
export function drawChart(bars) {
  const shapes = [];
  // A stack can be faster than the bare framework, whose rate the light bar shows.
  const scale = SCALE / Math.max(1, ...bars.map(({ share }) => share));
  let y = TOP;
  for (const framework of new Set(bars.map((bar) => bar.framework))) {
    shapes.push(`<text x="16" y="${y + 22}" font-weight="600">${framework}</text>`);
    y += GAP;
    for (const { stack, share } of bars
      .filter((bar) => bar.framework === framework)
      .sort((a, b) => b.share - a.share)) {
      const length = Math.round(share * scale);
      shapes.push(
        `<text x="${LABELS - 10}" y="${y + 13}" text-anchor="end">${stack}</text>`,
        `<rect x="${LABELS}" y="${y}" width="${Math.round(scale)}" height="18" rx="3" fill="#eef0f4"/>`,
        `<rect x="${LABELS}" y="${y}" width="${length}" height="18" rx="3" fill="${stack === "claimgate" ? "#2f5fd0" : "#9aa3b2"}"/>`,
        `<text x="${LABELS + SCALE + 10}" y="${y + 13}">${percent(share)}</text>`,
      );
      y += ROW;
    }
  }
  const title = "Share of the bare framework's requests per second, with returning tokens";
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 12}" width="${WIDTH}" font-family="system-ui, sans-serif" font-size="13" fill="#1c2330">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="16" y="32" font-size="16" font-weight="600">${title}</text>`,
    ...shapes,
    "</svg>",
  ];
  writeFileSync(new URL("../../docs/performance.svg", import.meta.url), `${lines.join("\n")}\n`);
}
