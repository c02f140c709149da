import fc from "fast-check";
import { expect, test } from "vitest";
import { elefanBootstrapChart, elefanSurfaceChart } from "../../lib/figures/elefan-charts.js";
import { growthChart } from "../../lib/figures/growth-chart.js";
import { renderSvg } from "../../lib/figures/render-svg.js";
import { restructuredChart } from "../../lib/figures/restructured-chart.js";
import { sampleTimeline } from "../../lib/figures/sample-timeline.js";
import { bootstrapElefan, elefanSurface } from "../../lib/methods/growth/index.js";
import { clearStock } from "../methods/growth/stocks.js";

test("every sample has a place in its row, however the dates fall", () => {
  const property = fc.property(fc.uniqueArray(fc.nat(6000), { minLength: 1, maxLength: 80, size: "max" }), (days) => {
    const times = days.sort((a, b) => a - b).map((day) => 2000 + day / 365);
    const { rows, length } = sampleTimeline(times);
    expect(rows.length).toBeLessThanOrEqual(5);
    expect(rows.flat().flatMap(({ samples }) => samples)).toEqual([...times.keys()]);
    for (const row of rows) {
      const ends = [0, ...row.flatMap(({ from, to, shift }) => [from - shift, to - shift]), length];
      expect(ends.every((end, i) => i === 0 || end > ends[i - 1] - 1e-9)).toBe(true);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("a peak is drawn across its own class, to the right of its date", () => {
  const restructured = { midpoints: [5, 7, 9], width: 2, dates: ["2021-01-01"], scores: [[-1, 1, 0]], ASP: 1 };
  const corners = (restructuredChart({ restructured }) as any).vconcat[0].layer[1].data.values;
  const reach = corners.filter(({ at, base }) => at > base).map(({ length }) => Math.round(length));
  expect(reach).toEqual([6, 8]);
});

test("the charts render within the page, with units", async () => {
  const bootstrap = bootstrapElefan(clearStock({ Linf: 40, K: 0.7 }), { effort: 0.05, resamples: 10, Linf: [40, 40] });
  const { fit, draws } = bootstrap;
  const options = { unit: "mm", reference: { name: "Truth", growth: { Linf: 40, K: 0.7 } } };
  for (const chart of [
    restructuredChart(fit, options),
    elefanSurfaceChart(elefanSurface(fit), options),
    elefanBootstrapChart(bootstrap, options),
    growthChart([{ growth: fit.growth, draws }], options),
  ]) {
    const svg = await renderSvg(chart);
    expect(svg).toContain("(mm)");
    expect(svg).not.toMatch(/NaN|undefined/);
    expect(Number(svg.match(/viewBox="0 0 (\d+)/)![1])).toBeLessThanOrEqual(720);
  }
});
