import { type MaturityCount, type MaturityOgive, matureFraction } from "../methods/fishery/maturity.js";
import { binomialShare } from "../methods/fishery/share.js";
import { evenlySpaced } from "../numerics/summary.js";
import type { Chart } from "./theme.js";
import { type Series, xyChart } from "./xy-chart.js";

/** The fractions mature with their 95% limits, and ogives under their names in the legend. The first is drawn solid. */
export function maturityChart(
  counts: readonly MaturityCount[],
  ogives: Record<string, MaturityOgive>,
  titles: { x?: string; y?: string } = {},
): Chart {
  const points = counts
    .filter(({ total }) => total > 0)
    .map(({ length, mature, total }) => {
      const { value, lower, upper } = binomialShare(mature, total);
      return { x: length, y: value, lower, upper };
    });
  const sampled = points.map(({ x }) => x);
  const lengths = evenlySpaced(Math.min(...sampled), Math.max(...sampled), 60);
  const curves = Object.entries(ogives).map(
    ([name, ogive], i): Series => ({
      name,
      mark: i === 0 ? "line" : "dashed",
      points: lengths.map((x) => ({ x, y: matureFraction(ogive, x) })),
    }),
  );
  return xyChart([{ name: "Samples", mark: "points", points }, ...curves], {
    x: { title: titles.x ?? "Length (mm)" },
    y: { title: titles.y ?? "Mature females", domain: [0, 1], format: ".0%" },
  });
}
