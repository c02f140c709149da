import type { Chart } from "../figures/theme.js";
import type { Figure } from "./blocks.js";

export type FigureOptions = Omit<Figure, "kind" | "chart">;

/** A chart from the library, or any Vega-Lite specification with inline data, as a numbered figure. */
export function figure(chart: Chart, options: FigureOptions): Figure {
  return { kind: "figure", chart, ...options };
}
