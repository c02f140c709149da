import type { LifeCycleResult } from "../methods/life-cycle/result.js";
import { sum } from "../numerics/summary.js";
import { inPanels, monthAxis, SHORT_MONTHS } from "./month-charts.js";
import { type Chart, PLOT } from "./theme.js";

/** Cold months are blue and warm months yellow to red, and neighbours differ in lightness. */
const ORIGIN_COLOURS = [
  "#2166ac",
  "#5aa5d6",
  "#b3dcf0",
  "#5ab4a0",
  "#f5e663",
  "#f4ad3d",
  "#dd6420",
  "#9c2a1a",
  "#e8b4cf",
  "#a86bb0",
  "#5e3c99",
  "#14285a",
];

const BY_ORIGIN = {
  color: {
    field: "origin",
    type: "nominal",
    title: "Month in which the shrimp began as eggs",
    scale: { domain: SHORT_MONTHS, range: ORIGIN_COLOURS },
    legend: { columnPadding: 8 },
  },
  order: { field: "originNumber", title: "Number of the month of origin" },
};

/** Recruits at 15 and 50 mm, catch and eggs of one run by month, each bar divided by the shrimp's month of origin. */
export function lifeCycleChart(result: LifeCycleResult): Chart {
  const outputs = {
    "Shrimp reaching 15 mm": result.recruits15,
    "Shrimp reaching 50 mm": result.recruits50,
    "Catch by weight": result.catchTonnes,
    "Eggs laid": result.eggs,
  };
  const values = Object.entries(outputs).flatMap(([panel, { byOrigin, total }]) =>
    byOrigin.flatMap((months, origin) =>
      months.map((value, month) => ({
        panel,
        month: SHORT_MONTHS[month],
        origin: SHORT_MONTHS[origin],
        originNumber: origin + 1,
        percent: Number(((100 * value) / (total || 1)).toFixed(2)),
      })),
    ),
  );
  return inPanels(values, { columns: 2, freeY: true }, (width) => ({
    mark: "bar",
    encoding: {
      x: monthAxis(width),
      y: { field: "percent", type: "quantitative", title: "Share of the year (%)" },
      ...BY_ORIGIN,
    },
  }));
}

/** The year's mean length composition from 45 mm up, in 5 mm classes divided by month of origin. */
export function lifeCycleLengthChart({ lengthByOrigin }: LifeCycleResult): Chart {
  const starts = Array.from({ length: 12 }, (_, i) => 45 + 5 * i);
  const total = sum(lengthByOrigin.map((numbers) => sum(numbers.slice(starts[0]))));
  const values = lengthByOrigin.flatMap((numbers, origin) =>
    starts.map((start, i) => ({
      length: starts[i + 1] ? `${start}–${starts[i + 1]}` : `${start}+`,
      origin: SHORT_MONTHS[origin],
      originNumber: origin + 1,
      percent: Number(((100 * sum(numbers.slice(start, starts[i + 1]))) / (total || 1)).toFixed(2)),
    })),
  );
  return {
    data: { values },
    width: PLOT.width,
    height: 220,
    mark: "bar",
    encoding: {
      x: { field: "length", type: "ordinal", title: "Total length (mm)", sort: null },
      y: { field: "percent", type: "quantitative", title: "Share by number (%)" },
      ...BY_ORIGIN,
    },
  } as unknown as Chart;
}
