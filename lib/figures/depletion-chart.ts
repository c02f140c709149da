import { type DepletionFit, depletionCatchRate } from "../methods/depletion/depletion-line.js";
import { evenlySpaced } from "../numerics/summary.js";
import type { Chart } from "./theme.js";
import { xyChart } from "./xy-chart.js";

export interface DepletionChartOptions {
  /** Axis titles, with units. */
  xTitle?: string;
  yTitle?: string;
  /** What to divide each axis by, when its title says "millions" or "thousands". Default: 1. */
  xDivisor?: number;
  yDivisor?: number;
}

/** Catch rates with the fitted depletion line and its 95% band. Several named fits get a panel each. */
export function depletionChart(
  fits: DepletionFit | readonly { name: string; fit: DepletionFit }[],
  options: DepletionChartOptions = {},
): Chart {
  const panels = "line" in fits ? [{ name: undefined, fit: fits }] : fits;
  const { xDivisor = 1, yDivisor = 1 } = options;
  const observed = panels.flatMap(({ name, fit }) =>
    fit.points.map(({ cumulative, catchRate }) => ({ x: cumulative / xDivisor, y: catchRate / yDivisor, panel: name })),
  );
  const fitted = panels.flatMap(({ name, fit }) => {
    const last = fit.points.reduce((most, { cumulative }) => Math.max(most, cumulative), 0);
    return evenlySpaced(0, last, 30).map((x) => {
      const rate = depletionCatchRate(fit, x);
      const [y, lower, upper] = [rate.value, rate.lower, rate.upper].map((value) => Math.max(0, value) / yDivisor);
      return { x: x / xDivisor, y: rate.value < 0 ? null : y, lower, upper, panel: name };
    });
  });
  const highest = observed.reduce((most, { y }) => Math.max(most, y), 0);
  const accumulated = panels[0].fit.model === "leslie" ? "Cumulative catch" : "Cumulative effort";
  return xyChart(
    [
      { name: "Fitted, with 95% band", mark: "line", points: fitted },
      { name: "Observed", mark: "points", points: observed },
    ],
    {
      x: { title: options.xTitle ?? accumulated, zero: true },
      y: { title: options.yTitle ?? "Catch per unit of effort", domain: [0, 1.3 * highest] },
      ...(panels.length > 2 && { panels: { freeX: true }, width: 180 }),
    },
  );
}
