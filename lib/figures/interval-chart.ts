import type { Estimate } from "../numerics/estimate.js";
import type { Chart } from "./theme.js";

export interface IntervalRow {
  /** The label of its row. Rows keep their order. */
  row: string;
  /** Estimates in one row sit side by side, coloured by series. */
  series?: string;
  estimate: Estimate;
}

/** Estimates in labelled rows, each a point with its interval. An open interval runs to the edge. */
export function intervalChart(rows: readonly IntervalRow[], options: { xTitle: string; yTitle: string }): Chart {
  const finite = rows.flatMap(({ estimate }) => [estimate.value, estimate.upper ?? 0]).filter(Number.isFinite);
  const isOpen = rows.some(({ estimate }) => estimate.upper === Infinity);
  const edge = (isOpen ? 1.3 : 1.03) * Math.max(...finite) || 1;
  const values = rows.map(({ row, series = "", estimate: { value, lower = value, upper = value } }) => ({
    row,
    series,
    value,
    lower: Math.max(0, lower),
    upper: Math.min(edge, upper),
  }));
  const names = [...new Set(values.map(({ series }) => series))];
  const rowCount = new Set(values.map(({ row }) => row)).size;
  const series = { field: "series", type: "nominal", title: "Series", scale: { domain: names } };
  const legend = { title: null, columns: names.join("").length > 60 ? 2 : 0, symbolType: "circle" };
  const x = { type: "quantitative", title: options.xTitle, scale: { domain: [0, edge] } };
  return {
    data: { values },
    width: 480,
    height: rowCount * (names.length > 1 ? 12 + 11 * names.length : rowCount > 25 ? 14 : 22),
    encoding: {
      y: { field: "row", type: "nominal", title: options.yTitle, sort: null, axis: { labelLimit: 170 } },
      ...(names.length > 1 && { yOffset: series, color: { ...series, legend } }),
    },
    layer: [
      {
        mark: { type: "rule", strokeWidth: 1.5, aria: false },
        encoding: { x: { ...x, field: "lower" }, x2: { field: "upper" } },
      },
      { mark: "point", encoding: { x: { ...x, field: "value", axis: { grid: true } } } },
    ],
  } as unknown as Chart;
}
